import { execFile } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { BUS_LAUNCHER } from "./requirements.ts";

/** It lists no services, so the bus starts no program behind our back. */
const sessionBus = (folder) => `<busconfig>
  <type>session</type>
  <listen>unix:path=${folder}/bus</listen>
  <policy context="default">
    <allow own="*"/>
    <allow send_destination="*"/>
    <allow receive_sender="*"/>
  </policy>
</busconfig>`;

export const run = async (env, command, ...args) =>
  (await promisify(execFile)(command, args, { env })).stdout;

/** An unseen screen with a window manager and an accessibility bus. Adds their addresses to `programs.env`. */
export async function startDesktop(programs) {
  const { env } = programs;
  const screen = ["-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset"];
  // Without -r, a key whose release comes late on a busy machine would repeat.
  env.DISPLAY = `:${await programs.start("Xvfb", "-displayfd", "3", "-r", ...screen).nextLine()}`;

  const config = join(env.HOME, "bus.conf");
  writeFileSync(config, sessionBus(env.HOME));
  const bus = programs.start("dbus-daemon", `--config-file=${config}`, "--nofork", "--print-address=3");
  env.DBUS_SESSION_BUS_ADDRESS = await bus.nextLine();

  const launcher = programs.start(BUS_LAUNCHER, "--launch-immediately");
  const listNames = ["--print-reply", "--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.ListNames"];
  await expect
    .poll(() => launcher.whileAlive(run(env, "dbus-send", "--session", ...listNames)), { timeout: 60_000 })
    .toContain("org.a11y.Bus");

  const ready = join(env.HOME, "openbox-ready");
  const windowManager = programs.start("openbox", "--sm-disable", "--startup", `touch "${ready}"`);
  await expect.poll(() => windowManager.whileAlive(existsSync(ready)), { timeout: 60_000 }).toBe(true);
}
