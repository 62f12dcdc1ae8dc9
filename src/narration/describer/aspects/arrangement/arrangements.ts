import { vec3 } from "gl-matrix";
import { orientedBoxesAt } from "../../../../scene/appearance/index.ts";
import { runToEnd } from "../../../../scene/index.ts";
import { remembered } from "../../../../scene/traversal/inherited.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import { holdsGeometry } from "../../objects/roles.ts";
import type { Context } from "../context.ts";
import { type Member, membersAt } from "./members.ts";
import { ALIKE, findPattern } from "./patterns/find-pattern.ts";
import { median, spreadOf } from "./patterns/spacing.ts";
import { type Direction, type Extent, FRONT, type Pattern, RIGHT } from "./patterns/types.ts";
import type { Arrangement } from "./types.ts";

/** Sizes are compared exactly among no more objects than this, because that reads their points. */
const MAX_COMPARED = 100;

export interface Place {
  readonly arrangement: Arrangement;
  readonly index: number;
}

function oddAmong(sizes: readonly number[], same: number): Arrangement["oddSize"] {
  const usual = median(sizes);
  const [index, ...others] = sizes.flatMap((size, i) => (Math.abs(size / usual - 1) > same ? i : []));
  if (index === undefined || others.length > 0) return undefined;
  const ratio = (sizes[index] ?? 0) / usual;
  return ratio > 1.25 ? { index, size: "larger" } : ratio < 0.8 ? { index, size: "smaller" } : undefined;
}

/** Whether the members are set evenly about the middle of a whole, and well out towards its ends. */
function spans(members: readonly Member[], pattern: Pattern, whole: Extent | undefined): boolean {
  const reaches = (axis: Direction) => {
    const ends = members.flatMap(({ centre, sides }) =>
      [-1, 1].map((way) => centre[axis] + (way * sides[axis]) / 2),
    );
    const [span, side] = [spreadOf(ends), whole?.sides[axis] ?? 0];
    const off = Math.abs(Math.min(...ends) + span / 2 - (whole?.centre[axis] ?? 0));
    return members.length === 2 ? off < 0.02 * side : span > 0.65 * side && off < 0.1 * side;
  };
  return (
    pattern.kind === "lattice" &&
    members.length <= 4 &&
    pattern.axes.every(({ direction }) => reaches(direction))
  );
}

/** Finds the arrangements at one time, each only once. */
export function arrangementsAt({ stage, objectIndex }: Context, time: TimeCode) {
  const { extentOf, membersOf } = membersAt(stage, time);
  const orientedBoxOf = orientedBoxesAt(time);
  const sceneWidth = remembered((root) =>
    root.children.reduce((most, prim) => {
      const sides = holdsGeometry(prim) ? extentOf(prim)?.sides : undefined;
      return Math.max(most, sides?.[RIGHT] ?? 0, sides?.[FRONT] ?? 0);
    }, 0),
  );

  function oddSizeOf(members: readonly Member[]): Arrangement["oddSize"] {
    if (members.length < 4) return undefined;
    if (members.every(({ copySize }) => copySize))
      return oddAmong(
        members.map(({ copySize = 0 }) => copySize),
        0.08,
      );
    // A turned object has a larger world box, so that only tells whether to look closer.
    if (members.length > MAX_COMPARED || members.some(({ copySize }) => copySize)) return undefined;
    const rough = members.map(({ sides }) => vec3.length(sides));
    if (spreadOf(rough) < 0.15 * median(rough)) return undefined;
    return oddAmong(
      members.map(({ prim }) => Math.hypot(...(runToEnd(orientedBoxOf(prim))?.sides ?? []))),
      0.08,
    );
  }

  function arranged(members: readonly Member[]): Arrangement | undefined {
    const [first] = members;
    const whole = first && objectIndex.wholeOf(first.prim);
    // A missing layer may hold the member that fills a gap.
    if (!first || mayBeIncomplete(whole ?? stage.pseudoRoot)) return undefined;
    const pattern = findPattern(members, members.length < 5 ? 0 : sceneWidth(stage.pseudoRoot));
    if (!pattern) return undefined;
    const isPartOfMore = whole && members.length <= 4 && objectIndex.partsOf(whole).length > members.length;
    const spansWhole = !!isPartOfMore && spans(members, pattern, extentOf(whole));
    return { members, pattern, spansWhole, oddSize: oddSizeOf(members) };
  }

  const known = new WeakMap<Prim, { prims: readonly Prim[]; arrangement: Arrangement | undefined }[]>();
  function of(prims: readonly Prim[]): Arrangement | undefined {
    const [first] = prims;
    if (!first) return undefined;
    const entries = known.get(first) ?? [];
    const isSame = (others: readonly Prim[]) =>
      others === prims || (others.length === prims.length && others.every((prim, i) => prim === prims[i]));
    const entry = entries.find((each) => isSame(each.prims)) ?? {
      prims,
      arrangement: arranged(membersOf(prims)),
    };
    if (!entries.includes(entry)) known.set(first, [...entries, entry]);
    return entry.arrangement;
  }

  /** The parts of about one size, whatever they are called, as the pieces on a chessboard are. */
  function mixed(parts: readonly Prim[]): Arrangement | undefined {
    const all = membersOf(parts);
    const usual = median(all.map(({ sides }) => vec3.length(sides)));
    const alike = all.filter(({ sides }) => Math.abs(Math.log(vec3.length(sides) / usual)) < Math.log(ALIKE));
    const found = alike.length >= 4 && alike.length >= 0.75 * all.length ? arranged(alike) : undefined;
    return found?.pattern.kind === "clusters" ? undefined : found;
  }

  /** Objects that are only called boxes are no set, so one of another size that is off their pattern is no member. */
  function isStranger({ members, pattern }: Arrangement, index: number): boolean {
    const member = members[index];
    if (!member || pattern.kind === "clusters" || !pattern.strays.has(index)) return false;
    const usual = median(members.map(({ sides }) => vec3.length(sides)));
    const isOdd = Math.abs(Math.log(vec3.length(member.sides) / usual)) > Math.log(1.25);
    return isOdd && objectIndex.isUnnamed(member.prim);
  }

  /** The place of each part of a whole: among those of its name, else among all the parts. */
  const placesIn = remembered((whole) => {
    const parts = (whole.parent ? objectIndex.partsOf(whole) : objectIndex.roots).filter(holdsGeometry);
    const groups = parts.length > 1 ? objectIndex.groupsOf(parts) : [];
    const own = groups.flatMap(({ members }) => (members.length > 1 && of(members)) || []);
    const isPair = ({ members }: Arrangement) => members.length === 2;
    const all = groups.length > 1 ? mixed(parts) : undefined;
    // A bucket that stands by a grid of vases is not out of place: none of its like is in the grid.
    const strays = all?.pattern.kind === "clusters" ? undefined : all?.pattern.strays;
    const placed = new Set(all?.members.filter((_, i) => !strays?.has(i)).map(({ prim }) => prim));
    const belongs = new Set(
      groups.flatMap(({ members }) => (members.some((prim) => placed.has(prim)) ? members : [])),
    );
    const places = new Map<Prim, Place>();
    // The later ones take precedence.
    for (const arrangement of [
      ...own.filter(isPair),
      ...(all ? [all] : []),
      ...own.filter((each) => !isPair(each)),
    ]) {
      for (const [index, { prim, copySize }] of arrangement.members.entries())
        if (
          copySize === undefined &&
          (arrangement !== all || belongs.has(prim)) &&
          !isStranger(arrangement, index)
        )
          places.set(prim, { arrangement, index });
    }
    return places;
  });

  return { of, placeOf: (prim: Prim) => placesIn(objectIndex.wholeOf(prim) ?? stage.pseudoRoot).get(prim) };
}
