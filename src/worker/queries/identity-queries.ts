import { fileNameOf, folderOf, splitPackagePath } from "../../usd/index.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";

/** A checksum for each of a scene's files, by its path from the root's folder. The root's is under "". */
export type Fingerprint = Readonly<Record<string, string>>;

/** What tells this scene from others, however it was opened. */
export interface IdentityQueries {
  /** The name of the root file. */
  sceneName(): Promise<string>;
  /** Reads the files again, and leaves out those that can no longer be read. */
  fingerprint(): Promise<Fingerprint>;
}

/** A scene of hundreds of layers is told apart well enough by its first ones. */
const MAX_FILES = 16;

/** The length and 32-bit FNV-1a. Web Crypto's digests are missing from pages served over plain HTTP. */
function checksum(bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ (bytes[i] ?? 0), 0x01000193);
  return `${bytes.length}-${(hash >>> 0).toString(16)}`;
}

export function identityQueries(scene: () => NarratedScene): IdentityQueries {
  const rootFile = () => splitPackagePath(scene().stage.identifier)[0];
  return {
    sceneName: async () => fileNameOf(rootFile()),

    async fingerprint() {
      const { stage, settings } = scene();
      const root = rootFile();
      const folder = folderOf(settings.reader.redirectOf?.(root) ?? root);
      const layers = stage.layers.map((layer) => splitPackagePath(layer)[0]);
      const files = [...new Set([root, ...layers.toSorted()])].slice(0, MAX_FILES);
      const entries = files.map(async (file) => {
        const bytes = await stage.readAsset(file).catch(() => null);
        const path = file.startsWith(folder) ? file.slice(folder.length) : file;
        return bytes ? [[file === root ? "" : path, checksum(bytes)] as const] : [];
      });
      return Object.fromEntries((await Promise.all(entries)).flat());
    },
  };
}
