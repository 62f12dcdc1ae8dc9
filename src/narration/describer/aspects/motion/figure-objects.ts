import { type Bounds, boundsAt, scatter } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";

/** An object is more than a figure and what it holds if it is this many times as large as the skin. */
const MAX_SIZE = 1.75;
const MAX_MEASURED = 100;

/** The gprims that one skeleton bends, and the objects that they belong to. */
export interface Rig {
  readonly skeleton: Prim;
  readonly gprims: Prim[];
  readonly objects: Set<Prim>;
}

const isAtOrUnder = (prim: Prim, top: Prim): boolean => prim === top || prim.path.startsWith(`${top.path}/`);

function diagonalOfAll(all: readonly (Bounds | null)[]): number {
  const known = all.filter((bounds) => bounds !== null);
  const side = (axis: number) =>
    Math.max(...known.map(({ max }) => max[axis] ?? 0)) - Math.min(...known.map(({ min }) => min[axis] ?? 0));
  return known.length > 0 ? Math.hypot(side(0), side(1), side(2)) : 0;
}

/**
 * Finds the object that is a rig's figure: the nearest named one that holds its body and its clothes. There is none where that is
 * a whole room, which must not be said to walk. `drawnIn` gives the children of a prim that hold something drawn.
 */
export function figureFinder(
  { objectIndex, timeline }: Context,
  rigs: readonly Rig[],
  drawnIn: (prim: Prim) => readonly Prim[],
) {
  const boundsOf = boundsAt(timeline.start);
  function wholeOf({ objects }: Rig): Prim | undefined {
    let [whole]: Iterable<Prim | undefined> = objects;
    for (const object of objects)
      while (whole && !isAtOrUnder(object, whole)) whole = objectIndex.wholeOf(whole);
    return whole && objectIndex.isUnnamed(whole) ? objectIndex.wholeOf(whole) : whole;
  }
  const wholes = new Map(rigs.map((rig) => [rig, wholeOf(rig)]));
  const claims = new Map<Prim | undefined, number>();
  for (const whole of wholes.values()) claims.set(whole, (claims.get(whole) ?? 0) + 1);

  function holdsOnlyRig(whole: Prim, { skeleton, gprims }: Rig): boolean {
    let at = whole;
    while (!at.isA("SkelRoot") && isAtOrUnder(skeleton, at)) {
      const [only, other] = drawnIn(at);
      if (other && !isInSkelRoot(at)) return false;
      if (!only || other) break;
      at = only;
    }
    // A SkelRoot's own bounds are only those of its joints, so its parts are measured.
    const [skin, parts] = [scatter(gprims, MAX_MEASURED).map(boundsOf), objectIndex.partsOf(whole)];
    if (parts.length > MAX_MEASURED) return false;
    return diagonalOfAll([...skin, ...parts.map(boundsOf)]) <= MAX_SIZE * diagonalOfAll(skin);
  }

  return (rig: Rig): Prim | undefined => {
    const whole = wholes.get(rig);
    if (!whole || objectIndex.partsOf(whole).length === 0) return whole;
    return claims.get(whole) === 1 && holdsOnlyRig(whole, rig) ? whole : undefined;
  };
}

const isInSkelRoot = ({ parent }: Prim): boolean =>
  parent !== undefined && (parent.isA("SkelRoot") || isInSkelRoot(parent));
