import type { Region } from "../voxels/regions.ts";
import type { Body, Section } from "../voxels/sections.ts";

/** What an object stands on. */
export interface Supports {
  readonly kind: "legs" | "feet" | "wheels";
  readonly count: number;
  /** The level at which they join the rest. */
  readonly top: number;
  /** Their sections, half-way up. */
  readonly parts: readonly Region[];
}

const MAX_SUPPORTS = 8;

const overlap = (a: Region, b: Region) =>
  a.spans.every(
    ({ middle, size }, i) =>
      2 * Math.abs(middle - (b.spans[i]?.middle ?? 0)) < size + (b.spans[i]?.size ?? 0) + 1,
  );

/** Follows each of the parts of one section through the next ones, for as long as they all stay apart. */
export function columnsOf(levels: readonly Section[], from: number): Region[][] {
  const columns = (levels[from]?.parts ?? []).map((part) => [part]);
  for (const { parts } of levels.slice(from + 1)) {
    const next = columns.map((column) => parts.find((part) => overlap(part, column.at(-1) as Region)));
    if (next.includes(undefined) || new Set(next).size < columns.length) break;
    for (const [i, part] of next.entries()) columns[i]?.push(part as Region);
  }
  return columns;
}

/** A wheel's section keeps its thickness, and lengthens both ways as a circle's chord does. */
function isWheel({ sides, count }: Body, column: readonly Region[], from: number, along: 0 | 1): boolean {
  const [cell, rise] = [sides[along === 0 ? 0 : 2] / count, sides[1] / count];
  const [first, last] = [column[0], column.at(-1)];
  if (!first || !last || column.length < 3) return false;
  const chordOf = (part: Region) => (part.spans[along].size - 1) * cell;
  const height = (from + column.length) * rise;
  const widest = Math.max(...column.map(chordOf));
  const radius = height > widest / 2 ? widest / 2 : (widest ** 2 / 4 + height ** 2) / (2 * height);
  const thicknessOf = (part: Region) => part.spans[along === 0 ? 1 : 0].size;
  const isRound = column.every((part, i) => {
    const top = Math.min(radius, (from + i + 1) * rise);
    const isAbove = (from + i) * rise > 1.3 * radius;
    const isChord = Math.abs(chordOf(part) - 2 * Math.sqrt(top * (2 * radius - top))) < 0.3 * radius + cell;
    return isAbove || (isChord && Math.abs(part.spans[along].middle - last.spans[along].middle) <= 1);
  });
  const thickness = thicknessOf(last) * (sides[along === 0 ? 2 : 0] / count);
  const isFlatSided = thicknessOf(first) >= 0.7 * thicknessOf(last) - 0.5;
  const grows = widest >= chordOf(first) + 1.5 * cell && widest > 1.25 * chordOf(first);
  return isRound && grows && isFlatSided && thickness < 1.7 * radius && radius < 0.55 * sides[1];
}

/** Wheels are at one height, in pairs across the length or one behind the other. */
function areWheels(body: Body, columns: readonly Region[][], from: number): boolean {
  const places = columns.map((column) => column[0]?.spans[0].middle ?? 0);
  const isSpread = Math.max(...places) - Math.min(...places) > 0.35 * body.count;
  return isSpread && columns.every((column) => isWheel(body, column, from, 0));
}

/** Whether many supports stand in close pairs, which may each be the two struts of one leg. */
function areDoubled({ sides }: Body, parts: readonly Region[]): boolean {
  const distance = ({ spans: a }: Region, { spans: b }: Region) =>
    Math.hypot((a[0].middle - b[0].middle) * sides[0], (a[1].middle - b[1].middle) * sides[2]);
  return (
    parts.length >= 6 &&
    parts.every((part) => {
      const [, nearest = 0, next = 0] = parts.map((other) => distance(part, other)).sort((a, b) => a - b);
      return nearest < 0.4 * next;
    })
  );
}

function supportsFrom(body: Body, from: number): Supports | undefined {
  const { levels, count, sides } = body;
  const columns = columnsOf(levels, from);
  const height = columns[0]?.length ?? 0;
  const top = from + height;
  const parts = columns.flatMap((column) => column[height >> 1] ?? []);
  if (columns.length < 2 || columns.length > MAX_SUPPORTS || height < 3) return undefined;
  // They must hold up one thing: two objects that stand side by side are not legs.
  const isHeld = levels
    .slice(top)
    .some(({ parts: [main] }) => main && parts.every((part) => overlap(part, main)));
  const found = { count: columns.length, top, parts };
  if (!isHeld) return undefined;
  if (areWheels(body, columns, from)) return { ...found, kind: "wheels" };

  const areas = parts.map(({ area }) => area);
  const widest = Math.max(...levels.slice(top).map(({ whole }) => whole?.area ?? 0));
  const share = areas.reduce((a, b) => a + b) / widest;
  const areAlike = Math.max(...areas) < 3 * Math.min(...areas) + 4;
  // Anything else that comes nearly as low may be one more leg, lifted.
  const isClear = levels
    .slice(from, from + Math.ceil(height / 2))
    .every((level) => level.parts.length === columns.length);
  // Drips and tassels also hang lowest, but nothing could stand on them.
  const isBalanced = ([0, 1] as const).every((i) => {
    const places = parts.map(({ spans }) => spans[i].middle / count);
    return Math.min(...places) < 0.7 && Math.max(...places) > 0.3;
  });
  if (!isBalanced || (columns.length === 2 && sides[1] < 0.5 * sides[2])) return undefined;
  if (!areAlike || !isClear || share > (columns.length === 2 ? 0.85 : 0.55)) return undefined;
  const thickness = Math.max(
    ...parts.map(({ spans: [u, v] }) => Math.max((u.size - 1) * sides[0], (v.size - 1) * sides[2])),
  );
  if (areDoubled(body, parts)) return undefined;
  if (top * sides[1] > 1.1 * thickness && top >= 0.12 * count) return { ...found, kind: "legs" };
  return columns.length > 2 && share < 0.15 ? { ...found, kind: "feet" } : undefined;
}

/** Legs, feet or wheels. They are counted a little above the ground too, since one may not quite reach it. */
export function supportsOf(body: Body): Supports | undefined {
  if (body.isScan || body.sides[1] < 0.12 * body.sides[0]) return undefined;
  const counts = body.levels.slice(0, 3).map(({ parts }) => parts.length);
  const from = counts.indexOf(Math.max(...counts));
  return supportsFrom(body, from) ?? (counts[2] !== counts[from] ? supportsFrom(body, 2) : undefined);
}
