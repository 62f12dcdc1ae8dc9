import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import type { ModelFile } from "../model-file.ts";
import { type MeshData, type PointData, PRIMVARS, type Primvar } from "./gprims.ts";
import { allocate, NumberList } from "./number-list.ts";

/** The chosen elements, each of `size` numbers. */
export function gather(budget: MemoryBudget, values: Float32Array, size: number, chosen: Int32Array) {
  const gathered = allocate(budget, Float32Array, chosen.length, size);
  for (let i = 0, to = 0; i < chosen.length; i++) {
    const from = (chosen[i] ?? 0) * size;
    for (let k = 0; k < size; k++) gathered[to++] = values[from + k] ?? 0;
  }
  return gathered;
}

/** The chosen points, with their own values. */
export function selectPoints(budget: MemoryBudget, data: PointData, chosen: Int32Array): PointData {
  const primvars: Partial<Record<(typeof PRIMVARS)[number]["name"], Primvar>> = {};
  for (const { name, size } of PRIMVARS) {
    const { interpolation, values } = data[name] ?? {};
    if (values && interpolation === "vertex")
      primvars[name] = { interpolation, values: gather(budget, values, size, chosen) };
  }
  return { points: gather(budget, data.points, 3, chosen), ...primvars };
}

/** Numbers afresh the elements that one mesh uses of a list that many may share. */
export class Renumbering {
  /** For each element, one more than its new number. All zero between calls, so that each costs only its own size. */
  private readonly numbers: Int32Array;

  constructor(
    private readonly budget: MemoryBudget,
    count: number,
  ) {
    this.numbers = allocate(budget, Int32Array, count);
  }

  /** Changes `indices` in place, and gives the elements that they now count. Undefined if they use all, as they are. */
  apply(indices: Int32Array): Int32Array | undefined {
    const { numbers } = this;
    const list = new NumberList(this.budget, Int32Array);
    for (let i = 0; i < indices.length; i++) {
      const index = indices[i] ?? 0;
      if (numbers[index] !== 0) continue;
      list.push(index);
      numbers[index] = list.length;
    }
    const used = list.array;
    const isAll = used.length === numbers.length;
    if (!isAll) for (let i = 0; i < indices.length; i++) indices[i] = (numbers[indices[i] ?? 0] ?? 0) - 1;
    for (let i = 0; i < used.length; i++) numbers[used[i] ?? 0] = 0;
    return isAll ? undefined : used;
  }
}

/** A point that no face uses isn't drawn, so it must not count towards the size. */
export function withUsedPoints(budget: MemoryBudget, mesh: MeshData, renumbering: Renumbering): MeshData {
  const used = renumbering.apply(mesh.indices);
  return used ? { ...mesh, ...selectPoints(budget, mesh, used) } : mesh;
}

export const isFinitePoint = (points: Float32Array, point: number) =>
  Number.isFinite((points[point * 3] ?? 0) + (points[point * 3 + 1] ?? 0) + (points[point * 3 + 2] ?? 0));

/** Depth cameras write NaN where they saw nothing. Undefined where every point is finite. */
export function finitePoints(budget: MemoryBudget, points: Float32Array): Int32Array | undefined {
  let count = 0;
  for (let point = 0; point * 3 < points.length; point++) if (isFinitePoint(points, point)) count++;
  if (count * 3 === points.length) return undefined;
  const finite = allocate(budget, Int32Array, count);
  for (let point = 0, to = 0; to < count; point++) if (isFinitePoint(points, point)) finite[to++] = point;
  return finite;
}

export function withFinitePoints(budget: MemoryBudget, cloud: PointData): PointData {
  const finite = finitePoints(budget, cloud.points);
  return finite ? selectPoints(budget, cloud, finite) : cloud;
}

/** Values for each face or corner, `size` numbers each. They are moved up in place when a face is dropped. */
export interface FaceValues {
  readonly isByCorner: boolean;
  readonly size: number;
  readonly values: Float32Array | Int32Array;
}

/** Drops the faces that have too few corners, or one that is nowhere. Gives how many faces and corners are left. */
export function dropBrokenFaces(
  file: ModelFile,
  { points, counts, indices }: MeshData,
  others: readonly FaceValues[] = [],
): { faces: number; corners: number } {
  const lists = [
    { isByCorner: false, size: 1, values: counts },
    { isByCorner: true, size: 1, values: indices },
    ...others,
  ];
  let [faces, corners] = [0, 0];
  for (let face = 0, first = 0; face < counts.length; face++) {
    const count = counts[face] ?? 0;
    let isSound = count >= 3;
    for (let i = first; isSound && i < first + count; i++) isSound = isFinitePoint(points, indices[i] ?? 0);
    if (isSound && faces < face) {
      for (const { isByCorner, size, values } of lists) {
        if (isByCorner) values.copyWithin(corners * size, first * size, (first + count) * size);
        else values.copyWithin(faces * size, face * size, (face + 1) * size);
      }
    }
    if (isSound) {
      faces++;
      corners += count;
    }
    first += count;
  }
  if (faces < counts.length)
    file.warn(
      "mesh-invalid",
      "has faces with fewer than three corners, or with one that is not a number. They are left out.",
    );
  return { faces, corners };
}
