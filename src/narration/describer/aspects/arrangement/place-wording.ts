import { vec3 } from "gl-matrix";
import type { Vector3 } from "../../../../scene/index.ts";
import { minus } from "../../../../scene/space/vector.ts";
import type { Phrases } from "../../catalogues/phrases.ts";
import type { Place } from "./arrangements.ts";
import { rowsAndColumnsOf } from "./pattern-wording.ts";
import { DIRECTIONS, meanOf } from "./patterns/spacing.ts";
import { type Lattice, type LatticeAxis, SIDES, UP } from "./patterns/types.ts";

const MAX_CHECKED = 500;

/** A line counted from the nearer end, as one would point it out. */
function rankOf({ direction, count, lines }: LatticeAxis, index: number) {
  const line = lines[index] ?? 0;
  const [fromLow, fromHigh] = [line + 1, count - line];
  const side = SIDES[direction][fromLow <= fromHigh ? 0 : 1];
  return {
    side: fromLow === fromHigh ? "middle" : side,
    nth: fromLow === fromHigh ? 1 : Math.min(fromLow, fromHigh),
  };
}

/** "the middle row", "the 2nd column from the left", "the top layer". */
export function lineName({ text }: Phrases, lattice: Lattice, axis: LatticeAxis, index: number): string {
  const { side, nth } = rankOf(axis, index);
  const part = lattice.axes.length === 3 ? "layer" : axis === rowsAndColumnsOf(lattice)[0] ? "row" : "column";
  return text(nth === 1 ? "arrangement.line" : "arrangement.nthLine", { side, nth, part });
}

/** "at the front left". Undefined where an offset leans three ways. */
function bearing({ text }: Phrases, offset: Vector3): string | undefined {
  const leaning = DIRECTIONS.filter((axis) => Math.abs(offset[axis]) > 0.38 * vec3.length(offset));
  const [first, second, third] = leaning
    .toSorted((a, b) => ((a + 2) % 3) - ((b + 2) % 3))
    .map((axis) => SIDES[axis][offset[axis] > 0 ? 1 : 0]);
  if (!first || third) return undefined;
  return second ? text("arrangement.corner", { first, second }) : text("arrangement.side", { side: first });
}

/** Whether a member's row has no empty place. A large grid's rows aren't checked, because each member asks. */
function isRowFull(
  { strays, gaps }: Lattice,
  { lines }: LatticeAxis,
  places: number,
  index: number,
): boolean {
  if (gaps + strays.size === 0) return true;
  const inRow =
    lines.length > MAX_CHECKED
      ? []
      : Array.from(lines).filter((row, i) => row === lines[index] && !strays.has(i));
  return inRow.length === places;
}

function whereInLattice(phrases: Phrases, lattice: Lattice, index: number): string | undefined {
  const { text } = phrases;
  const axes = rowsAndColumnsOf(lattice);
  const along = (axis: LatticeAxis) => {
    const { side, nth } = rankOf(axis, index);
    return text(nth === 1 ? "arrangement.side" : "arrangement.nth", { side, nth });
  };
  const [first, second, third] = axes;
  if (!first || !second) return first && along(first);
  if (axes.every((axis) => rankOf(axis, index).side === "middle")) return text("arrangement.centre");
  if (!third && first.count * second.count === 4)
    return text("arrangement.corner", {
      first: rankOf(first, index).side,
      second: rankOf(second, index).side,
    });
  const line = lineName(phrases, lattice, first, index);
  if (third) {
    const { side, nth } = rankOf(second, index);
    const row = text(nth === 1 ? "arrangement.line" : "arrangement.nthLine", { side, nth, part: "row" });
    return text("arrangement.inLayer", { layer: line, row, along: along(third) });
  }
  // Counting along a row with an empty place would end at another member.
  const isCounted = rankOf(second, index).nth > 1 && !isRowFull(lattice, first, second.count, index);
  return isCounted
    ? text("arrangement.inColumn", { row: line, column: lineName(phrases, lattice, second, index) })
    : text("arrangement.inRow", { row: line, along: along(second) });
}

/** "in the middle row, on the right". Undefined for a stray. */
export function whereIn(
  phrases: Phrases,
  { arrangement: { pattern, members }, index }: Place,
): string | undefined {
  if (pattern.kind === "clusters") {
    const offsets = pattern.centres.map((centre) => minus(centre, meanOf(pattern.centres)));
    const reach = Math.max(...offsets.map((offset) => vec3.length(offset)));
    const bearings = offsets.map((offset) =>
      vec3.length(offset) > reach / 3 ? bearing(phrases, offset) : undefined,
    );
    const own = bearings[pattern.clusterOf[index] ?? 0];
    return bearings.indexOf(own) === bearings.lastIndexOf(own) ? own : undefined;
  }
  if (pattern.strays.has(index)) return undefined;
  if (pattern.kind === "lattice") return whereInLattice(phrases, pattern, index);
  const [x, y, z] = minus(members[index]?.centre ?? pattern.centre, pattern.centre);
  return pattern.kind === "ring" ? bearing(phrases, [x, pattern.lie === "level" ? 0 : y, z]) : undefined;
}

function kindOf({ arrangement: { pattern, members } }: Place) {
  if (pattern.kind === "clusters") return "cluster";
  if (members.length <= 4 && (pattern.kind !== "lattice" || pattern.axes.length > 1)) return "few";
  if (pattern.kind !== "lattice") return pattern.kind;
  if (pattern.axes.length > 1) return "grid";
  if (pattern.form === "stacked") return "stack";
  if (members.length === 2) return "few";
  return pattern.axes[0]?.direction === UP && pattern.form !== "sloping" ? "column" : "row";
}

/** Whether the place is told only by sides, which a name such as "Left wheel" may give from the object's own front. */
export const isToldBySides = (place: Place) => kindOf(place) === "few";

/** `whole` names what a grid is within, where the scene may have others. */
export function placeSentences(phrases: Phrases, place: Place, whole?: string): string[] {
  const { arrangement, index } = place;
  const { pattern, members, oddSize } = arrangement;
  const [kind, where] = [kindOf(place), whereIn(phrases, place)];
  const way = pattern.kind === "clusters" ? undefined : pattern.strays.get(index);
  const count =
    pattern.kind === "clusters" ? (pattern.counts[pattern.clusterOf[index] ?? 0] ?? 0) : members.length;
  return [
    ...(way ? [phrases.text("arrangement.stray", { way, kind })] : []),
    ...(where
      ? [
          phrases.text(whole && kind === "grid" ? "arrangement.within" : "arrangement.place", {
            kind,
            where,
            count,
            whole: whole ?? "",
          }),
        ]
      : []),
    ...(oddSize?.index === index ? [phrases.text("arrangement.isOddSize", { size: oddSize.size })] : []),
  ];
}
