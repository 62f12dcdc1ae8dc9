import { createHash } from "node:crypto";

/** No leading dot, or some ways of copying a site would leave it behind. */
export const MANIFEST = "stagevoice-site.json";

/** By path in the site, the checksum of each file that we wrote. */
export type Manifest = ReadonlyMap<string, string>;

export const checksumOf = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");

export function manifestText(files: Manifest): string {
  return `${JSON.stringify({ generator: "stagevoice", version: 1, files: Object.fromEntries(files) }, null, 2)}\n`;
}

const staysInside = (path: string) => path.split("/").every((name) => /^[^.\\:\0][^\\:\0]*$/.test(name));

/** Undefined unless it is one of ours. It says which files may be deleted, so no path in it is trusted. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    const { generator, version, files } = JSON.parse(text);
    const entries = Object.entries(files).map(([path, checksum]) => [path, String(checksum)] as const);
    const isOurs =
      generator === "stagevoice" && version === 1 && entries.every(([path]) => staysInside(path));
    return isOurs ? new Map(entries) : undefined;
  } catch {
    return undefined;
  }
}
