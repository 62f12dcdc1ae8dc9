import { filled, joined, type Mask, type Region, regionsOf } from "./regions.ts";
import type { Axis, Voxels } from "./voxels.ts";

/** The axes of a section across each axis: that of its columns, then that of its rows. */
const ACROSS = [
  [2, 1],
  [0, 2],
  [0, 1],
] as const;

/** A cross-section, one cell thick. */
export interface Section {
  /** Where the surface crosses it. */
  readonly surface: Mask;
  /** With all that the surface encloses. */
  readonly solid: Mask;
  readonly parts: readonly Region[];
  readonly whole: Region | undefined;
}

/** The outline of an object seen along an axis, and the holes that can be seen through. */
export interface Silhouette {
  readonly mask: Mask;
  readonly whole: Region;
  readonly parts: readonly Region[];
  readonly holes: readonly Region[];
}

function slice({ count, cells }: Voxels, axis: Axis, level: number, into: Uint8Array): Mask {
  const [across, down] = [count ** ACROSS[axis][0], count ** ACROSS[axis][1]];
  for (let row = 0, to = 0; row < count; row++) {
    for (
      let column = 0, at = level * count ** axis + row * down;
      column < count;
      column++, to++, at += across
    )
      if (cells[at]) into[to] = 1;
  }
  return { count, cells: into };
}

export function sectionsOf(voxels: Voxels, axis: Axis): Section[] {
  return Array.from({ length: voxels.count }, (_, level) => {
    const surface = slice(voxels, axis, level, new Uint8Array(voxels.count ** 2));
    const solid = filled(surface);
    const parts = regionsOf(solid);
    return { surface, solid, parts, whole: joined(parts) };
  });
}

function silhouetteOf(voxels: Voxels, axis: Axis): Silhouette | undefined {
  const { count } = voxels;
  const mask = { count, cells: new Uint8Array(count ** 2) };
  for (let level = 0; level < count; level++) slice(voxels, axis, level, mask.cells);
  const solid = filled(mask);
  const parts = regionsOf(solid);
  const holes = regionsOf({ count, cells: solid.cells.map((cell, at) => cell - (mask.cells[at] ?? 0)) });
  const whole = joined(parts);
  return whole && { mask, whole, parts, holes };
}

/** An object as the rules see it. */
export interface Body extends Voxels {
  /** From the bottom up. */
  readonly levels: readonly Section[];
  /** From an end, from above, and from a side. */
  readonly silhouettes: readonly [Silhouette, Silhouette, Silhouette];
}

export function bodyOf(voxels: Voxels): Body | undefined {
  const [end, top, side] = ([0, 1, 2] as const).map((axis) => silhouetteOf(voxels, axis));
  return end && top && side && { ...voxels, levels: sectionsOf(voxels, 1), silhouettes: [end, top, side] };
}
