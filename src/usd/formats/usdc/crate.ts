import type { Path } from "../../sdf/path.ts";
import { decodeUtf8OrLegacy } from "../decode-text.ts";
import { unreadable } from "../unreadable.ts";
import { Cursor } from "./cursor.ts";
import { readCompressedInt32s } from "./integers.ts";
import { readCompressed } from "./lz4.ts";
import { PathTable } from "./path-table.ts";
import { NEWEST_VERSION, SINCE } from "./version.ts";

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
  private readonly isCompressed: boolean;

  constructor(
    bytes: Uint8Array,
    readonly identifier: string,
  ) {
    this.file = Cursor.over(bytes, identifier);
    const [major = 0, minor = 0, patch = 0] = this.file.from(8).bytes(3);
    if (major > 0 || minor > NEWEST_VERSION) {
      const versions = `version ${major}.${minor}.${patch} of the usdc format, and the newest supported is 0.${NEWEST_VERSION}`;
      throw unreadable("layer-unsupported", identifier, `is in ${versions}. Export it as usda.`);
    }
    this.version = minor;
    this.isCompressed = minor >= SINCE.compressedTables;

    const sections = readSections(this.file);
    const section = (name: string) => sections.get(name) ?? this.file.fail(`its ${name} section is missing`);
    this.tokens = this.readTokens(section("TOKENS"));
    const strings = section("STRINGS");
    this.strings = strings.list(() => strings.uint32());
    this.fields = this.readFields(section("FIELDS"));
    const sets = section("FIELDSETS");
    this.fieldSets = this.isCompressed
      ? readCompressedInt32s(sets, sets.int64())
      : sets.list(() => sets.uint32() | 0);
    this.paths = new PathTable(section("PATHS"), this.tokens, minor);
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

  private readTokens(section: Cursor): string[] {
    const count = section.int64();
    const size = section.int64();
    const bytes = this.isCompressed ? readCompressed(section, size) : section.bytes(size);
    const tokens: string[] = [];
    for (let start = 0; tokens.length < count; ) {
      const end = bytes.indexOf(0, start);
      if (end < 0) section.fail("its list of names is incomplete");
      tokens.push(decodeUtf8OrLegacy(bytes.subarray(start, end)));
      start = end + 1;
    }
    return tokens;
  }

  private readFields(section: Cursor): Crate["fields"] {
    if (!this.isCompressed) {
      return section.list(() => {
        section.uint32();
        return { name: this.token(section.uint32()), rep: readRep(section) };
      });
    }
    const names = readCompressedInt32s(section, section.int64());
    const reps = section.over(readCompressed(section, names.length * 8));
    return Array.from(names, (name) => ({ name: this.token(name), rep: readRep(reps) }));
  }

  private readSpecs(section: Cursor): void {
    const count = section.int64();
    const add = (path: number, fieldSet = 0, type = 0) => {
      this.specFieldSets[path] = fieldSet;
      this.specTypes[path] = type;
    };
    if (this.isCompressed) {
      const column = () => readCompressedInt32s(section, count);
      const [paths, fieldSets, types] = [column(), column(), column()];
      for (const [spec, path] of paths.entries()) add(path, fieldSets[spec], types[spec]);
      return;
    }
    for (let spec = 0; spec < count; spec++) {
      if (this.version < SINCE.packedRecords) section.uint32();
      add(section.uint32(), section.uint32(), section.uint32());
    }
  }
}

function readSections(file: Cursor): Map<string, Cursor> {
  const contents = file.from(file.from(16).int64());
  return new Map(
    contents.list(() => {
      const name = String.fromCharCode(...contents.bytes(16)).replace(/\0.*/s, "");
      const start = contents.int64();
      contents.int64();
      return [name, file.from(start)];
    }),
  );
}
