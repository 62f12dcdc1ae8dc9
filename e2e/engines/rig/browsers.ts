import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { CHROMIUM_ARGS } from "../../support/chromium.ts";
import { connectMarionette, connectWebDriver } from "./webdriver.ts";

const FIREFOX_PREFERENCES = {
  "marionette.port": 0,
  // The tests' servers need no name, and Firefox's own services are of no use to them.
  "network.dns.disabled": true,
  // Firefox may refuse a software renderer.
  "webgl.force-enabled": true,
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Waits for the program to listen, and starts a session. A command fails if the program ends. */
async function startSession(program, connect, capabilities = {}) {
  let connection = null;
  while (!connection) connection = await program.whileAlive(connect().catch(() => setTimeout(100, null)));
  const send = (command, parameters) => program.whileAlive(connection(command, parameters));
  await send("NewSession", { capabilities: { alwaysMatch: capabilities } });
  await send("SetWindowRect", { x: 0, y: 0, width: 1280, height: 860 });
  return { send, quit: program.stop };
}

export function startFirefox(programs, preferences = {}) {
  const profile = mkdtempSync(join(programs.env.HOME, "firefox-"));
  const lines = Object.entries({ ...FIREFOX_PREFERENCES, ...preferences }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const firefox = programs.start("firefox-esr", "--marionette", "--no-remote", "--profile", profile);
  const port = () => Number(readFileSync(join(profile, "MarionetteActivePort"), "utf8"));
  return startSession(firefox, async () => connectMarionette(port()));
}

export async function startWebKit(programs) {
  const port = await freePort();
  const driver = programs.start("WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`);
  return startSession(driver, () => connectWebDriver(port));
}

export async function startChromium(programs) {
  const port = await freePort();
  const driver = programs.start("chromedriver", `--port=${port}`);
  // Its sandbox refuses to run as root, which CI is. Playwright leaves it off too.
  const options = { args: [...CHROMIUM_ARGS, "--no-sandbox"] };
  return startSession(driver, () => connectWebDriver(port), { "goog:chromeOptions": options });
}
