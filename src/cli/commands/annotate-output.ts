import { randomUUID } from "node:crypto";
import { lstat, mkdir, open, readFile, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { shownPath } from "../../readers/file-reader.ts";
import { UsdError } from "../../usd/index.ts";
import { keysOf, whyUnwritable } from "./disk.ts";

/** The file that `annotate` writes. */
export class OutputFile {
  constructor(
    readonly path: string,
    private readonly workingFolder: string,
  ) {}

  refusal(problem: string): UsdError {
    const message = `${shownPath(this.path, this.workingFolder)} ${problem}`;
    return new UsdError({ code: "output-refused", message, layer: this.path });
  }

  /** `role` says what the inputs are to the user. */
  async checkIsNot(inputs: Iterable<string>, role: string): Promise<void> {
    const own = await keysOf(this.path);
    for (const input of inputs) {
      if (!(await keysOf(input)).some((key) => own.includes(key))) continue;
      const what =
        input === this.path ? role : `another name for ${shownPath(input, this.workingFolder)}, ${role}`;
      throw this.refusal(`is ${what}, which is never written over. Give -o another name.`);
    }
  }

  /** Writes all of the bytes or none. Unless forced, it replaces only a file that has nothing to lose. */
  async write(bytes: Uint8Array, isForced: boolean): Promise<void> {
    const temporary = join(dirname(this.path), `.stagevoice-${randomUUID()}`);
    try {
      const mode = await this.#checkReplaceable(bytes, isForced);
      await mkdir(dirname(this.path), { recursive: true });
      const file = await open(temporary, "wx", mode);
      await file
        .writeFile(bytes)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(temporary, this.path);
    } catch (error) {
      await rm(temporary).catch(() => {});
      if (error instanceof UsdError) throw error;
      throw this.refusal(whyUnwritable(error));
    }
  }

  /** Gives the permissions of the file that is there, if one is. */
  async #checkReplaceable(bytes: Uint8Array, isForced: boolean): Promise<number | undefined> {
    const entry = await lstat(this.path).catch(() => undefined);
    if (!entry) return undefined;
    if (!entry.isFile()) {
      const kind = entry.isSymbolicLink()
        ? "a link"
        : entry.isDirectory()
          ? "a folder"
          : "not an ordinary file";
      throw this.refusal(`is ${kind}. Give -o the name of a file.`);
    }
    if (isForced || entry.size === 0) return entry.mode;
    if (entry.size === bytes.length && (await readFile(this.path)).equals(bytes)) return entry.mode;
    throw this.refusal("already exists. Add --force to replace it, or give -o another name.");
  }
}
