import type { Vector3 } from "../../../../../scene/index.ts";
import { cropped } from "../voxels/crop.ts";
import { type Body, bodyOf, type Section } from "../voxels/sections.ts";
import { HEIGHT, LENGTH } from "../voxels/voxels.ts";
import { columnsOf } from "./supports.ts";

/** Something slight that sticks out of a body, and would hide its form: a handle, a spout or a stalk. */
export type Appendage = "loop" | "loops" | "arm" | "arms" | "loopAndArm" | "tip";

export interface Trimmed {
  readonly body: Body;
  readonly appendage: Appendage;
}

/** The body without what sticks out at the ends of its length. */
export function withoutHandles(body: Body): Trimmed | undefined {
  const { count, silhouettes, isScan } = body;
  const { cells } = silhouettes[1].mask;
  const widths = Array.from({ length: count }, (_, x) => {
    let width = 0;
    for (let at = x; at < cells.length; at += count) width += cells[at] ?? 0;
    return width / count;
  });
  const [from, to] = [
    widths.findIndex((width) => width > 0.38),
    widths.findLastIndex((width) => width > 0.38) + 1,
  ];
  const isLoopAt = (first: number, end: number) =>
    !isScan &&
    [silhouettes[1], silhouettes[2]].some(({ holes }) =>
      holes.some(
        ({ area, spans: [{ middle, size }] }) =>
          area >= 6 && middle + size / 4 > first && middle - size / 4 < end,
      ),
    );
  const ends = [
    [0, from],
    [to, count],
  ].flatMap(([first = 0, end = 0]) =>
    end - first >= (isLoopAt(first, end) ? 0.06 : 0.12) * count ? [isLoopAt(first, end)] : [],
  );
  const trimmed =
    ends.length > 0 &&
    to - from >= 0.35 * count &&
    bodyOf(cropped(body, LENGTH, Math.max(0, from - 1), to + 1));
  if (!trimmed) return undefined;
  const [first, second] = ends;
  const both = first !== second ? "loopAndArm" : first ? "loops" : "arms";
  return { body: trimmed, appendage: second === undefined ? (first ? "loop" : "arm") : both };
}

/** The body without something small on top of it. */
export function withoutTip(body: Body): Trimmed | undefined {
  const areas = body.levels.map(({ whole }) => whole?.area ?? 0);
  const most = Math.max(...areas);
  const to = areas.findLastIndex((area) => area > 0.14 * most) + 1;
  const tip = areas.slice(to).sort((a, b) => a - b);
  const isSmall =
    tip.length >= 3 && tip.length <= 0.3 * body.count && (tip[tip.length >> 1] ?? 0) < 0.07 * most;
  // A faceted ball's pole is small too, but widens no faster below its last levels than within them.
  const width = (level: number) => Math.sqrt(areas[level] ?? 0);
  const isDistinct =
    (width(to - 3) - width(to)) / 3 > (1.3 * (width(to) - width(body.count - 1))) / (tip.length - 1);
  const isSeveral = body.levels.slice(to).filter(({ parts }) => parts.length > 2).length > tip.length / 2;
  const trimmed = isSmall && isDistinct && !isSeveral && bodyOf(cropped(body, HEIGHT, 0, to));
  return trimmed ? { body: trimmed, appendage: "tip" } : undefined;
}

/** How many like parts stay apart for some way from the first section, as a fork's tines or a rabbit's ears do. The sides are those along the sections, then across them. */
export function prongsOf(sections: readonly Section[], [along, u, v]: Vector3): number | undefined {
  const columns = columnsOf(sections, 2);
  const length = columns[0]?.length ?? 0;
  const areas = columns.map((column) => column[length >> 1]?.area ?? 0);
  const most = Math.max(...sections.map(({ whole }) => whole?.area ?? 0));
  const isClear = sections.slice(2, 2 + 0.8 * length).every(({ parts }) => parts.length === columns.length);
  const isJoined = sections.slice(2 + length, 5 + length).some(({ parts }) => parts.length === 1);
  const areSlight = Math.max(...areas) < Math.min(2 * Math.min(...areas), 0.25 * most);
  const thickness = Math.max(
    ...columns.flatMap(
      (column) => column[length >> 1]?.spans.map(({ size }, i) => size * (i === 0 ? u : v)) ?? [],
    ),
  );
  const isLong =
    (length + 2) * along > 0.8 * thickness &&
    length >= 0.1 * sections.length &&
    length < 0.5 * sections.length;
  return columns.length > 1 && columns.length <= 6 && isLong && isClear && isJoined && areSlight
    ? columns.length
    : undefined;
}
