import { hasMagic } from "../../file-formats/file-formats.ts";
import {
  anchorAssetPath,
  fileNameOf,
  folderOf,
  isUrl,
  joinPackagePath,
  MAX_PACKAGE_DEPTH,
  normalise,
  splitPackagePath,
} from "../asset-path.ts";
import { cached } from "../cached.ts";
import { type Diagnostic, UsdError } from "../diagnostic.ts";
import type { MemoryBudget } from "../formats/decoding/memory-budget.ts";
import { unreadable } from "../formats/decoding/unreadable.ts";
import { formatOf, readerOf } from "../formats/read-layer.ts";
import type { Package } from "../formats/usdz/usdz.ts";
import { spellingsOf } from "../letter-case.ts";
import { checkLimit, DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Layer } from "../sdf/layer.ts";
import type { AssetReader } from "./asset-reader.ts";

interface FoundFile {
  readonly identifier: string;
  readonly bytes: Uint8Array;
  /** That of the package which holds it. */
  readonly budget?: MemoryBudget;
  /** About its being taken for the root layer of that package. */
  readonly diagnostics?: readonly Diagnostic[];
}

/** Downloaded for the first package, and kept so that the next need not wait for `import()`. */
let usdz: typeof import("../formats/usdz/usdz.ts") | undefined;

/** Finds files, inside packages too, and reads each layer once. */
export class AssetStore {
  private readonly requests = new Map<string, Promise<Layer>>();
  private readonly layers = new Map<string, Promise<Layer>>();
  /** By open model, the files inside it. */
  private readonly embedded = new Map<string, ReadonlyMap<string, Uint8Array>>();
  private readonly packages = new Map<string, Promise<Package>>();
  /** By where each was really found, so that other spellings don't unpack it again. */
  private readonly unpacked = new Map<string, Package>();
  private readonly folders = new Map<string, Promise<readonly string[]>>();
  /** By package, the folders in it that hold an open layer. */
  private readonly layerFolders = new Map<string, Set<string>>();

  constructor(
    private readonly reader: AssetReader,
    readonly limits: Limits = DEFAULT_LIMITS,
  ) {}

  /** A package gives its root layer. Rejects with a `UsdError` if the file is missing or unreadable. */
  openLayer(identifier: string): Promise<Layer> {
    return cached(this.requests, identifier, async () => {
      const file = await this.findLayer(await this.find(identifier));
      this.noteFolder(file.identifier);
      const read = await readerOf(formatOf(file.bytes, file.identifier));
      return cached(this.layers, file.identifier, async () => {
        const redirectedTo = this.reader.redirectOf?.(splitPackagePath(file.identifier)[0]);
        const neighbours = { redirectedTo, read: (neighbour: string) => this.read(neighbour) };
        const layer = await read(file.bytes, file.identifier, this.limits, file.budget, neighbours);
        layer.redirectedTo = redirectedTo;
        layer.diagnostics.push(...(file.diagnostics ?? []));
        if (layer.isModel) this.embedded.set(file.identifier, layer.embedded);
        return layer;
      });
    });
  }

  /** The bytes may be a view of a whole package: copy them before transferring. */
  async read(identifier: string): Promise<Uint8Array> {
    return (await this.find(identifier)).bytes;
  }

  /** A file's bytes, with the identifier under which it was really found. */
  async find(identifier: string): Promise<FoundFile> {
    const parts = splitPackagePath(identifier);
    const entry = parts.pop() ?? "";
    if (parts.length === 0) return this.findFile(isUrl(entry) ? entry : normalise(entry));

    this.checkDepth(parts.length, identifier);
    const container = joinPackagePath(parts);
    const embedded = this.embedded.get(container)?.get(entry);
    if (embedded) return { identifier, bytes: embedded };
    const archive = await cached(this.packages, container, async () =>
      this.openPackage(await this.find(container)),
    );
    const name = archive.match(entry);
    if (name !== undefined) return entryOf(archive, name);
    const found = await this.search(archive, entry);
    if (found) return found;
    throw new UsdError({
      code: "file-missing",
      message: `${entry} was not found in ${fileNameOf(archive.identifier)}.`,
      layer: identifier,
    });
  }

  /** The names in a folder, or none where the reader can't tell. */
  list(folder: string): Promise<readonly string[]> {
    return cached(this.folders, folder, async () => (await this.reader.list?.(folder)) ?? []);
  }

  /** The identifiers of all the files that came with an open layer: its package's, or else the reader's closed set. */
  filesWith(layer: string): readonly string[] {
    const parts = splitPackagePath(layer).slice(0, -1);
    if (parts.length === 0) return this.reader.listAll?.() ?? [];
    const archive = this.unpacked.get(joinPackagePath(parts));
    return archive?.names().map((name) => archive.identifierOf(name)) ?? [];
  }

  /**
   * OpenUSD's search for a path that isn't beside the packaged layer that names it: beside the package's
   * root layer, and then beside the package. Identifiers are already anchored, so each open layer whose
   * folder holds `entry` gives one way in which the path may have been written.
   */
  private async search(archive: Package, entry: string): Promise<FoundFile | undefined> {
    const [outermost] = splitPackagePath(archive.identifier);
    const folders = [...(this.layerFolders.get(archive.identifier) ?? [])].sort(
      (a, b) => b.length - a.length,
    );
    const paths = folders
      .filter((folder) => entry.startsWith(folder) && !entry.startsWith("../"))
      .map((folder) => entry.slice(folder.length));
    const inside = paths
      .map((path) => folderOf(archive.rootLayerName()) + path)
      .find((name) => archive.has(name));
    if (inside !== undefined) return entryOf(archive, inside);
    for (const path of paths) {
      try {
        return await this.findFile(
          anchorAssetPath(`./${path}`, outermost, this.reader.redirectOf?.(outermost)),
        );
      } catch (error) {
        if (!(error instanceof UsdError) || error.diagnostic.limit) throw error;
      }
    }
    return undefined;
  }

  private noteFolder(layer: string): void {
    const parts = splitPackagePath(layer);
    const folder = folderOf(parts.pop() ?? "");
    if (parts.length > 0)
      cached(this.layerFolders, joinPackagePath(parts), () => new Set<string>()).add(folder);
  }

  private async findLayer(
    file: FoundFile,
    depth = splitPackagePath(file.identifier).length,
  ): Promise<FoundFile> {
    if (!hasMagic("usdz", file.bytes)) return file;
    this.checkDepth(depth, file.identifier);
    const archive = await cached(this.packages, file.identifier, async () => this.openPackage(file));
    const root = entryOf(archive, archive.rootLayerName());
    return this.findLayer({ ...root, diagnostics: archive.unopenedModels() }, depth + 1);
  }

  private async openPackage({ bytes, identifier, budget }: FoundFile): Promise<Package> {
    usdz ??= await import("../formats/usdz/usdz.ts");
    const { Package } = usdz;
    return cached(this.unpacked, identifier, () => new Package(bytes, identifier, this.limits, budget));
  }

  private checkDepth(packages: number, identifier: string): void {
    if (packages <= Math.min(this.limits.depth, MAX_PACKAGE_DEPTH)) return;
    const [outermost] = splitPackagePath(identifier);
    checkLimit("depth", packages, this.limits, outermost);
    throw unreadable("layer-unsupported", outermost, "is nested too deeply.");
  }

  /** Our readers refuse a large file before they load it, but an application's own may not. */
  private async readFile(identifier: string): Promise<FoundFile> {
    const bytes = await this.reader.read(identifier);
    checkLimit("fileSize", bytes.length, this.limits, identifier);
    return { identifier, bytes };
  }

  private async findFile(identifier: string): Promise<FoundFile> {
    try {
      return await this.readFile(identifier);
    } catch (error) {
      if (!isMissing(error)) throw error;
      const [match, ...others] = await spellingsOf(identifier, (folder) => this.list(folder));
      if (match === undefined || match === identifier || others.length > 0) throw error;
      return this.readFile(match);
    }
  }
}

function isMissing(error: unknown): boolean {
  return error instanceof UsdError && error.diagnostic.code === "file-missing";
}

function entryOf(archive: Package, name: string): FoundFile {
  return { identifier: archive.identifierOf(name), bytes: archive.read(name), budget: archive.budget };
}
