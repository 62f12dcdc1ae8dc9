import type { TimeCode } from "../usd/index.ts";
import type { Occurrence } from "./space/occurrences.ts";
import { instanceIndicesAt, placementsAt } from "./space/placement.ts";
import type { Places } from "./types.ts";

/** Packs where numbered items stand at one time into arrays that can be given away. */
export function placesAt(time: TimeCode): (placed: ReadonlyMap<number, Occurrence>) => Places {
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
    const matrices = new Float64Array(each.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const own of each) {
      matrices.set(own, at);
      at += own.length;
    }
    const counts = Uint32Array.from(each, ({ length }) => length / 16);
    return { items: Uint32Array.from(placed.keys()), counts, matrices, instances };
  };
}
