import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

export const BUS_LAUNCHER = ["/usr/libexec", "/usr/lib"]
  .map((folder) => `${folder}/at-spi-bus-launcher`)
  .find(existsSync);

const isOnPath = (program) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;

/** Whether each Debian package's program is here. */
const packages = () => ({
  "at-spi2-core": BUS_LAUNCHER,
  // The browser that the other tests unpack for themselves can't open a window.
  chromium: process.env.AWS_EXECUTION_ENV === undefined || isOnPath("chromium"),
  "dbus-bin": isOnPath("dbus-send"),
  "dbus-daemon": isOnPath("dbus-daemon"),
  openbox: isOnPath("openbox"),
  orca: isOnPath("orca"),
  procps: isOnPath("pgrep"),
  "util-linux": isOnPath("setpriv"),
  xdotool: isOnPath("xdotool"),
  xvfb: isOnPath("Xvfb"),
});

export default function checkRequirements() {
  if (process.platform !== "linux") throw new Error("The screen-reader tests need Linux, where Orca runs.");
  const missing = Object.entries(packages()).flatMap(([name, isHere]) => (isHere ? [] : name));
  if (missing.length > 0) {
    throw new Error(
      `The screen-reader tests need more programs. On Debian: apt-get install ${missing.join(" ")}`,
    );
  }
  const running = spawnSync("pgrep", ["-u", String(process.getuid()), "-x", "orca"], { encoding: "utf8" });
  if (running.status === 0) {
    throw new Error(
      `You are already running Orca (process ${running.stdout.trim()}), and it allows each user one copy. ` +
        "Run these tests as another user, or in a container.",
    );
  }
}
