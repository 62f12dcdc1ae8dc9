// Runs before anything is installed, so it is plain JavaScript and imports only Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {(file: string) => { version?: string, packages?: Record<string, { version: string, optional?: boolean }> }} */
const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

const isMissing = Object.entries(readJson("package-lock.json").packages ?? {}).some(
  ([folder, { version, optional }]) => {
    const manifest = `${folder}/package.json`;
    return folder !== "" && !optional && (!existsSync(manifest) || readJson(manifest).version !== version);
  },
);

if (isMissing) {
  process.exitCode = spawnSync("npm ci --include=dev", { shell: true, stdio: "inherit" }).status ?? 1;
}
