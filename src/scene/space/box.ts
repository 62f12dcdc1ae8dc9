import type { Matrix } from "./xform-ops.ts";

export type Vector3 = readonly [number, number, number];

/** An axis-aligned box, as an `extent` holds it: the least x, y and z, then the greatest. */
export type Box = [number, number, number, number, number, number];

export const emptyBox = (): Box => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];

export const centredBox = (x: number, y: number, z: number): Box => [-x, -y, -z, x, y, z];

const isSpan = (low: number, high: number) => low <= high && low > -Infinity && high < Infinity;

/** A box that is inside out or not finite holds nothing. */
export function isEmpty(box: Box): boolean {
  return !(isSpan(box[0], box[3]) && isSpan(box[1], box[4]) && isSpan(box[2], box[5]));
}

export function padded(box: Box, by: number): Box {
  return [box[0] - by, box[1] - by, box[2] - by, box[3] + by, box[4] + by, box[5] + by];
}

/** Comparisons leave out what is not a number. */
export function stretch(box: Box, axis: number, low: number, high: number): void {
  if (low < (box[axis] ?? 0)) box[axis] = low;
  if (high > (box[axis + 3] ?? 0)) box[axis + 3] = high;
}

/** The box around points, or around balls of the given widths at them. */
export function boxAround(points: ArrayLike<number>, widths?: ArrayLike<number>): Box {
  const box = emptyBox();
  for (let point = 0; point * 3 + 2 < points.length; point++) {
    const radius = (widths?.[point] ?? 0) / 2;
    for (let axis = 0; axis < 3; axis++) {
      const at = points[point * 3 + axis] ?? 0;
      stretch(box, axis, at - radius, at + radius);
    }
  }
  return box;
}

/** Grows `box` to hold another, which must not be empty, once a matrix has moved that. */
export function enclose(box: Box, other: Box, matrix: Matrix): Box {
  for (let axis = 0; axis < 3; axis++) {
    let low = matrix[12 + axis] ?? 0;
    let high = low;
    for (let from = 0; from < 3; from++) {
      const factor = matrix[from * 4 + axis] ?? 0;
      low += factor * (other[factor < 0 ? from + 3 : from] ?? 0);
      high += factor * (other[factor < 0 ? from : from + 3] ?? 0);
    }
    stretch(box, axis, low, high);
  }
  return box;
}

export function authoredBox(extent: ArrayLike<number> | undefined): Box | undefined {
  return extent?.length === 6 ? (Array.from(extent) as Box) : undefined;
}

export function overlaps(a: Box, b: Box): boolean {
  return a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];
}

/** Grows `box` to hold another. */
export function include(box: Box, other: Box): Box {
  for (let axis = 0; axis < 3; axis++) stretch(box, axis, other[axis] ?? 0, other[axis + 3] ?? 0);
  return box;
}

export const middleOf = (box: Box): [number, number, number] => [
  (box[0] + box[3]) / 2,
  (box[1] + box[4]) / 2,
  (box[2] + box[5]) / 2,
];

export const sidesOf = (box: Box): [number, number, number] => [
  box[3] - box[0],
  box[4] - box[1],
  box[5] - box[2],
];

export const diagonalOf = (box: Box): number => Math.hypot(box[3] - box[0], box[4] - box[1], box[5] - box[2]);
