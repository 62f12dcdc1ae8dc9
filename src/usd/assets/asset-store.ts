import { UsdError } from "../diagnostic.ts";
import { readLayer } from "../formats/read-layer.ts";
import { isPackage, Package } from "../formats/usdz.ts";
import type { Layer } from "../sdf/layer.ts";
import { fileNameOf, isUrl, joinPackagePath, normalise, splitPackagePath } from "./asset-path.ts";
import type { AssetReader } from "./asset-reader.ts";
import { onlyMatch, spellingsOf } from "./letter-case.ts";

interface FoundFile {
  readonly identifier: string;
  readonly bytes: Uint8Array;
}

const DEEPEST_PACKAGE = 16;

/** Finds files, inside packages too, and reads each layer once. */
export class AssetStore {
  private readonly requests = new Map<string, Promise<Layer>>();
  private readonly layers = new Map<string, Layer>();
  private readonly packages = new Map<string, Promise<Package>>();
  private readonly folders = new Map<string, Promise<readonly string[]>>();

  constructor(private readonly reader: AssetReader) {}

  /** A package gives its root layer. Rejects with a `UsdError` if the file is missing or unreadable. */
  openLayer(identifier: string): Promise<Layer> {
    return once(this.requests, identifier, async () => {
      const file = await this.findLayer(await this.find(identifier));
      return once(this.layers, file.identifier, () => readLayer(file.bytes, file.identifier));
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

    const container = joinPackagePath(parts);
    const archive = await once(this.packages, container, async () => {
      const file = await this.find(container);
      return new Package(file.bytes, file.identifier);
    });
    const name = archive.has(entry) ? entry : onlyMatch(entry, archive.names());
    if (name !== undefined) return entryOf(archive, name);
    throw new UsdError({
      code: "file-missing",
      message: `${entry} was not found in ${fileNameOf(archive.identifier)}.`,
      layer: identifier,
    });
  }

  /** The names in a folder, or none where the reader can't tell. */
  list(folder: string): Promise<readonly string[]> {
    return once(this.folders, folder, async () => (await this.reader.list?.(folder)) ?? []);
  }

  private async findLayer(file: FoundFile, depth = 0): Promise<FoundFile> {
    if (!isPackage(file.bytes) || depth > DEEPEST_PACKAGE) return file;
    const open = async () => new Package(file.bytes, file.identifier);
    const archive = await once(this.packages, file.identifier, open);
    return this.findLayer(entryOf(archive, archive.rootLayerName()), depth + 1);
  }

  private async findFile(identifier: string): Promise<FoundFile> {
    try {
      return { identifier, bytes: await this.reader.read(identifier) };
    } catch (error) {
      if (!isMissing(error)) throw error;
      const [match, ...others] = await spellingsOf(identifier, (folder) => this.list(folder));
      if (match === undefined || match === identifier || others.length > 0) throw error;
      return { identifier: match, bytes: await this.reader.read(match) };
    }
  }
}

function isMissing(error: unknown): boolean {
  return error instanceof UsdError && error.diagnostic.code === "file-missing";
}

function entryOf(archive: Package, name: string): FoundFile {
  const identifier = joinPackagePath([...splitPackagePath(archive.identifier), name]);
  return { identifier, bytes: archive.read(name) };
}

function once<T>(cache: Map<string, T>, key: string, create: () => T): T {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}
