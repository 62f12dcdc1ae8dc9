import type { Cursor } from "./cursor.ts";
import { BEST_RATIO, readCompressed } from "./lz4.ts";

// Integers are stored as differences: the commonest one, then a two-bit code for each number, then the
// other differences in the widths that their codes give.

const INCOMPLETE = "a list of numbers is incomplete";

function readDifferences(file: Cursor, count: number, width: number) {
  file.require(count / 4 / BEST_RATIO);
  file.budget.spend(count * width);
  const start = width + Math.ceil(count / 4);
  const bytes = readCompressed(file, start + count * width);
  if (start > bytes.length) file.fail(INCOMPLETE);
  return { bytes, start };
}

/** Fills `values`, and gives where the differences end. Any beyond the bytes are read as 0. */
function addUpInt32s(bytes: Uint8Array, start: number, values: Int32Array): number {
  const common = new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true);
  let at = start;
  let value = 0;
  for (let index = 0; index < values.length; index++) {
    const code = ((bytes[4 + (index >> 2)] ?? 0) >> ((index & 3) * 2)) & 3;
    let difference = common;
    if (code === 1) difference = ((bytes[at++] ?? 0) << 24) >> 24;
    else if (code > 1) {
      const low = (bytes[at++] ?? 0) | ((bytes[at++] ?? 0) << 8);
      difference =
        code === 2 ? (low << 16) >> 16 : low | ((bytes[at++] ?? 0) << 16) | ((bytes[at++] ?? 0) << 24);
    }
    value = (value + difference) | 0;
    values[index] = value;
  }
  return at;
}

export function readCompressedInt32s(file: Cursor, count: number): Int32Array<ArrayBuffer> {
  const { bytes, start } = readDifferences(file, count, 4);
  const values = new Int32Array(count);
  return addUpInt32s(bytes, start, values) > bytes.length ? file.fail(INCOMPLETE) : values;
}

export function readCompressedInt64s(file: Cursor, count: number): BigInt64Array<ArrayBuffer> {
  const { bytes, start } = readDifferences(file, count, 8);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const common = view.getBigInt64(0, true);
  const values = new BigInt64Array(count);
  for (let index = 0, at = start, value = 0n; index < count; index++) {
    const code = ((bytes[8 + (index >> 2)] ?? 0) >> ((index & 3) * 2)) & 3;
    const width = code === 0 ? 0 : 1 << code;
    if (at + width > bytes.length) file.fail(INCOMPLETE);
    if (code === 0) value += common;
    else if (code === 3) value += view.getBigInt64(at, true);
    else value += BigInt(code === 1 ? view.getInt16(at, true) : view.getInt32(at, true));
    at += width;
    values[index] = value;
  }
  return values;
}
