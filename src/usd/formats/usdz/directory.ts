import { normalise } from "../../asset-path.ts";
import { decodeUtf8OrLegacy } from "../decoding/decode-text.ts";
import type { MemoryBudget } from "../decoding/memory-budget.ts";
import { damaged } from "../decoding/unreadable.ts";

export interface ZipEntry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly storedSize: number;
  readonly size: number;
  readonly headerAt: number;
}

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_HEADER = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const SYMBOLIC_LINK = 0xa;
const ENTRY_COST = 512;
const FINDER_LITTER = /(^|\/)(__MACOSX\/|\._)/;
const OUTSIDE = /^(\.\.(\/|$)|\/|[a-z]:)|\0/i;

/** A zip's list of files. We read it ourselves because fflate copies entries that need no copy. */
export class Directory {
  readonly entries = new Map<string, ZipEntry>();
  /** Links, and names that lead out of the package's folder. They are not among the entries. */
  readonly refused: string[] = [];
  /** Where the next entry begins. Entries that overlap would let a small zip hold any amount. */
  private readonly ends = new Map<ZipEntry, number>();
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly budget: MemoryBudget,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const { start, count } = this.findList();
    let found = 0;
    for (let at = start; this.uint(at, 4) === DIRECTORY_HEADER; found++) at = this.readEntry(at);
    // Some tools let the count wrap around, but none gives more than there are.
    if (found < count) this.fail("its list of files is incomplete");
    [...this.entries.values()]
      .sort((a, b) => a.headerAt - b.headerAt)
      .forEach((entry, index, all) => {
        this.ends.set(entry, Math.min(all[index + 1]?.headerAt ?? start, start));
      });
  }

  /** Undefined if the entry's header isn't where the list says. */
  dataStart({ headerAt }: ZipEntry): number | undefined {
    if (headerAt + 30 > this.bytes.length || this.uint(headerAt, 4) !== LOCAL_HEADER) return undefined;
    return headerAt + 30 + this.uint(headerAt + 26, 2) + this.uint(headerAt + 28, 2);
  }

  /** A view of an entry's bytes as they are stored. */
  storedBytes(entry: ZipEntry, name: string): Uint8Array {
    const start = this.dataStart(entry) ?? this.fail(`${name} is misplaced`);
    const end = start + entry.storedSize;
    if (end > (this.ends.get(entry) ?? 0)) this.fail(`${name} is incomplete, or overlaps another file`);
    return this.bytes.subarray(start, end);
  }

  private findList(): { start: number; count: number } {
    const earliest = Math.max(0, this.bytes.length - 22 - 0xffff);
    for (let end = this.bytes.length - 22; end >= earliest; end--) {
      if (this.uint(end, 4) !== DIRECTORY_END) continue;
      if (end < 20 || this.uint(end - 20, 4) !== ZIP64_LOCATOR) {
        return { start: this.uint(end + 16, 4), count: this.uint(end + 10, 2) };
      }
      const wide = this.uint(end - 12, 8);
      return { start: this.uint(wide + 48, 8), count: this.uint(wide + 32, 8) };
    }
    return this.fail("its list of files is missing");
  }

  /** Returns where the next entry starts. */
  private readEntry(at: number): number {
    const extrasAt = at + 46 + this.uint(at + 28, 2);
    const extrasEnd = extrasAt + this.uint(at + 30, 2);
    this.budget.spend(ENTRY_COST + 4 * (extrasAt - at));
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
      checksum: this.uint(at + 16, 4),
      size: field(24),
      storedSize: field(20),
      headerAt: field(42),
    };
    const written = decodeName(this.bytes.subarray(at + 46, extrasAt)).replaceAll("\\", "/");
    const name = normalise(written);
    if (OUTSIDE.test(name) || this.uint(at + 38, 4) >>> 28 === SYMBOLIC_LINK) this.refused.push(written);
    else if (name && !written.endsWith("/") && !FINDER_LITTER.test(name)) this.entries.set(name, entry);
    return extrasEnd + this.uint(at + 32, 2);
  }

  private uint(at: number, size: 2 | 4 | 8): number {
    if (at + size > this.bytes.length) this.fail("its list of files points past its end");
    if (size === 8) return Number(this.view.getBigUint64(at, true));
    return size === 4 ? this.view.getUint32(at, true) : this.view.getUint16(at, true);
  }

  private fail(cause: string): never {
    throw damaged(this.budget.file, cause);
  }
}

const UTF8 = new TextDecoder();
/** From 0x80 on, as far as the DOS code pages of Western languages have their common letters. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ";
const DOS_SHARP_S = 0xe1;

/** Windows zips names in a DOS code page, not in the one that its text files have. */
function decodeName(bytes: Uint8Array): string {
  const unicode = UTF8.decode(bytes);
  if (!unicode.includes("\ufffd")) return unicode;
  if (!bytes.some((byte) => DOS_LETTERS[byte - 0x80])) return decodeUtf8OrLegacy(bytes);
  const letterOf = (byte: number) => (byte === DOS_SHARP_S ? "ß" : DOS_LETTERS[byte - 0x80]);
  return Array.from(bytes, (byte) => letterOf(byte) ?? String.fromCharCode(byte)).join("");
}
