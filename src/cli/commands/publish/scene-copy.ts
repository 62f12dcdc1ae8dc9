import { relativePath, sharedDepth, splitExtension } from "../../../authoring/saving/entry-names.ts";
import { FileLayout } from "../../../authoring/saving/file-layout.ts";
import type { SceneFile } from "../../../authoring/saving/scene-files.ts";
import {
  type Diagnostic,
  fileNameOf,
  folderOf,
  normalise,
  replaceAssetPaths,
  splitPackagePath,
  writeUsda,
} from "../../../usd/index.ts";
import { diskPathInMetadata, diskPathPattern, dropDiskPaths } from "./disk-paths.ts";
import { webName } from "./web-names.ts";

export interface SceneCopy {
  /** The root layer's path in the site. */
  readonly root: string;
  readonly files: Map<string, Uint8Array>;
  readonly diagnostics: Diagnostic[];
}

/** As deep as `/home/name`. The folders below a shallower one would spell out a path on the author's disk. */
const PRIVATE_DEPTH = 3;

export const fileOnDisk = ({ identifier }: SceneFile) => splitPackagePath(identifier)[0];

/** Sets, in place, the group and name that decide where each file goes in the site. */
function arrange(root: SceneFile, files: readonly SceneFile[]): void {
  const home = folderOf(fileOnDisk(root));
  for (const group of new Set(files.map((file) => file.group))) {
    const members = files.filter((file) => file.group === group);
    if (sharedDepth(members.map((file) => fileOnDisk(file).split("/"))) >= PRIVATE_DEPTH) continue;
    for (const file of members) {
      // No folder's name ends in a dot, so this joins no other group.
      file.group = fileOnDisk(file).startsWith(home) ? "" : `${folderOf(fileOnDisk(file))}.`;
    }
  }
  // A scene with no label goes by the name of its file, which for a package is not that of its root layer.
  if (fileOnDisk(root) === root.identifier) return;
  const [, extension] = splitExtension(splitPackagePath(root.identifier).at(-1) ?? "");
  root.name = splitExtension(fileNameOf(fileOnDisk(root)))[0] + extension;
}

const isPlain = (name: string) => name === "." || name === webName(name);

/** Whether a path that leads to no file can stay: it names no other folder, disk or origin. */
function isHarmless(file: SceneFile, authored: string): boolean {
  if (authored === "" || authored.startsWith("data:")) return true;
  const absent = file.missingFiles.filter(({ link }) => link.use.authored === authored);
  if (absent.length === 0 && (file.targets.has(authored) || authored.startsWith("`"))) return true;
  const paths = absent.length > 0 ? absent.map(({ link }) => link.path) : [authored];
  return paths.every((path) => path.split("/").every(isPlain));
}

function hasHarmfulPaths(file: SceneFile): boolean {
  if (!file.layer) return false;
  let found = file.layer.neighbours.some((authored) => !isHarmless(file, authored));
  replaceAssetPaths(file.layer, ({ authored }) => {
    found ||= !isHarmless(file, authored);
    return authored;
  });
  return found;
}

/** The files as a site holds them: every path in them leads to a place inside it. */
export function copyScene(files: readonly [SceneFile, ...SceneFile[]]): SceneCopy {
  const [root] = files;
  arrange(root, files);
  const diskPaths = diskPathPattern(files.map(fileOnDisk));
  const changed = files.filter((file) => dropDiskPaths(file, diskPaths) || hasHarmfulPaths(file));
  const layout = new FileLayout(files, { rename: webName, changed, keepsModels: true });
  const diagnostics: Diagnostic[] = [];
  const warn = ({ identifier }: SceneFile, message: string) =>
    diagnostics.push({ code: "site-incomplete", severity: "warning", message, layer: identifier });

  function relocate(file: SceneFile, authored: string): string {
    const entry = layout.entryOf(file);
    const path = layout.pathFor(authored, file.targets.get(authored) ?? [], entry);
    if (path !== undefined && (path !== authored || isHarmless(file, authored))) return path;
    if (file.targets.has(authored)) {
      warn(
        file,
        `The files of ${authored} can't be found by one path in the site. Give them plain, relative paths.`,
      );
    }
    // It stays a missing file, so that the viewer says what the scene lacks.
    const name = fileNameOf(normalise(authored.replaceAll("\\", "/"))).replace(/\?.*/s, "");
    return relativePath(entry, `left-out/${webName(name)}`);
  }

  function contentOf(file: SceneFile): Uint8Array {
    const { layer, bytes } = file;
    if (layer) {
      replaceAssetPaths(layer, ({ authored }) => relocate(file, authored));
      return layout.rewritten.has(file) ? new TextEncoder().encode(writeUsda(layer)) : bytes;
    }
    const path = diskPathInMetadata(bytes, diskPaths);
    if (path) warn(file, `It is copied as it is, and its own metadata names the folder ${path}.`);
    return bytes;
  }

  const contents = new Map(layout.files.map((file) => [layout.entryOf(file), contentOf(file)]));
  return { root: layout.entryOf(root), files: contents, diagnostics };
}
