import { lstat, mkdir, mkdtemp, readFile, rename, rm, rmdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { shownPath } from "../../../readers/file-reader.ts";
import { UsdError } from "../../../usd/index.ts";
import type { Environment } from "../../terminal/environment.ts";
import { keysOf, realPathOf, whyUnwritable } from "../disk.ts";
import { checksumOf, MANIFEST, type Manifest, manifestText, parseManifest } from "./manifest.ts";

const MAX_NAMED = 5;

/** `a/b/c` gives `a` and `a/b`. */
const foldersTo = (path: string) => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

/** The folder that `publish` writes, which may hold other people's files too. */
export class SiteFolder {
  constructor(
    private readonly folder: string,
    private readonly env: Environment,
  ) {}

  /** Refuses before it writes anything. `sources` are the scene's own files. */
  async update(files: ReadonlyMap<string, Uint8Array>, sources: Iterable<string>): Promise<void> {
    try {
      const earlier = await this.#readManifest();
      const wanted = new Map([...files].map(([path, bytes]) => [path, checksumOf(bytes)]));
      const present = await this.#check(earlier, wanted, sources);
      const changed = [...files].filter(([path]) => present.get(path) !== wanted.get(path));
      await this.env.uninterrupted(() => this.#write(changed, present, wanted));
    } catch (error) {
      throw error instanceof UsdError ? error : this.#refusal("", whyUnwritable(error));
    }
  }

  #refusal(path: string, problem: string): UsdError {
    const layer = join(this.folder, path);
    const message = `${shownPath(layer, this.env.workingFolder)} ${problem}`;
    return new UsdError({ code: "output-refused", message, layer });
  }

  #entry(path: string) {
    return lstat(join(this.folder, path)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ENOENT") throw error;
      return undefined;
    });
  }

  /** Undefined if there is no such file. It is never reached through a link. */
  async #read(path: string): Promise<Buffer | undefined> {
    for (const step of [...foldersTo(path), path]) {
      const entry = await this.#entry(step);
      if (!entry) return undefined;
      if (step === path ? entry.isFile() : entry.isDirectory()) continue;
      const problem = entry.isSymbolicLink()
        ? "is a link, which is never followed"
        : `is in the place of one of the site's ${step === path ? "files" : "folders"}`;
      throw this.#refusal(step, `${problem}. Nothing was written. Move it, or give -o another folder.`);
    }
    return readFile(join(this.folder, path));
  }

  async #readManifest(): Promise<Manifest> {
    const bytes = await this.#read(MANIFEST);
    const manifest = bytes ? parseManifest(bytes.toString()) : new Map();
    if (manifest) return manifest;
    throw this.#refusal(MANIFEST, "is not a list of files that this version wrote. Give -o another folder.");
  }

  /** Gives the files of ours that are there now. */
  async #check(earlier: Manifest, wanted: Manifest, sources: Iterable<string>): Promise<Manifest> {
    const sourceKeys = new Set((await Promise.all([...sources].map(keysOf))).flat());
    const present = new Map<string, string>();
    const conflicts: string[] = [];
    const ours = new Set<string>();
    for (const path of new Set([...earlier.keys(), ...wanted.keys()])) {
      const bytes = await this.#read(path);
      if (!bytes) continue;
      const keys = await keysOf(join(this.folder, path));
      if (keys.some((key) => sourceKeys.has(key))) {
        throw this.#refusal(
          path,
          "is part of the scene, which is never written over. Give -o another folder.",
        );
      }
      const checksum = checksumOf(bytes);
      if (earlier.has(path) && [earlier.get(path), wanted.get(path)].includes(checksum)) {
        present.set(path, checksum);
        ours.add(keys.join());
      } else if (earlier.has(path)) conflicts.push(`${path} was changed by hand`);
      // A disk that ignores letter case shows a file of ours under its new spelling too.
      else if (!ours.has(keys.join())) conflicts.push(`${path} was not written by StageVoice`);
    }
    if (conflicts.length === 0) return present;
    const more = conflicts.length > MAX_NAMED ? `; and ${conflicts.length - MAX_NAMED} more` : "";
    const list = conflicts.slice(0, MAX_NAMED).join("; ") + more;
    throw this.#refusal(
      "",
      `has files that would be lost: ${list}. Nothing was written. Move them, or give -o another folder.`,
    );
  }

  /** Everything is written aside first, so that a full disk leaves the old site whole. */
  async #write(changed: readonly [string, Uint8Array][], present: Manifest, wanted: Manifest): Promise<void> {
    await mkdir(await realPathOf(this.folder), { recursive: true });
    const aside = await mkdtemp(join(this.folder, ".stagevoice-"));
    // The first manifest claims both the old and the new, so that a run that is killed can be run again.
    const steps = [
      [MANIFEST, manifestText(new Map([...wanted, ...present]))],
      ...changed,
      [MANIFEST, manifestText(wanted)],
    ] as const;
    try {
      for (const [i, [, content]] of steps.entries()) await writeFile(join(aside, `${i}`), content);
      for (const path of present.keys()) if (!wanted.has(path)) await this.#remove(path);
      for (const [i, [path]] of steps.entries()) {
        await mkdir(dirname(join(this.folder, path)), { recursive: true });
        await rename(join(aside, `${i}`), join(this.folder, path));
      }
    } finally {
      await rm(aside, { recursive: true, force: true });
    }
  }

  async #remove(path: string): Promise<void> {
    await rm(join(this.folder, path));
    for (const folder of foldersTo(path).reverse()) {
      await rmdir(join(this.folder, folder)).catch(() => {
        // It still holds something.
      });
    }
  }
}
