import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import { allocate } from "../plain-mesh/number-list.ts";

const mix = (hash: number, bits: number) => {
  const product = Math.imul(hash ^ bits ^ (bits >>> 16), 0x85ebca6b);
  return Math.imul(product ^ (product >>> 13), 0xc2b2ae35);
};

/** Joins the corners that are at one place, since STL repeats them for each facet. It overwrites `corners`. */
export function weld(
  budget: MemoryBudget,
  corners: Float32Array,
): { points: Float32Array; indices: Int32Array } {
  const indices = allocate(budget, Int32Array, corners.length / 3);
  const size = 2 ** Math.ceil(Math.log2(indices.length * 1.25 + 1));
  budget.spend(size * 4);
  /** A hash table of point numbers, counted from 1. */
  const table = new Int32Array(size);
  const bits = new Int32Array(corners.buffer, corners.byteOffset, corners.length);
  // Minus zero is the same place as zero, but has other bits.
  for (let i = 0; i < corners.length; i++) if (corners[i] === 0) corners[i] = 0;
  let count = 0;
  for (let corner = 0; corner < indices.length; corner++) {
    const x = bits[corner * 3] ?? 0;
    const y = bits[corner * 3 + 1] ?? 0;
    const z = bits[corner * 3 + 2] ?? 0;
    const hash = mix(mix(mix(0, x), y), z);
    let slot = (hash ^ (hash >>> 16)) & (size - 1);
    let point = (table[slot] ?? 0) - 1;
    while (point >= 0 && (bits[point * 3] !== x || bits[point * 3 + 1] !== y || bits[point * 3 + 2] !== z)) {
      slot = (slot + 1) & (size - 1);
      point = (table[slot] ?? 0) - 1;
    }
    if (point < 0) {
      point = count++;
      table[slot] = count;
      bits[point * 3] = x;
      bits[point * 3 + 1] = y;
      bits[point * 3 + 2] = z;
    }
    indices[corner] = point;
  }
  return { points: corners.slice(0, count * 3), indices };
}
