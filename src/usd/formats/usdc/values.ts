import { UsdError } from "../../diagnostic.ts";
import { ArrayEdit } from "../../sdf/array-edit.ts";
import type { Reference, TimeSamples } from "../../sdf/fields.ts";
import { type LayerOffset, NO_OFFSET } from "../../sdf/layer-offset.ts";
import { type ListEdit, ListOp } from "../../sdf/list-op.ts";
import {
  ANIMATION_BLOCKED,
  AssetPath,
  asNumbers,
  BLOCKED,
  type Dictionary,
  type Opinion,
  type Value,
} from "../../sdf/value.ts";
import { type ValueType, valueType } from "../../sdf/value-types.ts";
import { lazySamples } from "../time-samples.ts";
import { Scanner } from "../usda/scanner.ts";
import { readUntyped } from "../usda/values.ts";
import { decodeEditSteps } from "./array-edit.ts";
import { type Crate, readRep, type ValueRep } from "./crate.ts";
import type { Cursor } from "./cursor.ts";
import { inlinedNumbers, readCompressedNumbers, readNumbers } from "./numbers.ts";
import { readSpline } from "./spline.ts";
import { storedTypeName, typeNameOf } from "./type-names.ts";
import { SINCE } from "./version.ts";

type Read = (cursor: Cursor, values: ValueReader) => unknown;

const SHORTEST_COMPRESSED_ARRAY = 16;
const DEEPEST_NESTING = 200;
const IS_EXPLICIT = 1;
/** In the order in which they are stored, each with its bit in the header. */
const LIST_EDITS: readonly (readonly [ListEdit, number])[] = [
  ["explicit", 2],
  ["added", 4],
  ["prepended", 32],
  ["appended", 64],
  ["deleted", 8],
  ["ordered", 16],
];

const token = (cursor: Cursor, { crate }: ValueReader) => crate.token(cursor.uint32());
const string = (cursor: Cursor, { crate }: ValueReader) => crate.string(cursor.uint32());
const path = (cursor: Cursor, { crate }: ValueReader) => crate.path(cursor.uint32());
const layerOffset = (cursor: Cursor): LayerOffset => ({ offset: cursor.float64(), scale: cursor.float64() });
const nested: Read = (cursor, values) => values.read(readRep(cursor.follow()));

function vector(item: Read): Read {
  return (cursor, values) => cursor.list(() => item(cursor, values));
}

function listOp(item: Read): Read {
  return (cursor, values) => {
    const header = cursor.uint8();
    const present = LIST_EDITS.filter(([, bit]) => header & bit);
    const edits = Object.fromEntries(
      present.map(([edit]) => [edit, cursor.list(() => item(cursor, values))]),
    );
    return new ListOp(header & IS_EXPLICIT ? { explicit: edits.explicit ?? [] } : edits);
  };
}

function dictionary(cursor: Cursor, values: ValueReader): Dictionary {
  return new Map(
    cursor.list(() => {
      const key = string(cursor, values);
      const rep = readRep(cursor.follow());
      return [key, { type: typeNameOf(rep), value: values.read(rep) as Value }];
    }),
  );
}

function payload(cursor: Cursor, values: ValueReader): Reference {
  return {
    assetPath: string(cursor, values),
    primPath: path(cursor, values),
    layerOffset: values.crate.version >= SINCE.payloadOffsets ? layerOffset(cursor) : NO_OFFSET,
  };
}

function reference(cursor: Cursor, values: ValueReader): Reference {
  const arc = {
    assetPath: string(cursor, values),
    primPath: path(cursor, values),
    layerOffset: layerOffset(cursor),
  };
  const customData = dictionary(cursor, values);
  return customData.size > 0 ? { ...arc, customData } : arc;
}

function singlePayload(cursor: Cursor, values: ValueReader): ListOp<Reference> {
  const only = payload(cursor, values);
  return new ListOp({ explicit: only.assetPath || only.primPath ? [only] : [] });
}

/** Metadata of no known type is stored as it was written in text. */
function unregistered(cursor: Cursor, values: ValueReader): unknown {
  const value = nested(cursor, values);
  if (typeof value !== "string") return value;
  try {
    const scanner = new Scanner(value, values.crate.identifier);
    const parsed = readUntyped(scanner);
    return scanner.atEnd() ? parsed : value;
  } catch (error) {
    if (error instanceof UsdError) return value;
    throw error;
  }
}

function timeSamples(cursor: Cursor, values: ValueReader): TimeSamples {
  const times = asNumbers(nested(cursor, values));
  if (cursor.follow().int64() !== times?.length) return cursor.fail("its times and samples differ in number");
  return lazySamples(times, (index) => values.read(readRep(cursor.from(cursor.at + index * 8))) as Opinion);
}

const STORED = new Map<string, Read>([
  ["dictionary", dictionary],
  ["TokenListOp", listOp(token)],
  ["StringListOp", listOp(string)],
  ["PathListOp", listOp(path)],
  ["ReferenceListOp", listOp(reference)],
  ["PayloadListOp", listOp(payload)],
  ["IntListOp", listOp((cursor) => cursor.uint32() | 0)],
  ["UIntListOp", listOp((cursor) => cursor.uint32())],
  ["Int64ListOp", listOp((cursor) => new BigInt64Array(cursor.buffer(8))[0])],
  ["UInt64ListOp", listOp((cursor) => new BigUint64Array(cursor.buffer(8))[0])],
  ["UnregisteredValueListOp", listOp(unregistered)],
  ["PathVector", vector(path)],
  ["TokenVector", vector(token)],
  ["StringVector", vector(string)],
  ["DoubleVector", (cursor) => new Float64Array(cursor.buffer(cursor.int64() * 8))],
  ["LayerOffsetVector", vector(layerOffset)],
  ["Relocates", vector((cursor, values) => ({ source: path(cursor, values), target: path(cursor, values) }))],
  [
    "VariantSelectionMap",
    (cursor, values) => new Map(cursor.list(() => [string(cursor, values), string(cursor, values)])),
  ],
  ["TimeSamples", timeSamples],
  ["Payload", singlePayload],
  ["Value", nested],
  ["UnregisteredValue", unregistered],
  ["Spline", (cursor, values) => readSpline(cursor, () => dictionary(cursor, values))],
]);

/** Types with few values, which are stored by number. The third variability is the former `config`. */
const CHOICES = new Map<string, readonly unknown[]>([
  ["Specifier", ["def", "over", "class"]],
  ["Permission", ["public", "private"]],
  ["Variability", ["varying", "uniform", "uniform"]],
  ["ValueBlock", [BLOCKED]],
  ["AnimationBlock", [ANIMATION_BLOCKED]],
  ["dictionary", [new Map()]],
]);

const TEXTS = new Map<string, Read>([
  ["token", token],
  ["string", string],
  ["pathExpression", string],
  ["asset", (cursor, values) => new AssetPath(string(cursor, values))],
]);

/** Decodes a crate's values. A crate stores equal values once, and so they are decoded once and shared. */
export class ValueReader {
  private readonly decoded = new Map<number, unknown>();
  private depth = 0;

  constructor(readonly crate: Crate) {}

  read(rep: ValueRep): unknown {
    if (rep.isInlined && !rep.isArray && !rep.isArrayEdit) return this.readInlined(rep);
    const key = rep.payload * 1024 + rep.type * 4 + (rep.isArrayEdit ? 2 : Number(rep.isArray));
    if (this.decoded.has(key)) return this.decoded.get(key);
    try {
      if (++this.depth > DEEPEST_NESTING) this.crate.file.fail("a value contains itself");
      const value = rep.isArrayEdit ? this.readArrayEdit(rep) : this.readStored(rep);
      this.decoded.set(key, value);
      return value;
    } finally {
      this.depth--;
    }
  }

  private readInlined({ type: code, payload }: ValueRep): unknown {
    const { crate } = this;
    const name = storedTypeName(code);
    const choices = CHOICES.get(name);
    if (choices) return crate.file.item(choices, choices.length > 1 ? payload : 0, "value");
    if (name === "token") return crate.token(payload);
    if (name === "asset") return new AssetPath(crate.token(payload));
    if (TEXTS.has(name)) return crate.string(payload);
    const type = this.typeNamed(name);
    return element(inlinedNumbers(payload >>> 0, type), type);
  }

  private readStored(rep: ValueRep): unknown {
    const name = storedTypeName(rep.type);
    const cursor = this.crate.file.from(rep.payload);
    const text = TEXTS.get(name);
    if (!rep.isArray) {
      const read = STORED.get(name) ?? text;
      if (read) return read(cursor, this);
      const type = this.typeNamed(name);
      return element([...readNumbers(cursor, type, 1)], type);
    }

    const count = rep.payload === 0 ? 0 : this.readCount(cursor);
    if (text) return cursor.list(() => text(cursor, this), count);
    const type = this.typeNamed(name);
    const isCompressed = rep.isCompressed && count >= SHORTEST_COMPRESSED_ARRAY;
    const numbers = (isCompressed ? readCompressedNumbers : readNumbers)(cursor, type, count);
    return type.scalar === "bool" ? [...numbers].map(Boolean) : numbers;
  }

  private readArrayEdit(rep: ValueRep): ArrayEdit {
    const type = this.typeNamed(`${storedTypeName(rep.type)}[]`);
    const asArray = { ...rep, isArray: true, isArrayEdit: false };
    // An edit that does nothing is stored as an empty array is.
    if (rep.payload === 0) return new ArrayEdit(type, this.read(asArray) as Value, []);
    const cursor = this.crate.file.from(rep.payload);
    const literals = readRep(cursor);
    const words = this.read(readRep(cursor));
    if (
      !literals.isArray ||
      literals.isArrayEdit ||
      literals.type !== rep.type ||
      !(words instanceof BigInt64Array)
    ) {
      return cursor.fail("an array edit holds values of the wrong type");
    }
    return new ArrayEdit(type, this.read(literals) as Value, decodeEditSteps(words, cursor));
  }

  private readCount(cursor: Cursor): number {
    if (this.crate.version < SINCE.arraysWithoutRank) cursor.uint32();
    return this.crate.version < SINCE.longArrays ? cursor.uint32() : cursor.int64();
  }

  private typeNamed(name: string): ValueType {
    return valueType(name) ?? this.crate.file.fail("a value is of an unknown type");
  }
}

function element(components: readonly (number | bigint)[], type: ValueType): unknown {
  if (type.scalar === "bool") return Boolean(components[0]);
  return type.size === 1 ? components[0] : components;
}
