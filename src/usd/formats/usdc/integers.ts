import type { Cursor } from "./cursor.ts";
import { BEST_RATIO, readCompressed } from "./lz4.ts";

// Integers are stored as differences: the commonest one, then a two-bit code for each number, then the
// other differences in the widths that their codes give.

function readDifferences(file: Cursor, count: number, widths: readonly number[], width: number) {
  file.require(count / 4 / BEST_RATIO);
  file.allowance.spend(count * width);
  const start = width + Math.ceil(count / 4);
  const bytes = readCompressed(file, start + count * width);
  const codeAt = (index: number) => ((bytes[width + (index >> 2)] ?? 0) >> ((index & 3) * 2)) & 3;
  let end = start;
  for (let index = 0; index < count && end <= bytes.length; index++) end += widths[codeAt(index)] ?? 0;
  if (end > bytes.length) file.fail("a list of numbers is incomplete");
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), start, codeAt };
}

export function readCompressedInt32s(file: Cursor, count: number): Int32Array<ArrayBuffer> {
  const { view, start, codeAt } = readDifferences(file, count, [0, 1, 2, 4], 4);
  const common = view.getInt32(0, true);
  const values = new Int32Array(count);
  for (let index = 0, at = start, value = 0; index < count; index++) {
    const code = codeAt(index);
    if (code === 0) value += common;
    else if (code === 1) value += view.getInt8(at);
    else value += code === 2 ? view.getInt16(at, true) : view.getInt32(at, true);
    at += code === 3 ? 4 : code;
    value |= 0;
    values[index] = value;
  }
  return values;
}

export function readCompressedInt64s(file: Cursor, count: number): BigInt64Array<ArrayBuffer> {
  const { view, start, codeAt } = readDifferences(file, count, [0, 2, 4, 8], 8);
  const common = view.getBigInt64(0, true);
  const values = new BigInt64Array(count);
  for (let index = 0, at = start, value = 0n; index < count; index++) {
    const code = codeAt(index);
    if (code === 0) value += common;
    else if (code === 3) value += view.getBigInt64(at, true);
    else value += BigInt(code === 1 ? view.getInt16(at, true) : view.getInt32(at, true));
    at += code === 0 ? 0 : 1 << code;
    values[index] = value;
  }
  return values;
}
