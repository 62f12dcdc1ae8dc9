import { join } from "node:path";
import { SLOW_LOAD } from "./listener.ts";

export const VIEWER = process.env.E2E_VIEWER ?? "dist/viewer";

/**
 * Opens the built viewer, unchanged, on a scene that is slow to arrive. What Orca says of a new page depends on
 * how much of it is there, so the scene waits until Orca has met the page and said that it is loading.
 */
export async function openViewer(page, listener, scene) {
  const saidLoading = listener.skipsTo(SLOW_LOAD);
  await page.context().route("**/*", async (route) => {
    const path = new URL(route.request().url()).pathname.slice(1) || "index.html";
    if (path !== "scene.usda") return route.fulfill({ path: join(VIEWER, path) });
    await saidLoading;
    return route.fulfill({ body: scene });
  });
  await Promise.all([page.goto("?src=scene.usda"), saidLoading]);
  return saidLoading;
}
