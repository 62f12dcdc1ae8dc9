/** A square of cells, row by row. */
export interface Mask {
  readonly count: number;
  readonly cells: Uint8Array;
}

/** The cells that something covers along one axis of a mask. */
export interface Span {
  readonly middle: number;
  readonly size: number;
}

/** Cells of a mask that are joined. */
export interface Region {
  readonly area: number;
  readonly spans: readonly [Span, Span];
  /** The first and last column of each row, or -1. */
  readonly rows: Int8Array;
}

function regionWith(area: number, rows: Int8Array): Region {
  let [left, right, first, last] = [Infinity, -1, Infinity, -1];
  for (let row = 0; row * 2 < rows.length; row++) {
    if ((rows[2 * row] ?? -1) < 0) continue;
    left = Math.min(left, rows[2 * row] ?? 0);
    right = Math.max(right, rows[2 * row + 1] ?? 0);
    first = Math.min(first, row);
    last = row;
  }
  const span = (low: number, high: number) => ({ middle: (low + high + 1) / 2, size: high - low + 1 });
  return { area, rows, spans: [span(left, right), span(first, last)] };
}

function include(rows: Int8Array, row: number, from: number, to: number): void {
  if ((rows[2 * row] ?? 0) < 0 || from < (rows[2 * row] ?? 0)) rows[2 * row] = from;
  if (to > (rows[2 * row + 1] ?? 0)) rows[2 * row + 1] = to;
}

/** Changes the cells that are joined to `start` and have its value, a run at a time. `reach` is 1 to join corners. */
function flood({ count, cells }: Mask, start: number, to: number, reach: number): Region {
  const [value, pending, rows] = [cells[start], [start], new Int8Array(2 * count).fill(-1)];
  let area = 0;
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    if (cells[at] !== value) continue;
    const row = Math.floor(at / count);
    const offset = row * count;
    let first = at - offset;
    let last = first;
    while (first > 0 && cells[offset + first - 1] === value) first--;
    while (last < count - 1 && cells[offset + last + 1] === value) last++;
    for (let column = first; column <= last; column++) cells[offset + column] = to;
    area += last - first + 1;
    include(rows, row, first, last);
    const [low, high] = [Math.max(0, first - reach), Math.min(count - 1, last + reach)];
    for (let next = offset - count; next <= offset + count; next += 2 * count) {
      if (next < 0 || next >= cells.length) continue;
      for (let i = next + low; i <= next + high; i++)
        if (cells[i] === value && (i === next + low || cells[i - 1] !== value)) pending.push(i);
    }
  }
  return regionWith(area, rows);
}

/** The regions of cells that have a value, largest first. */
export function regionsOf({ count, cells }: Mask, value = 1): Region[] {
  const copy = { count, cells: cells.slice() };
  const regions: Region[] = [];
  for (let at = copy.cells.indexOf(value); at >= 0; at = copy.cells.indexOf(value, at))
    regions.push(flood(copy, at, 255, value === 0 ? 0 : 1));
  return regions.sort((a, b) => b.area - a.area);
}

/** The mask with all that it encloses filled in. */
export function filled({ count, cells }: Mask): Mask {
  const mask = { count, cells: cells.slice() };
  for (let i = 0; i < count; i++) {
    for (const at of [i, i * count, i * count + count - 1, cells.length - 1 - i])
      if (mask.cells[at] === 0) flood(mask, at, 2, 0);
  }
  for (let at = 0; at < cells.length; at++) mask.cells[at] = mask.cells[at] === 2 ? 0 : 1;
  return mask;
}

/** Several regions as one. Undefined for none. */
export function joined(regions: readonly Region[]): Region | undefined {
  const [first, second] = regions;
  if (!first || !second) return first;
  const rows = first.rows.slice();
  for (const region of regions) {
    for (let row = 0; row * 2 < rows.length; row++)
      if ((region.rows[2 * row] ?? -1) >= 0)
        include(rows, row, region.rows[2 * row] ?? 0, region.rows[2 * row + 1] ?? 0);
  }
  return regionWith(
    regions.reduce((sum, { area }) => sum + area, 0),
    rows,
  );
}

export type Outline = "round" | "rectangular" | "triangular";

const ANGLES = [1, 2, 3, 5, 6, 7, 9, 10, 11, 13, 14, 15].map((i) => [
  Math.cos((i * Math.PI) / 8),
  Math.sin((i * Math.PI) / 8),
]);
/** Fewer cells across than this can't show a corner. */
const MIN_ACROSS = 7;

/** A triangle that lies along one side of its box: its rows lengthen steadily from nothing to the whole width. */
function isTriangle({ area, spans: [u, v], rows }: Region): boolean {
  const lengths = Array.from({ length: v.size }, (_, i) => {
    const row = v.middle - v.size / 2 + i;
    return ((rows[2 * row + 1] ?? 0) - (rows[2 * row] ?? 0) + 1) / u.size;
  });
  const isRamp = (ramp: number[]) => ramp.every((length, i) => Math.abs(length - (i + 1) / v.size) < 0.13);
  return area > 0.48 * u.size * v.size && (isRamp(lengths) || isRamp(lengths.toReversed()));
}

/** Whether a region is plainly an ellipse, a rectangle or a triangle. With `isHull`, its inside need not be filled. */
export function outlineOf(region: Region, isHull = false): Outline | undefined {
  const {
    area,
    spans: [u, v],
    rows,
  } = region;
  if (Math.min(u.size, v.size) < MIN_ACROSS) return undefined;
  // How far it reaches each way, where an ellipse reaches 1 and a rectangle's corner 1.41.
  const reaches = ANGLES.map(([cos = 0, sin = 0]) => {
    let most = -Infinity;
    for (let row = 0; row * 2 < rows.length; row++) {
      const column = rows[2 * row + (cos > 0 ? 1 : 0)] ?? -1;
      const [x, y] = [(column + 0.5 - u.middle) / (u.size - 1), (row + 0.5 - v.middle) / (v.size - 1)];
      if (column >= 0) most = Math.max(most, 2 * (x * cos + y * sin));
    }
    return most;
  });
  const share = area / (u.size * v.size);
  const slack = 0.115 + 0.8 / Math.min(u.size, v.size);
  const diagonals = reaches.filter((_, i) => i % 3 === 1);
  if (diagonals.every((reach) => reach > 1.25) && (isHull || share > 0.88)) return "rectangular";
  if (isTriangle(region)) return "triangular";
  return reaches.every((reach) => Math.abs(reach - 1) < slack) && (isHull || share > 0.68)
    ? "round"
    : undefined;
}
