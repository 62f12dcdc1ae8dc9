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
import { LazySamples } from "../decoding/time-samples.ts";
import { unreadable } from "../decoding/unreadable.ts";
import { Scanner } from "../usda/scanner.ts";
import { readUntyped } from "../usda/values.ts";
import { decodeEditSteps } from "./array-edit.ts";
import { CRATE_COSTS } from "./costs.ts";
import { type Crate, readRep, type ValueRep } from "./crate.ts";
import type { Cursor } from "./cursor.ts";
import { inlinedNumbers, readCompressedNumbers, readNumbers } from "./numbers.ts";
import { readSpline } from "./spline.ts";
import { isOnlyForItsField, storedTypeName, typeNameOf } from "./type-names.ts";
import { SINCE } from "./version.ts";

type Read = (cursor: Cursor, values: ValueReader) => unknown;

const MIN_COMPRESSED_ARRAY_LENGTH = 16;
/** What the stack can take, however far the limit is raised. */
const MAX_NESTING_DEPTH = 600;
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

function vector(item: Read, cost?: number): Read {
  return (cursor, values) => cursor.list(() => item(cursor, values), cursor.int64(), cost);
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
  cursor.budget.spend(CRATE_COSTS.dictionary);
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
    cursor.budget.spend(value.length);
    const scanner = new Scanner(value, cursor.budget.file, [], 0, cursor.budget);
    const parsed = readUntyped(scanner);
    return scanner.atEnd() ? parsed : value;
  } catch (error) {
    if (error instanceof UsdError && !error.diagnostic.limit) return value;
    throw error;
  }
}

function timeSamples(cursor: Cursor, values: ValueReader): TimeSamples {
  const times = asNumbers(nested(cursor, values));
  if (cursor.follow().int64() !== times?.length) return cursor.fail("its times and samples differ in number");
  cursor.require(times.length * 8);
  cursor.budget.check("samples", times.length);
  cursor.budget.spend(times.length * CRATE_COSTS.sample);
  return new LazySamples(times, [], (index) =>
    values.readOpinion(readRep(cursor.from(cursor.at + index * 8))),
  );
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
  ["TokenVector", vector(token, CRATE_COSTS.element)],
  ["StringVector", vector(string, CRATE_COSTS.element)],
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

/** What an attribute can hold, besides the types that it can be declared with. */
const OPINIONS = new Set(["ValueBlock", "AnimationBlock", "dictionary"]);

const TEXTS = new Map<string, Read>([
  ["token", token],
  ["string", string],
  ["pathExpression", string],
  ["asset", (cursor, values) => new AssetPath(string(cursor, values))],
]);

interface Decoded {
  readonly value: unknown;
  /** With each shared part counted as often as it is used. */
  readonly cost: number;
  readonly levels: number;
}

const keyOf = (rep: ValueRep) =>
  rep.payload * 1024 + rep.type * 4 + (rep.isArrayEdit ? 2 : Number(rep.isArray));
const isWhole = (rep: ValueRep) => rep.isInlined && !rep.isArray && !rep.isArrayEdit;

/** Decodes a crate's values. A crate stores equal values once, and so they are decoded once and shared. */
export class ValueReader {
  private readonly decoded = new Map<number, Decoded>();
  /** The values that are being read, each inside the one before. */
  private readonly open = new Set<number>();
  private deepest = 0;

  constructor(readonly crate: Crate) {}

  read(rep: ValueRep): unknown {
    if (isWhole(rep)) return this.readInlined(rep);
    if (this.open.size > 0 && isOnlyForItsField(rep))
      this.crate.file.fail("a value holds one of the wrong kind");
    const known = this.decoded.get(keyOf(rep));
    if (!known) return this.decode(rep);
    // Dictionaries that each hold the next one twice would double at every level for whoever walks them.
    if (this.open.size > 0 && !ArrayBuffer.isView(known.value)) this.crate.budget.spend(known.cost);
    this.reach(this.open.size + known.levels);
    return known.value;
  }

  /** An attribute's default, or one of its samples. */
  readOpinion(rep: ValueRep): Opinion {
    const name = typeNameOf(rep);
    if (!valueType(name) && !OPINIONS.has(name))
      this.crate.file.fail("an attribute has a value of the wrong kind");
    return this.read(rep) as Opinion;
  }

  /** What a value that has been read cost. Arrays of numbers are never walked, and count for nothing. */
  costOf(rep: ValueRep): number {
    const known = isWhole(rep) ? undefined : this.decoded.get(keyOf(rep));
    return known && !ArrayBuffer.isView(known.value) ? known.cost : 0;
  }

  private decode(rep: ValueRep): unknown {
    const { open, deepest } = this;
    const { budget, file } = this.crate;
    const [key, before] = [keyOf(rep), budget.used];
    if (open.has(key)) file.fail("a value contains itself");
    try {
      this.deepest = 0;
      this.reach(open.add(key).size);
      const value = rep.isArrayEdit ? this.readArrayEdit(rep) : this.readStored(rep);
      this.decoded.set(key, { value, cost: budget.used - before, levels: this.deepest - open.size + 1 });
      budget.spend(CRATE_COSTS.listItem);
      return value;
    } finally {
      open.delete(key);
      this.deepest = Math.max(deepest, this.deepest);
    }
  }

  private reach(depth: number): void {
    const { budget } = this.crate;
    // The innermost value is not a level of its own.
    budget.check("depth", depth - 1);
    if (depth > MAX_NESTING_DEPTH)
      throw unreadable("layer-unsupported", budget.file, "is nested too deeply.");
    this.deepest = Math.max(this.deepest, depth);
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
    if (text) return cursor.list(() => text(cursor, this), count, CRATE_COSTS.element);
    const type = this.typeNamed(name);
    const isCompressed = rep.isCompressed && count >= MIN_COMPRESSED_ARRAY_LENGTH;
    const numbers = (isCompressed ? readCompressedNumbers : readNumbers)(cursor, type, count);
    if (type.scalar !== "bool") return numbers;
    cursor.budget.spend(count * CRATE_COSTS.element);
    return Array.from(numbers as Uint8Array, Boolean);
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
    return new ArrayEdit(type, this.read(literals) as Value, decodeEditSteps(words, type, cursor));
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
