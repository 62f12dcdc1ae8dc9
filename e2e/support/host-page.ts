import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const ELEMENT = process.env.E2E_ELEMENT ?? "dist/element";

/** The built element, as a host would name it. */
export const ELEMENT_SCRIPT = "/element/stage-voice.js";

/** The built element's files, by the paths that a real server gives them. */
export const elementFiles = () =>
  Object.fromEntries(
    readdirSync(ELEMENT).map((name) => [`element/${name}`, readFileSync(join(ELEMENT, name))]),
  );

/** Serves someone else's page at `/`, with its scenes and the built element beside it. */
export function serveHostPage(page, html, scenes) {
  return page.context().route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/") return route.fulfill({ contentType: "text/html; charset=utf-8", body: html });
    if (pathname.startsWith("/element/"))
      return route.fulfill({ path: join(ELEMENT, pathname.slice("/element/".length)) });
    const body = scenes[pathname.slice(1)];
    return route.fulfill(body === undefined ? { status: 404 } : { body });
  });
}
