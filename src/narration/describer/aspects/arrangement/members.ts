import { intrinsicExtent } from "../../../../scene/bounds/extents.ts";
import { type Box, boundsAt, emptyBox, middleOf, sidesOf } from "../../../../scene/index.ts";
import { enclose, isEmpty } from "../../../../scene/space/box.ts";
import { occurrencesUnder } from "../../../../scene/space/occurrences.ts";
import { placementsAt } from "../../../../scene/space/placement.ts";
import { identity } from "../../../../scene/space/xform-ops.ts";
import { remembered } from "../../../../scene/traversal/inherited.ts";
import type { Prim, Stage, TimeCode } from "../../../../usd/index.ts";
import { onlyGeometryOf, roleOf } from "../../objects/roles.ts";
import type { Extent } from "./patterns/types.ts";

/** More members than this are given no pattern. */
const MAX_MEMBERS = 100_000;
/** The most gprims, over all the copies of a point instancer, that are placed. */
const MAX_PLACED = 500_000;

export interface Member extends Extent {
  /** The object, or the point instancer that it is a copy in. */
  readonly prim: Prim;
  /** For a copy, its size whichever way it is turned. */
  readonly copySize?: number;
}

/** The point instancer that is all of a prim's geometry. */
export function instancerIn(prim: Prim): Prim | undefined {
  const geometry = onlyGeometryOf(prim);
  return geometry && roleOf(geometry) === "instancer" ? geometry : undefined;
}

/** Measures what is shown at one time. */
export function membersAt(stage: Stage, time: TimeCode) {
  const boundsOf = boundsAt(time);
  const isZUp = stage.metadata("upAxis") === "Z";
  function extentOfBox(box: Box): Extent {
    const [[x, y, z], [width, a, b]] = [middleOf(box), sidesOf(box)];
    return isZUp ? { centre: [x, z, -y], sides: [width, b, a] } : { centre: [x, y, z], sides: [width, a, b] };
  }

  function extentOf(prim: Prim): Extent | undefined {
    const bounds = boundsOf(prim);
    return bounds ? extentOfBox([...bounds.min, ...bounds.max]) : undefined;
  }

  /** Undefined where there are too many, or the copies are themselves instancers. */
  const copiesOf = remembered((instancer): Member[] | undefined => {
    const [place, matrix] = [placementsAt(time), identity()];
    const byPrototype: { box: Box; size: number }[][] = [];
    let placed = 0;
    for (const occurrence of occurrencesUnder([instancer], time, () => {})) {
      const { prim, via } = occurrence;
      if (!via || !prim.isA("Gprim")) continue;
      placed += via.count;
      if (via.via || via.count > MAX_MEMBERS || placed > MAX_PLACED) return undefined;
      const extent = intrinsicExtent(prim, time);
      const [matrices, sides] = [isEmpty(extent) ? [] : place(occurrence), sidesOf(extent)];
      const copies = byPrototype[via.index] ?? [];
      byPrototype[via.index] = copies;
      for (let i = 0; i * 16 < matrices.length; i++) {
        for (let cell = 0; cell < 16; cell++) matrix[cell] = matrices[i * 16 + cell] ?? 0;
        const copy = copies[i] ?? { box: emptyBox(), size: 0 };
        copies[i] = copy;
        enclose(copy.box, extent, matrix);
        let squared = 0;
        for (let cell = 0; cell < 11; cell++) squared += ((matrix[cell] ?? 0) * (sides[cell >> 2] ?? 0)) ** 2;
        copy.size = Math.max(copy.size, Math.sqrt(squared));
      }
    }
    return byPrototype
      .flat()
      .filter(({ box }) => !isEmpty(box))
      .map(({ box, size }) => ({ ...extentOfBox(box), prim: instancer, copySize: size }));
  });

  /** A point instancer counts as its copies. None where there are too many. */
  function membersOf(prims: readonly Prim[]): Member[] {
    const members: Member[] = [];
    if (prims.length > MAX_MEMBERS) return [];
    for (const prim of prims) {
      const instancer = prims.length === 1 || roleOf(prim) === "instancer" ? instancerIn(prim) : undefined;
      const extent = instancer ? undefined : extentOf(prim);
      const own = instancer ? copiesOf(instancer) : extent ? [{ ...extent, prim }] : [];
      if (!own || members.length + own.length > MAX_MEMBERS) return [];
      for (const member of own) members.push(member);
    }
    return members;
  }

  return { extentOf, membersOf };
}
