import type { PickedFiles } from "../../../../worker/protocol/types.ts";
import { ProblemError } from "../../../core/problems/problem-list.ts";

/** A whole disk may be dropped by mistake, and linked folders may lead round in a circle. */
const MAX = { entries: 100_000, depth: 64 };

export function pickedFiles(files: Iterable<File>): PickedFiles {
  return new Map([...files].map((file) => [file.webkitRelativePath || file.name, file]));
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

/** Counts the entries that a walk finds at a depth, and throws when there are too many. */
type Tally = (count: number, depth: number) => void;

function tallyUpTo(most: typeof MAX): Tally {
  let total = 0;
  return (count, depth) => {
    total += count;
    if (total <= most.entries && depth <= most.depth) return;
    const message = `This folder holds more than ${most.entries.toLocaleString("en")} files, or more than ${most.depth} levels of folders. Drop only the scene’s own folder.`;
    throw new ProblemError({ code: "folder-too-large", severity: "error", message });
  };
}

async function entriesIn(
  folder: FileSystemDirectoryEntry,
  tally: Tally,
  depth: number,
): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Chromium gives at most a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    tally(batch.length, depth);
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry, tally: Tally, depth = 1): Promise<[string, File][]> {
  if (isFolder(entry)) {
    const entries = await entriesIn(entry, tally, depth);
    return (await Promise.all(entries.map((inner) => filesUnder(inner, tally, depth + 1)))).flat();
  }
  if (!isFile(entry)) return [];
  // A file that can't be read, such as a broken link, is reported only if the scene needs it.
  return new Promise((resolve) =>
    entry.file(
      (file) => resolve([[entry.fullPath.slice(1), file]]),
      () => resolve([]),
    ),
  );
}

/** Call it during the drop event: the browser empties `transfer` afterwards. */
export async function droppedFiles(transfer: DataTransfer, most = MAX): Promise<PickedFiles> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(isFolder)) return pickedFiles(transfer.files);
  const tally = tallyUpTo(most);
  return new Map((await Promise.all(entries.map((entry) => filesUnder(entry, tally)))).flat());
}
