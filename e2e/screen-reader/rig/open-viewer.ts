import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SLOW_LOAD } from "./listener.ts";

export const VIEWER = process.env.E2E_VIEWER ?? "dist/viewer";
const SCRIPT = /<script type="module"[^>]* src="([^"]+)"><\/script>/;

/** The viewer's page without its script, and that script's address. */
export function viewerInParts() {
  const html = readFileSync(join(VIEWER, "index.html"), "utf8");
  const [tag, url] = SCRIPT.exec(html);
  return { html: html.replace(tag, ""), url };
}

/**
 * Opens the built viewer on a scene. What Orca says of a new page, and the mode that it chooses, depend on
 * how much of the page it finds. So the page, its script and the scene arrive in turn, each when Orca has
 * spoken of the one before.
 */
export async function openViewer(page, listener, scene) {
  const { html, url } = viewerInParts();
  let saidLoading = null;
  await page.context().route("**/*", async (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ contentType: "text/html", body: html });
    if (pathname !== "/scene.usda") return route.fulfill({ path: join(VIEWER, pathname) });
    await saidLoading;
    return route.fulfill({ body: scene });
  });

  await page.goto("?src=scene.usda");
  await listener.skipsTo(/^Finished loading StageVoice/);
  saidLoading = listener.skipsTo(SLOW_LOAD);
  await Promise.all([page.addScriptTag({ url, type: "module" }), saidLoading]);
}
