import { inflateSync } from "fflate";
import { normalise } from "../assets/asset-path.ts";
import { decodeUtf8OrLegacy } from "./decode-text.ts";
import { damaged, unreadable } from "./unreadable.ts";

interface Entry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly storedSize: number;
  readonly size: number;
  readonly headerAt: number;
}

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const BEST_DEFLATE_RATIO = 1032;
const LAYER_NAME = /\.usd[acz]?$/i;
const FINDER_LITTER = /(^|\/)(__MACOSX\/|\._)/;

export function isPackage(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** A usdz, or any zip. We read its directory ourselves because fflate copies entries that need no copy. */
export class Package {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    readonly identifier: string,
  ) {
    if (!isPackage(bytes)) throw unreadable("layer-unsupported", identifier, "is not a usdz package.");
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = this.findDirectory();
    while (this.uint(at, 4) === DIRECTORY_HEADER) at = this.readEntry(at);
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  /** A true usdz starts with its root layer. In a folder zipped by hand, the order means nothing. */
  rootLayerName(): string {
    const names = this.names();
    const layers = names.filter((name) => LAYER_NAME.test(name));
    const [first] = this.entries.values();
    const isTrueUsdz = first?.method === STORED && this.dataStart(first) % 64 === 0;
    const root = isTrueUsdz && layers[0] === names[0] ? layers[0] : this.likeliestRoot(layers);
    if (root === undefined) throw unreadable("layer-unsupported", this.identifier, "holds no USD layer.");
    return root;
  }

  read(name: string): Uint8Array {
    const entry = this.entries.get(name);
    if (!entry) throw unreadable("file-missing", this.identifier, `does not hold ${name}.`);
    if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED)) {
      const cause = entry.isEncrypted ? "has a password" : "uses an unsupported kind of compression";
      throw unreadable("layer-unsupported", this.identifier, `${cause}. Unzip it and open the folder.`);
    }
    const start = this.dataStart(entry);
    const stored = this.bytes.subarray(start, start + entry.storedSize);
    if (stored.length < entry.storedSize || entry.size > stored.length * BEST_DEFLATE_RATIO) {
      throw damaged(this.identifier, `${name} is incomplete`);
    }
    if (entry.method === STORED) return stored;
    try {
      return inflateSync(stored, { out: new Uint8Array(entry.size) });
    } catch {
      throw damaged(this.identifier, `${name} can't be decompressed`);
    }
  }

  /** Of the layers nearest the top, one that no other mentions, and then one named like the package. */
  private likeliestRoot(layers: readonly string[]): string | undefined {
    const depthOf = (name: string) => name.split("/").length;
    const depth = layers.reduce((least, name) => Math.min(least, depthOf(name)), Infinity);
    const top = layers.filter((name) => depthOf(name) === depth);
    if (top.length < 2) return top[0];
    const baseName = (path: string) => path.slice(path.lastIndexOf("/") + 1).toLowerCase();
    const stem = (path: string) => baseName(path).replace(/\.[^.]*$/, "");
    const mentioned = new Set(
      top
        .flatMap((name) => decodeUtf8OrLegacy(this.read(name)).match(/[^@/\\\n]{1,255}(?=@)/g) ?? [])
        .map(baseName),
    );
    const free = top.filter((name) => !mentioned.has(baseName(name)));
    return free.find((name) => stem(name) === stem(this.identifier)) ?? free[0] ?? top[0];
  }

  private findDirectory(): number {
    const earliest = Math.max(0, this.bytes.length - 22 - 0xffff);
    for (let end = this.bytes.length - 22; end >= earliest; end--) {
      if (this.uint(end, 4) !== DIRECTORY_END) continue;
      const isZip64 = end >= 20 && this.uint(end - 20, 4) === ZIP64_LOCATOR;
      return isZip64 ? this.uint(this.uint(end - 12, 8) + 48, 8) : this.uint(end + 16, 4);
    }
    throw damaged(this.identifier, "its list of files is missing");
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const extrasAt = at + 46 + this.uint(at + 28, 2);
    const extrasEnd = extrasAt + this.uint(at + 30, 2);
    let zip64 = extrasAt;
    while (zip64 < extrasEnd && this.uint(zip64, 2) !== 1) zip64 += 4 + this.uint(zip64 + 2, 2);
    let widened = 0;
    const field = (offset: number) => {
      const value = this.uint(at + offset, 4);
      return value === IN_ZIP64_FIELD ? this.uint(zip64 + 4 + 8 * widened++, 8) : value;
    };
    const entry = {
      isEncrypted: (this.uint(at + 8, 2) & 1) !== 0,
      method: this.uint(at + 10, 2),
      size: field(24),
      storedSize: field(20),
      headerAt: field(42),
    };
    const name = decodeUtf8OrLegacy(this.bytes.subarray(at + 46, extrasAt)).replaceAll("\\", "/");
    if (!name.endsWith("/") && !FINDER_LITTER.test(name)) this.entries.set(normalise(name), entry);
    return extrasEnd + this.uint(at + 32, 2);
  }

  private dataStart({ headerAt }: Entry): number {
    if (this.uint(headerAt, 4) !== LOCAL_HEADER) throw damaged(this.identifier, "a file in it is misplaced");
    return headerAt + 30 + this.uint(headerAt + 26, 2) + this.uint(headerAt + 28, 2);
  }

  private uint(at: number, size: 2 | 4 | 8): number {
    if (at + size > this.bytes.length)
      throw damaged(this.identifier, "its list of files points past its end");
    if (size === 8) return Number(this.view.getBigUint64(at, true));
    return size === 4 ? this.view.getUint32(at, true) : this.view.getUint16(at, true);
  }
}
