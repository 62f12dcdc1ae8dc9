import type { Phrases } from "../../catalogues/phrases.ts";
import { FRONT, type Lattice, type LatticeAxis, type Pattern, RIGHT, UP } from "./patterns/types.ts";
import type { Arrangement } from "./types.ts";

const DIRECTION_NAMES = ["across", "up", "deep"] as const;

/** A grid's rows are level. On the ground they run from left to right, unless there are just two long ones. */
export function rowsAndColumnsOf({ axes }: Lattice): readonly LatticeAxis[] {
  const hasTwoLongRows =
    axes.length === 2 &&
    axes.every(({ direction, count }) =>
      direction === RIGHT ? count === 2 : direction === FRONT && count > 2,
    );
  const order = hasTwoLongRows ? [RIGHT, FRONT] : [UP, FRONT, RIGHT];
  return axes.toSorted((a, b) => order.indexOf(a.direction) - order.indexOf(b.direction));
}

function latticePhrase({ text }: Phrases, lattice: Lattice, { members, spansWhole }: Arrangement): string {
  const [first, second, third] = rowsAndColumnsOf(lattice);
  const { form } = lattice;
  const direction = DIRECTION_NAMES[first?.direction ?? RIGHT];
  if (!first || !second) {
    if (form === "stacked") return text("arrangement.stack");
    if (members.length > 2) return text("arrangement.row", { form, direction });
    return text(spansWhole && direction === "across" ? "arrangement.mirrored" : "arrangement.pair", {
      direction,
    });
  }
  if (third)
    return text("arrangement.block", { layers: first.count, rows: second.count, columns: third.count });
  if (first.count * second.count > 4)
    return text("arrangement.grid", { rows: first.count, columns: second.count, direction });
  return text(spansWhole ? "arrangement.eachCorner" : "arrangement.corners", { form, direction });
}

function plainPhrase(phrases: Phrases, arrangement: Arrangement): string {
  const { pattern, members } = arrangement;
  if (pattern.kind === "lattice") return latticePhrase(phrases, pattern, arrangement);
  if (pattern.kind !== "clusters")
    return phrases.text(`arrangement.${members.length === 3 ? "triangle" : pattern.kind}`, {
      lie: pattern.lie,
    });
  const [each = 0, ...others] = new Set(pattern.counts);
  return phrases.text("arrangement.clusters", {
    count: pattern.counts.length,
    each: others.length > 0 ? 0 : each,
  });
}

function exceptionsOf({ text }: Phrases, pattern: Pattern): string[] {
  if (pattern.kind === "clusters") return [];
  const central = [...pattern.strays.values()].filter((way) => way === "centre").length;
  const isRow = pattern.kind === "lattice" && pattern.axes.length === 1;
  const counts = [
    ["arrangement.gaps", pattern.gaps],
    [isRow ? "arrangement.outOfLine" : "arrangement.outOfPlace", pattern.strays.size - central],
    ["arrangement.central", central],
  ] as const;
  return counts.flatMap(([key, count]) => (count > 0 ? text(key, { count }) : []));
}

/** "in a row from left to right, with one out of line". */
export function patternPhrase(phrases: Phrases, arrangement: Arrangement): string {
  const { oddSize } = arrangement;
  const exceptions = [
    ...exceptionsOf(phrases, arrangement.pattern),
    ...(oddSize ? [phrases.text("arrangement.oddSize", { size: oddSize.size })] : []),
  ];
  const pattern = plainPhrase(phrases, arrangement);
  return exceptions.length > 0
    ? phrases.text("arrangement.except", { pattern, exceptions: phrases.list(exceptions) })
    : pattern;
}
