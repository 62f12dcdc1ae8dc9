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
  // `npm pack` hands its own options down, and its standard output is the tarball's name.
  const command = "npm ci --include=dev --no-dry-run --no-json";
  process.exitCode =
    spawnSync(command, { shell: true, stdio: ["inherit", process.stderr, "inherit"] }).status ?? 1;
}
