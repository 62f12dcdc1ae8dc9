import { createServer } from "node:http";

/** Another site, on loopback, that lets any page read it. A file may be a function that answers for itself. */
async function startSite(files) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    const file = files[url.slice(1)];
    response.setHeader("Access-Control-Allow-Origin", "*");
    if (url.endsWith(".js")) response.setHeader("Content-Type", "text/javascript");
    if (typeof file === "function") file(response);
    else response.writeHead(file === undefined ? 404 : 200).end(file);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    asked,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A fixture: starts sites, and ends them with the test. */
// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
export async function sites({}, use) {
  const started = [];
  await use(async (files) => {
    started.push(await startSite(files));
    return started.at(-1);
  });
  for (const site of started) site.close();
}

export const LAMP = { "lamp.usda": '#usda 1.0\n(defaultPrim = "Lamp")\ndef "Lamp" { def "Bulb" {} }' };

/** A scene whose one part is at that address. */
export const hallWith = (asset) =>
  `#usda 1.0\ndef "Hall" (references = @${asset}@) { string accessibility:default:description = "A hall." }`;

const CRASH = "A test's crash.";

/** An uncaught error in the page's newest worker. */
export const crashWorker = (page) =>
  page
    .workers()
    .at(-1)
    .evaluate((message) => void setTimeout(() => reportError(new Error(message))), CRASH);
