import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { DECODERS } from "./decoders/sources.js";

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  const texts = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/**
 * Writes licences.txt beside a build. Vite's own `build.license` misses what only a worker bundles, so
 * a worker's build takes `collect`, and the page's takes `write`.
 * @returns {Record<"collect" | "write", import("vite").Plugin>}
 */
export function bundledLicences() {
  const folders = new Set(["."]);
  /** @type {Set<string>} */
  const decoderNotices = new Set();
  /** @param {import("vite").Rolldown.OutputBundle} bundle */
  function collect(bundle) {
    // A font is no module: only its asset says where it came from.
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === "chunk" ? file.moduleIds : file.originalFileNames.map((name) => resolve(name)),
    );
    for (const id of sources) {
      const path = id.replaceAll("\\", "/");
      const decoder = DECODERS[/\/scripts\/decoders\/(\w+)\.js$/.exec(path)?.[1] ?? ""];
      if (decoder) decoderNotices.add(decoder.notice());
      const folder = PACKAGE_FOLDER.exec(path)?.[0];
      if (folder) folders.add(folder);
    }
  }
  return {
    collect: { name: "collect-licences", generateBundle: (_, bundle) => collect(bundle) },
    write: {
      name: "write-licences",
      generateBundle(_, bundle) {
        collect(bundle);
        const notices = [...[...folders].sort().map(noticeOf), ...[...decoderNotices].sort()];
        const source = `${notices.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
        this.emitFile({ type: "asset", fileName: "licences.txt", source });
      },
    },
  };
}
