import type { PickedFiles } from "../../worker/types.ts";

export function pickedFiles(files: Iterable<File>): PickedFiles {
  return new Map([...files].map((file) => [file.webkitRelativePath || file.name, file]));
}

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Chromium gives at most a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<[string, File][]> {
  if (isFolder(entry)) return (await Promise.all((await entriesIn(entry)).map(filesUnder))).flat();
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
export async function droppedFiles(transfer: DataTransfer): Promise<PickedFiles> {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(isFolder)) return pickedFiles(transfer.files);
  return new Map((await Promise.all(entries.map(filesUnder))).flat());
}
