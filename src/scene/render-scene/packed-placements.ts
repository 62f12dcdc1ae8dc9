import type { TimeCode } from "../../usd/index.ts";
import type { Occurrence } from "../space/occurrences.ts";
import { instanceIndicesAt, placementsAt } from "../space/placement.ts";
import type { Placements } from "./types.ts";

function joined(each: readonly ArrayLike<number>[]): Float64Array {
  // A large point instancer fills a batch by itself, and a copy would double its memory.
  const [first] = each;
  if (each.length === 1 && first instanceof Float64Array && first.length > 16) return first;
  const matrices = new Float64Array(each.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const own of each) {
    matrices.set(own, at);
    at += own.length;
  }
  return matrices;
}

/** Packs the world matrices of numbered items, at one time, into transferable arrays. */
export function packedPlacementsAt(time: TimeCode): (placed: ReadonlyMap<number, Occurrence>) => Placements {
  const [place, indicesOf] = [placementsAt(time), instanceIndicesAt(time)];
  return (placed) => {
    const each: ArrayLike<number>[] = [];
    const instances = new Map<number, Uint32Array>();
    let last: { occurrence: Occurrence; own: ArrayLike<number>; indices?: Uint32Array } | undefined;
    for (const [item, occurrence] of placed) {
      // The parts of one gprim come together, and stand in the same places.
      if (last?.occurrence !== occurrence) {
        last = { occurrence, own: place(occurrence), indices: indicesOf(occurrence) };
      }
      each.push(last.own);
      if (last.indices) instances.set(item, last.indices);
    }
    const matrices = joined(each);
    const counts = Uint32Array.from(each, ({ length }) => length / 16);
    return { items: Uint32Array.from(placed.keys()), counts, matrices, instances };
  };
}
