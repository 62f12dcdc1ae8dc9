import { Deferred } from "../../sdf/spec.ts";
import { AssetPath, type Dictionary, type Value } from "../../sdf/value.ts";
import { roundToHalf, type Scalar, type ValueType, valueType } from "../../sdf/value-types.ts";
import { COSTS, MemoryBudget } from "../decoding/memory-budget.ts";
import { undeferred } from "../decoding/time-samples.ts";
import { countNumbers, INTEGER_RANGES, readPlainArray } from "./numeric-arrays.ts";
import { Scanner } from "./scanner.ts";

export type Component = boolean | number | bigint | string | AssetPath;

interface ScalarSyntax {
  read(scanner: Scanner): Component;
  /** Numeric arrays are typed arrays. */
  readonly Storage?: new (
    length: number,
  ) => { [index: number]: Component };
}

const TRUTHS = new Map(
  Object.entries({ true: true, yes: true, on: true, false: false, no: false, off: false }),
);
const NUMERIC_ARRAY = /\[[\d\s.,()eE+\-infa]*\]/y;
const MIN_DEFERRED_ARRAY_LENGTH = 1024;

function readBoolean(scanner: Scanner): boolean {
  const start = scanner.at;
  const word = scanner.seesString() ? scanner.string() : scanner.match(/[a-z]+/iy);
  if (word === undefined) return scanner.number() !== 0;
  return TRUTHS.get(word.toLowerCase()) ?? scanner.expected("true or false", start);
}

function integer(least: number, most: number) {
  return (scanner: Scanner) => {
    const start = scanner.at;
    const value = Math.trunc(scanner.number()) + 0;
    return value >= least && value <= most
      ? value
      : scanner.expected(`a whole number from ${least} to ${most}`, start);
  };
}

function bigInteger(wrap: (bits: number, value: bigint) => bigint) {
  const readRounded = integer(-(2 ** 63), 2 ** 64);
  return (scanner: Scanner) => {
    const start = scanner.at;
    const value = BigInt(scanner.match(/-?0*\d{1,20}(?![\d.eE])/y) ?? readRounded(scanner));
    return wrap(64, value) === value ? value : scanner.expected("a whole number that fits in 64 bits", start);
  };
}

const text: ScalarSyntax = { read: (scanner) => scanner.string() };
const double: ScalarSyntax = { read: (scanner) => scanner.number(), Storage: Float64Array };

const SCALARS: Record<Scalar, ScalarSyntax> = {
  bool: { read: readBoolean },
  uchar: { read: integer(...INTEGER_RANGES.uchar), Storage: Uint8Array },
  int: { read: integer(...INTEGER_RANGES.int), Storage: Int32Array },
  uint: { read: integer(...INTEGER_RANGES.uint), Storage: Uint32Array },
  int64: { read: bigInteger(BigInt.asIntN), Storage: BigInt64Array },
  uint64: { read: bigInteger(BigInt.asUintN), Storage: BigUint64Array },
  half: { read: (scanner) => roundToHalf(scanner.number()), Storage: Float32Array },
  float: { read: (scanner) => Math.fround(scanner.number()), Storage: Float32Array },
  double,
  timecode: double,
  duration: double,
  string: text,
  token: text,
  pathExpression: text,
  asset: { read: (scanner) => new AssetPath(scanner.seesString() ? scanner.string() : scanner.assetPath()) },
  opaque: { read: (scanner) => scanner.fail("an opaque attribute can't have a value") },
};

/** The rest of a type name whose first word has been read. */
export function readTypeName(scanner: Scanner, word: string): string {
  if (!scanner.accept("[")) return word;
  scanner.expect("]");
  return valueType(word)?.arrayName ?? `${word}[]`;
}

/** Long numeric arrays are passed over, to be parsed when they are wanted. */
export function readValue(scanner: Scanner, type: ValueType): Value | Deferred {
  const { read, Storage } = SCALARS[type.scalar];
  if (!type.isArray && type.size === 1) return read(scanner);
  const numbers = type.isArray && Storage && scanner.sees("[") ? readNumericArray(scanner, type) : undefined;
  if (numbers) return numbers;
  if (!type.isArray) {
    scanner.budget.spend(type.size * COSTS.number);
    // An array that grew would keep room for 17.
    const tuple = new Array<Component>(type.size);
    readElement(scanner, type, tuple, 0);
    return tuple as Value;
  }
  const components: Component[] = [];
  scanner.budget.spend(COSTS.sample);
  readArray(scanner, type, components, Storage ? type.size * COSTS.number : COSTS.item);
  return toArray(components, type);
}

/** Undefined, with nothing consumed, for an array that has to be read token by token. */
function readNumericArray(scanner: Scanner, type: ValueType): Value | Deferred | undefined {
  const { text, layer, at, budget } = scanner;
  NUMERIC_ARRAY.lastIndex = at;
  if (!NUMERIC_ARRAY.test(text)) return undefined;
  const end = NUMERIC_ARRAY.lastIndex;
  if (end - at < MIN_DEFERRED_ARRAY_LENGTH) {
    const array = readPlainArray(text, at, end, type);
    if (!array) return undefined;
    scanner.enter();
    budget.spend(COSTS.sample + array.length * COSTS.number);
    budget.check("arrayLength", array.length / type.size);
    scanner.leave();
    scanner.at = end;
    return array;
  }
  scanner.at = end;
  const { limits } = budget;
  if (end - at > limits.arrayLength * type.size * 2)
    budget.check("arrayLength", countNumbers(text, at, end) / type.size);
  return new Deferred(() =>
    readLongArray(new Scanner(text, layer, [], at, new MemoryBudget(layer, limits)), type, end),
  );
}

/** The bytes that one element takes in a finished array. */
export function elementCost({ scalar, size }: ValueType): number {
  return SCALARS[scalar].Storage ? size * Float64Array.BYTES_PER_ELEMENT : COSTS.item;
}

export function toArray(components: readonly Component[], type: ValueType): Value {
  const { Storage } = SCALARS[type.scalar];
  if (!Storage) return components.slice() as Value;
  const array = new Storage(components.length);
  components.forEach((component, index) => {
    array[index] = component;
  });
  return array as Value;
}

type Sink = { [index: number]: Component };

function readLongArray(scanner: Scanner, type: ValueType, end: number): Value {
  const plain = readPlainArray(scanner.text, scanner.at, end, type);
  if (plain) {
    scanner.budget.check("arrayLength", plain.length / type.size);
    return plain;
  }
  const count = countNumbers(scanner.text, scanner.at, end);
  const array = new (SCALARS[type.scalar].Storage ?? Float64Array)(count);
  const length = readArray(scanner, type, array, 0);
  return (length === count ? array : (array as Float64Array).slice(0, length)) as Value;
}

function readArray(scanner: Scanner, type: ValueType, sink: Sink, cost: number): number {
  let length = 0;
  scanner.expect("[");
  scanner.commaSeparated(
    "]",
    () => {
      readElement(scanner, type, sink, length);
      length += type.size;
    },
    cost,
  );
  scanner.budget.check("arrayLength", length / type.size);
  return length;
}

export function readElement(scanner: Scanner, type: ValueType, sink: Sink, offset: number): void {
  const { read } = SCALARS[type.scalar];
  if (type.size === 1) {
    sink[offset] = read(scanner);
    return;
  }
  const columns = type.isMatrix ? Math.sqrt(type.size) : type.size;
  if (type.isMatrix) scanner.expect("(");
  for (let row = 0; row < type.size; row += columns) {
    if (row > 0) scanner.expect(",");
    scanner.expect("(");
    for (let column = 0; column < columns; column++) {
      if (column > 0 && !scanner.accept(",")) scanner.expected(`“,” and ${columns} numbers in all`);
      sink[offset + row + column] = read(scanner);
    }
    closeTuple(scanner);
  }
  if (type.isMatrix) closeTuple(scanner);
}

function closeTuple(scanner: Scanner): void {
  scanner.accept(",");
  scanner.expect(")");
}

export function readDictionary(scanner: Scanner): Dictionary {
  const entries = new Map<string, { type: string; value: Value }>();
  scanner.block("{", "}", () => {
    const start = scanner.at;
    const type = readTypeName(scanner, scanner.word("a type name or “}”"));
    const known =
      type === "dictionary" ? undefined : (valueType(type) ?? scanner.expected("a type name", start));
    const key = scanner.seesString() ? scanner.string() : scanner.word("a key");
    scanner.expect("=");
    entries.set(key, {
      type,
      value: known ? undeferred(readValue(scanner, known)) : readDictionary(scanner),
    });
  });
  return entries;
}

/** A value whose type nothing declares, as in a plug-in's metadata. */
export function readUntyped(scanner: Scanner): unknown {
  if (scanner.seesString()) return scanner.string();
  if (scanner.sees("@")) return new AssetPath(scanner.assetPath());
  if (scanner.sees("{")) return readDictionary(scanner);
  const close = (scanner.accept("[") && "]") || (scanner.accept("(") && ")");
  if (close) {
    const items: unknown[] = [];
    scanner.commaSeparated(
      close,
      () => scanner.budget.check("arrayLength", items.push(readUntyped(scanner))),
      COSTS.sample,
    );
    return items;
  }
  const word = scanner.match(/<[^>\n]*>|(?!inf\b|nan\b)[A-Za-z_][\w:]*/y);
  if (word === undefined) return scanner.number();
  return word === "true" || word === "false" ? word === "true" : word;
}
