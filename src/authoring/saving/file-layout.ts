import { folderOf, normalise } from "../../usd/index.ts";
import { claimName, placeFiles, relativePath, safeName, splitExtension } from "./entry-names.ts";
import { extensionFor, isStandardLayer } from "./file-kinds.ts";
import type { SceneFile, Target } from "./scene-files.ts";

interface LayoutRules {
  /** Makes the name of a file or folder fit for where it is going. */
  readonly rename?: (name: string) => string;
  /** Layers that must be rewritten, whatever their paths. */
  readonly changed?: readonly SceneFile[];
  /** Whether a model stays in its own format where its paths allow, because that is much smaller than text. */
  readonly keepsModels?: boolean;
}

/** Stands for a tile's or a frame's number while a pattern is renamed. */
const NUMBER = "0number0";

/** The name of each file in a package or a site, and which layers can't be copied as they are. */
export class FileLayout {
  /** Those to write. */
  readonly files: readonly SceneFile[];
  readonly rewritten: Set<SceneFile>;
  private readonly entries = new Map<SceneFile, string>();

  private readonly rename: (name: string) => string;

  constructor(
    files: readonly SceneFile[],
    { rename = safeName, changed = [], keepsModels = false }: LayoutRules = {},
  ) {
    this.rename = rename;
    const places = placeFiles(files, rename);
    this.rewritten = new Set(
      files.filter(
        ({ bytes, layer }) => layer && !(layer.isModel ? keepsModels : isStandardLayer(bytes, layer)),
      ),
    );
    for (const file of changed) this.rewritten.add(file);
    // A crate that is rewritten becomes text under another name, which the layers that use it must follow.
    for (let known = -1; known < this.rewritten.size; ) {
      known = this.rewritten.size;
      this.name(places);
      for (const file of files) if (this.needsNewPaths(file)) this.rewritten.add(file);
    }
    const targets = files.flatMap((user) =>
      [...user.targets.values()].flat().map((target) => ({ user, target })),
    );
    const spare = new Set(targets.map(({ target }) => target.file));
    for (const { user, target } of targets) if (this.isNeeded(user, target)) spare.delete(target.file);
    this.files = files.filter((file) => file.layer || !spare.has(file));
  }

  entryOf(file: SceneFile): string {
    return this.entries.get(file) ?? "";
  }

  /**
   * What a layer at the entry `from` must write for one of its asset paths. Undefined where no one path will
   * do: an expression that gives several files, which have moved apart.
   */
  pathFor(authored: string, targets: readonly Target[], from: string): string | undefined {
    const leadsTo = (path: string, { file }: Target) =>
      !path.startsWith("/") && normalise(folderOf(from) + path) === this.entryOf(file);
    const [first] = targets;
    const asWritten = (target: Target) =>
      leadsTo(target.link.path.replace(/:SDF_FORMAT_ARGS:.*/s, ""), target);
    if (!first || targets.every(asWritten)) return authored;

    const path = relativePath(from, this.entryOf(first.file));
    if (first.link.pattern === undefined)
      return targets.every((target) => leadsTo(path, target)) ? path : undefined;
    const moved = (name: string) =>
      folderOf(path) +
      splitExtension(this.rename(name.split(/[/\\]/).pop() ?? ""))[0] +
      splitExtension(path)[1];
    if (!targets.every((target) => leadsTo(moved(target.link.path), target))) return undefined;
    const { pattern, use } = first.link;
    const number = (use.frames ? /#+(\.#+)?(?=[^/\\]*$)/ : /<UDIM>/).exec(pattern)?.[0];
    return number ? moved(pattern.replace(number, NUMBER)).replace(NUMBER, number) : moved(pattern);
  }

  /** A model that is converted needs its neighbours no more, and one that isn't still holds its embedded files. */
  private isNeeded(user: SceneFile, { link }: Target): boolean {
    return this.rewritten.has(user)
      ? link.use.role !== "neighbour"
      : !user.layer?.embedded.has(link.path.slice(1, -1));
  }

  private needsNewPaths(file: SceneFile): boolean {
    return [...file.targets].some(
      ([authored, targets]) =>
        targets.some((target) => this.isNeeded(file, target)) &&
        (this.pathFor(authored, targets, this.entryOf(file)) ?? authored) !== authored,
    );
  }

  /** Files that can keep their names choose first. */
  private name(places: ReadonlyMap<SceneFile, string>): void {
    const wishes = [...places].map(([file, place]) => {
      const [stem, current] = splitExtension(place);
      const extension = extensionFor(file, current, this.rewritten.has(file));
      return { file, stem, extension, rank: Number(extension !== current) };
    });
    const taken = new Set<string>();
    for (const { file, stem, extension } of wishes.sort((a, b) => a.rank - b.rank)) {
      this.entries.set(file, claimName(stem, extension, taken));
    }
  }
}
