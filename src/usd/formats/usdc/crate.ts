import type { Path } from "../../sdf/path.ts";
import { decodeUtf8, decodeUtf8OrLegacy } from "../decoding/decode-text.ts";
import type { MemoryBudget } from "../decoding/memory-budget.ts";
import { unreadable } from "../decoding/unreadable.ts";
import { CRATE_COSTS } from "./costs.ts";
import { Cursor } from "./cursor.ts";
import { readCompressedInt32s } from "./integers.ts";
import { readCompressed } from "./lz4.ts";
import { PathTable } from "./path-table.ts";
import { NEWEST_VERSION, OLDEST_VERSION } from "./version.ts";

const MAX_DECODED_AT_ONCE = 2 ** 26;

/** Eight bytes that give a value's type, and either the value or where it is. */
export interface ValueRep {
  readonly type: number;
  readonly isArray: boolean;
  readonly isInlined: boolean;
  readonly isCompressed: boolean;
  readonly isArrayEdit: boolean;
  readonly payload: number;
}

export function readRep(cursor: Cursor): ValueRep {
  const payload = cursor.uint32() + cursor.uint16() * 2 ** 32;
  const type = cursor.uint8();
  const flags = cursor.uint8();
  return {
    type,
    payload,
    isArray: (flags & 0x80) !== 0,
    isInlined: (flags & 0x40) !== 0,
    isCompressed: (flags & 0x20) !== 0,
    isArrayEdit: (flags & 0x10) !== 0,
  };
}

/** The tables of a crate file, to which its values refer. */
export class Crate {
  readonly file: Cursor;
  /** The minor version. */
  readonly version: number;
  readonly paths: PathTable;
  readonly fields: readonly { readonly name: string; readonly rep: ValueRep }[];
  /** Runs of field indices, each ended by -1. */
  readonly fieldSets: ArrayLike<number>;
  /** By path index, where each spec's run starts in `fieldSets`, and its type. */
  readonly specFieldSets: number[] = [];
  readonly specTypes: number[] = [];
  private readonly tokens: readonly string[];
  private readonly strings: ArrayLike<number>;

  constructor(
    bytes: Uint8Array,
    readonly budget: MemoryBudget,
  ) {
    this.file = Cursor.over(bytes, budget);
    const [major = 0, minor = 0, patch = 0] = this.file.from(8).bytes(3);
    if (major > 0 || minor < OLDEST_VERSION || minor > NEWEST_VERSION) {
      const supported = `0.${OLDEST_VERSION} to 0.${NEWEST_VERSION}`;
      const predicate = `is in version ${major}.${minor}.${patch} of the usdc format, and only ${supported} can be read.`;
      throw unreadable("layer-unsupported", budget.file, `${predicate} Export it as usda.`);
    }
    this.version = minor;

    const section = readSections(this.file);
    this.tokens = readTokens(section("TOKENS"));
    const strings = section("STRINGS");
    this.strings = new Uint32Array(strings.buffer(strings.int64() * 4));
    this.fields = this.readFields(section("FIELDS"));
    const sets = section("FIELDSETS");
    this.fieldSets = readCompressedInt32s(sets, sets.int64());
    this.paths = new PathTable(section("PATHS"), this.tokens);
    this.readSpecs(section("SPECS"));
  }

  token(index: number): string {
    return this.file.item(this.tokens, index, "name");
  }

  string(index: number): string {
    return this.token(this.file.item(this.strings, index, "string"));
  }

  path(index: number): Path {
    return this.paths.text(index);
  }

  private readFields(section: Cursor): Crate["fields"] {
    const names = readCompressedInt32s(section, section.int64());
    this.budget.spend(names.length * CRATE_COSTS.field);
    const reps = section.over(readCompressed(section, names.length * 8));
    return Array.from(names, (name) => ({ name: this.token(name), rep: readRep(reps) }));
  }

  private readSpecs(section: Cursor): void {
    const count = section.int64();
    const column = () => readCompressedInt32s(section, count);
    const [paths, fieldSets, types] = [column(), column(), column()];
    this.budget.spend(count * CRATE_COSTS.spec);
    // Room first, or the gaps would turn them into slow dictionaries.
    this.specFieldSets.length = count;
    this.specTypes.length = count;
    paths.forEach((path, spec) => {
      this.specFieldSets[path] = fieldSets[spec] ?? 0;
      this.specTypes[path] = types[spec] ?? 0;
    });
  }
}

/** Every name, string and asset path in a crate. */
export function crateTokens(bytes: Uint8Array, budget: MemoryBudget): string[] {
  return readTokens(readSections(Cursor.over(bytes, budget))("TOKENS"));
}

function readTokens(section: Cursor): string[] {
  const count = section.int64();
  const bytes = readCompressed(section, section.int64());
  const incomplete = () => section.fail("its list of names is incomplete");
  if (count < 0 || count > bytes.length) incomplete();
  section.budget.spend(count * CRATE_COSTS.token + bytes.length * CRATE_COSTS.tokenByte);
  // Where each byte is a character, one decoding does for all.
  const ascii = bytes.length < MAX_DECODED_AT_ONCE ? decodeUtf8(bytes) : undefined;
  if (ascii?.length === bytes.length) {
    const all = ascii.split("\0", count + 1);
    return all.length > count ? all.slice(0, count) : incomplete();
  }
  const tokens: string[] = [];
  for (let start = 0; tokens.length < count; ) {
    const end = bytes.indexOf(0, start);
    if (end < 0) incomplete();
    tokens.push(decodeUtf8OrLegacy(bytes.subarray(start, end)));
    start = end + 1;
  }
  return tokens;
}

function readSections(file: Cursor): (name: string) => Cursor {
  const contents = file.from(file.from(16).int64());
  const sections = new Map(
    contents.list(() => {
      const name = String.fromCharCode(...contents.bytes(16)).replace(/\0.*/s, "");
      const start = contents.int64();
      file.from(start).bytes(contents.int64());
      return [name, file.from(start)];
    }),
  );
  return (name) => sections.get(name) ?? file.fail(`its ${name} section is missing`);
}
