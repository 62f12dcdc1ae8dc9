import { spawnSync } from "node:child_process";
import { requirePrograms } from "../../support/requirements.ts";

export default function checkRequirements() {
  requirePrograms({
    // The browser that the other tests unpack for themselves can't open a window.
    ...(process.env.AWS_EXECUTION_ENV && { chromium: "chromium" }),
    "firefox-esr": "firefox-esr",
    orca: "orca",
    procps: "pgrep",
    xdotool: "xdotool",
  });
  const running = spawnSync("pgrep", ["-u", String(process.getuid()), "-x", "orca"], { encoding: "utf8" });
  if (running.status === 0) {
    throw new Error(
      `You are already running Orca (process ${running.stdout.trim()}), and it allows each user one copy. ` +
        "Run these tests as another user, or in a container.",
    );
  }
}
