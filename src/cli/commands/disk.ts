import { realpath, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

const IN_THE_WAY = "part of its path is a file, not a folder";
const FORBIDDEN = "permission was denied";

const SYSTEM_ERRORS = new Map<string | undefined, string>([
  ["EACCES", FORBIDDEN],
  ["EPERM", FORBIDDEN],
  ["EROFS", "the disk is read-only"],
  ["ENOSPC", "the disk is full"],
  ["ENOTDIR", IN_THE_WAY],
  ["EEXIST", IN_THE_WAY],
  ["ENAMETOOLONG", "its name is too long"],
]);

/** A path with its links followed, as far as it exists. */
export async function realPathOf(path: string): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  return real ?? (dirname(path) === path ? path : join(await realPathOf(dirname(path)), basename(path)));
}

/** Two paths that share a key are one file, here or on a disk that ignores letter case. */
export async function keysOf(path: string): Promise<string[]> {
  const entry = await stat(path, { bigint: true }).catch(() => undefined);
  const name = (await realPathOf(path)).normalize().toLowerCase();
  return entry?.ino ? [name, `${entry.dev}:${entry.ino}`] : [name];
}

/** Ends a sentence that starts with the name of what was being written. */
export function whyUnwritable(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return `can't be written: ${SYSTEM_ERRORS.get(code) ?? message}.`;
}
