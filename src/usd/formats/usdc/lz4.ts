import type { Cursor } from "./cursor.ts";

export const BEST_RATIO = 255;
const LONG_COPY = 32;
const INVALID = "its compressed data is not valid";

/** Reads a size and then OpenUSD's framing of LZ4 blocks. The result has at most `capacity` bytes. */
export function readCompressed(file: Cursor, capacity: number): Uint8Array {
  const size = file.int64();
  const input = file.over(file.bytes(size));
  if (capacity < 0) file.fail(INVALID);
  const room = Math.min(capacity, size * BEST_RATIO);
  file.budget.spend(room);
  const output = new Uint8Array(room);
  const chunks = input.uint8();
  let length = 0;
  for (let chunk = 0; chunk < Math.max(chunks, 1); chunk++) {
    const block = input.bytes(chunks === 0 ? size - 1 : input.uint32());
    length += decodeBlock(block, output.subarray(length)) ?? file.fail(INVALID);
  }
  // Room that was never written to takes no memory.
  file.budget.spend(length - room);
  return output.subarray(0, length);
}

/** Returns the number of bytes written, or undefined if the block is damaged. */
function decodeBlock(input: Uint8Array, output: Uint8Array): number | undefined {
  let read = 0;
  let written = 0;
  while (read < input.length) {
    const token = input[read++] ?? 0;
    // A length of 15 goes on in the bytes that follow, until one is less than 255.
    let literals = token >> 4;
    for (let more = literals === 15 ? 255 : 0; more === 255; literals += more) more = input[read++] ?? 0;
    if (read + literals > input.length || written + literals > output.length) return undefined;
    if (literals > LONG_COPY) output.set(input.subarray(read, read + literals), written);
    else for (let i = 0; i < literals; i++) output[written + i] = input[read + i] ?? 0;
    read += literals;
    written += literals;
    if (read === input.length) break;

    const distance = (input[read++] ?? 0) | ((input[read++] ?? 0) << 8);
    let end = written + (token & 15) + 4;
    for (let more = (token & 15) === 15 ? 255 : 0; more === 255; end += more) more = input[read++] ?? 0;
    if (distance === 0 || distance > written || end > output.length) return undefined;
    // A match may overlap its own output, and then repeats, so each copy can be twice as long as the last.
    for (const from = written - distance; end - written > LONG_COPY; ) {
      const length = Math.min(written - from, end - written);
      output.copyWithin(written, from, from + length);
      written += length;
    }
    for (; written < end; written++) output[written] = output[written - distance] ?? 0;
  }
  return written;
}
