import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

export const BUS_LAUNCHER =
  ["/usr/libexec", "/usr/lib"].map((folder) => `${folder}/at-spi-bus-launcher`).find(existsSync) ??
  "at-spi-bus-launcher";

const DESKTOP = {
  "at-spi2-core": BUS_LAUNCHER,
  "dbus-bin": "dbus-send",
  "dbus-daemon": "dbus-daemon",
  openbox: "openbox",
  "util-linux": "setpriv",
  xvfb: "Xvfb",
};

const isInstalled = (program) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;

/** Throws unless the desktop's programs are here, and these too. Each is listed under its Debian package. */
export function requirePrograms(programs) {
  if (process.platform !== "linux") throw new Error("These tests need Linux.");
  const missing = Object.entries({ ...DESKTOP, ...programs }).flatMap(([name, program]) =>
    isInstalled(program) ? [] : name,
  );
  if (missing.length > 0) {
    throw new Error(`These tests need more programs. On Debian: apt-get install ${missing.join(" ")}`);
  }
}
