import { readdir, readFile, stat } from "node:fs/promises";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import { type AssetReader, checkLimit, DEFAULT_LIMITS, isUrl, type Limits, UsdError } from "../usd/index.ts";
import { reachesOut } from "./windows-paths.ts";

/** The engine's name for a file that the user names. */
export function identifierOf(file: string, workingFolder: string): string {
  return isUrl(file) ? file : resolve(workingFolder, file).replaceAll(sep, "/");
}

/** The user's name for an identifier: relative to the working folder, unless the whole path is shorter. */
export function shownPath(identifier: string, workingFolder: string): string {
  if (!isAbsolute(identifier)) return identifier;
  const path = relative(workingFolder, identifier) || ".";
  return path.length <= identifier.length ? path : identifier;
}

const MISSING = ["file-missing", "was not found."] as const;
const FORBIDDEN = ["file-unreadable", "can't be read: permission was denied."] as const;

const SYSTEM_ERRORS = new Map<string | undefined, readonly [code: string, problem: string]>([
  ["ENOENT", MISSING],
  ["ENOTDIR", MISSING],
  ["EACCES", FORBIDDEN],
  ["EPERM", FORBIDDEN],
  ["ELOOP", ["file-unreadable", "can't be read: its symbolic links form a loop."]],
  ["ERR_FS_FILE_TOO_LARGE", ["file-unreadable", "can't be read: it is larger than 2 GiB."]],
]);

/** Reads one scene from the disk. The first file read is taken for the one that the user chose. */
export function fileReader(
  workingFolder: string,
  limits: Limits = DEFAULT_LIMITS,
  platform = process.platform,
): AssetReader {
  let root: string | undefined;
  const isOutOfReach = (path: string) =>
    platform === "win32" && path !== root && reachesOut(path, root ?? "");
  return {
    async read(identifier) {
      root ??= identifier;
      const failure = (code: string, problem: string) =>
        new UsdError({
          code,
          message: `${shownPath(identifier, workingFolder)} ${problem}`,
          layer: identifier,
        });
      const explain = ({ code, message }: NodeJS.ErrnoException): never => {
        const [ourCode, problem] = SYSTEM_ERRORS.get(code) ?? [
          "file-unreadable",
          `can't be read: ${message}`,
        ];
        throw failure(ourCode, problem);
      };

      if (isUrl(identifier)) {
        throw failure("file-unreadable", "is a URL, and only files are read here. Download it first.");
      }
      if (isOutOfReach(identifier)) {
        throw failure(
          "file-unreadable",
          "is a device, or on another network share than the scene. Copy it beside the scene.",
        );
      }
      const entry = await stat(identifier).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== "ENOENT" || identifier !== root || basename(identifier) !== "-")
          return explain(error);
        throw failure(
          "file-missing",
          "was not found, and standard input is not read. Save it to a file first.",
        );
      });
      if (entry.isDirectory()) throw failure("file-unreadable", "is a folder. Name a 3D file inside it.");
      // A device or a pipe might never end.
      if (!entry.isFile())
        throw failure(
          "file-unreadable",
          "is not an ordinary file. If it is a pipe, save it to a file first.",
        );
      checkLimit("fileSize", entry.size, limits, identifier);
      // So might the kernel's own files, which claim to be empty.
      if (entry.size === 0) return new Uint8Array();
      const { buffer, byteOffset, byteLength } = await readFile(identifier).catch(explain);
      // Not the Buffer itself, whose `slice` shares memory where a Uint8Array's copies.
      return new Uint8Array(buffer, byteOffset, byteLength);
    },
    list: async (folder) => (isOutOfReach(folder) ? [] : readdir(folder).catch(() => [])),
  };
}
