import type { NumberArray } from "../../sdf/value.ts";
import type { Scalar, ValueType } from "../../sdf/value-types.ts";
import { type NumberForm, readPlainNumbers } from "./plain-numbers.ts";

export const INTEGER_RANGES = {
  uchar: [0, 255],
  int: [-(2 ** 31), 2 ** 31 - 1],
  uint: [0, 2 ** 32 - 1],
} as const;

interface PlainScalar extends Pick<NumberForm, "range"> {
  readonly Storage: new (length: number) => NumberArray;
}

/** The scalars that a typed array rounds as USD does. */
const PLAIN_SCALARS: { readonly [Name in Scalar]?: PlainScalar } = {
  uchar: { Storage: Uint8Array, range: INTEGER_RANGES.uchar },
  int: { Storage: Int32Array, range: INTEGER_RANGES.int },
  uint: { Storage: Uint32Array, range: INTEGER_RANGES.uint },
  float: { Storage: Float32Array },
  double: { Storage: Float64Array },
};

/** An array of fewer characters is read into `scratch`, which saves counting its numbers first. */
const MAX_UNCOUNTED_LENGTH = 2 ** 20;
/** So few numbers are copied faster than a view of them is made. */
const FEW = 32;
let scratch = new Float64Array(0);

/** With no comments among the numbers, the commas tell how many there are. */
export function countNumbers(text: string, start: number, end: number): number {
  const body = text.slice(start + 1, end - 1).trim();
  let count = body === "" || body.endsWith(",") ? 0 : 1;
  for (let at = 0; at < body.length; at++) if (body.charCodeAt(at) === 44) count++;
  return count;
}

/** The array from the `[` at `start` to the `]` before `end`, or undefined if it needs the scanner. */
export function readPlainArray(text: string, start: number, end: number, type: ValueType) {
  const scalar = type.isMatrix ? undefined : PLAIN_SCALARS[type.scalar];
  if (!scalar) return undefined;
  const form = { size: type.size, range: scalar.range };
  if (end - start > MAX_UNCOUNTED_LENGTH) {
    const array = new scalar.Storage(countNumbers(text, start, end));
    return readPlainNumbers(text, start, form, array) === array.length ? array : undefined;
  }
  // A number and its comma take two characters at least.
  if (scratch.length * 2 < end - start) scratch = new Float64Array(end - start);
  const count = readPlainNumbers(text, start, form, scratch);
  if (count < 0) return undefined;
  const array = new scalar.Storage(count);
  if (count > FEW) array.set(scratch.subarray(0, count));
  else for (let i = 0; i < count; i++) array[i] = scratch[i] ?? 0;
  return array;
}
