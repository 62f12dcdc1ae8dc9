import { Inflate } from "fflate";
import type { MemoryBudget } from "../decoding/memory-budget.ts";
import type { ZipEntry } from "./directory.ts";

export const BEST_DEFLATE_RATIO = 1032;
/** Small, because fflate can't be stopped within one. */
const CHUNK = 2 ** 14;
/** Twice deflate's longest block that gives nothing until it is whole. */
const MAX_BYTES_WITHOUT_OUTPUT = 2 ** 17;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Undefined unless the data has exactly the size and checksum that its entry claims. */
export function inflate(
  stored: Uint8Array,
  { size, checksum }: ZipEntry,
  budget: MemoryBudget,
): Uint8Array | undefined {
  const output = new Uint8Array(size);
  let [read, written, lastHeard] = [0, 0, 0];
  const stream = new Inflate((bytes) => {
    if (bytes.length > 0) lastHeard = read;
    if (written + bytes.length <= size) output.set(bytes, written);
    written += bytes.length;
  });
  try {
    while (read < stored.length && written <= size && read - lastHeard <= MAX_BYTES_WITHOUT_OUTPUT) {
      read += CHUNK;
      stream.push(stored.subarray(read - CHUNK, read), read >= stored.length);
    }
  } catch {
    return undefined;
  }
  // The claimed size is paid for already. Many entries that each claim too little would add up.
  budget.spend(Math.max(0, written - size));
  return written === size && crc32(output) === checksum ? output : undefined;
}
