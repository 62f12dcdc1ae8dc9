import type { NumberArray } from "../../sdf/value.ts";
import type { Scalar, ValueType } from "../../sdf/value-types.ts";
import type { Cursor } from "./cursor.ts";
import { readCompressedInt32s, readCompressedInt64s } from "./integers.ts";
import { BEST_RATIO } from "./lz4.ts";

export type Numbers = NumberArray | BigInt64Array | BigUint64Array;

interface Storage {
  readonly bytes: number;
  view(buffer: ArrayBuffer): Numbers;
  /** Floats that are all whole are stored as compressed integers. */
  fromIntegers?(integers: Int32Array): NumberArray;
}

export function halfToNumber(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction ? Number.NaN : sign * Infinity;
  return sign * (exponent ? (fraction + 0x400) * 2 ** (exponent - 25) : fraction * 2 ** -24);
}

const byte: Storage = { bytes: 1, view: (buffer) => new Uint8Array(buffer) };
const toFloats = (integers: Int32Array) => new Float32Array(integers);
const double: Storage = {
  bytes: 8,
  view: (buffer) => new Float64Array(buffer),
  fromIntegers: (integers) => new Float64Array(integers),
};

const STORAGE: { readonly [Name in Scalar]?: Storage } = {
  bool: byte,
  uchar: byte,
  int: { bytes: 4, view: (buffer) => new Int32Array(buffer) },
  uint: { bytes: 4, view: (buffer) => new Uint32Array(buffer) },
  int64: { bytes: 8, view: (buffer) => new BigInt64Array(buffer) },
  uint64: { bytes: 8, view: (buffer) => new BigUint64Array(buffer) },
  half: {
    bytes: 2,
    view: (buffer) => new Float32Array(new Uint16Array(buffer)).map(halfToNumber),
    fromIntegers: toFloats,
  },
  float: { bytes: 4, view: (buffer) => new Float32Array(buffer), fromIntegers: toFloats },
};

const storageOf = (type: ValueType) => STORAGE[type.scalar] ?? double;

/** Reads `count` elements as they lie. */
export function readNumbers(cursor: Cursor, type: ValueType, count: number): Numbers {
  const { bytes, view } = storageOf(type);
  cursor.requireArray(count, type.size * bytes);
  // Halves are kept as floats.
  if (type.scalar === "half") cursor.budget.spend(count * type.size * 2);
  const numbers = view(cursor.buffer(count * type.size * bytes));
  if (type.isQuaternion) moveRealPartFirst(numbers as NumberArray);
  return numbers;
}

function moveRealPartFirst(numbers: NumberArray): void {
  for (let at = 0; at < numbers.length; at += 4) {
    const real = numbers[at + 3] ?? 0;
    numbers.copyWithin(at + 1, at, at + 3);
    numbers[at] = real;
  }
}

export function readCompressedNumbers(cursor: Cursor, type: ValueType, count: number): Numbers {
  const { bytes, view, fromIntegers } = storageOf(type);
  if (type.size > 1 || bytes === 1) cursor.fail("a list of numbers is compressed in an unknown way");
  cursor.requireArray(count, 1 / 4 / BEST_RATIO);
  if (!fromIntegers)
    return view((bytes === 8 ? readCompressedInt64s : readCompressedInt32s)(cursor, count).buffer);

  if (bytes === 8) cursor.budget.spend(count * 4);
  const method = String.fromCharCode(cursor.uint8());
  if (method === "i") return fromIntegers(readCompressedInt32s(cursor, count));
  if (method !== "t") cursor.fail("a list of numbers is compressed in an unknown way");
  const table = readNumbers(cursor, type, cursor.uint32()) as NumberArray;
  const indices = readCompressedInt32s(cursor, count);
  const numbers = fromIntegers(indices);
  for (let at = 0; at < count; at++) numbers[at] = cursor.item(table, indices[at] ?? 0, "number");
  return numbers;
}

const inlined = new DataView(new ArrayBuffer(4));

/** The components of a value that was small or simple enough to fit in 32 bits. */
export function inlinedNumbers(bits: number, type: ValueType): (number | bigint)[] {
  inlined.setUint32(0, bits, true);
  const { scalar, size } = type;
  const components = (at: (index: number) => number) => Array.from({ length: size }, (_, index) => at(index));
  if (scalar === "half" && size <= 2)
    return components((index) => halfToNumber(inlined.getUint16(index * 2, true)));
  if (type.isMatrix) {
    const step = Math.sqrt(size) + 1;
    return components((index) => (index % step === 0 ? inlined.getInt8(index / step) : 0));
  }
  if (size > 1) return components((index) => inlined.getInt8(index));
  if (storageOf(type).fromIntegers) return [inlined.getFloat32(0, true)];
  const whole = scalar === "int" || scalar === "int64" ? bits | 0 : bits;
  return [storageOf(type).bytes === 8 ? BigInt(whole) : whole];
}
