import { mat4 } from "gl-matrix";
import { isFacelessMesh } from "../../../../scene/geometry/points.ts";
import {
  diagonalOf,
  type GprimInstance,
  type Matrix,
  type SpatialIndex,
  type Task,
} from "../../../../scene/index.ts";
import { Meshes } from "../../../../scene/raster/meshes.ts";
import { skinOf } from "../../../../scene/skeleton/index.ts";
import { identity, product } from "../../../../scene/space/xform-ops.ts";
import { dataKey } from "../../../../scene/traversal/inherited.ts";
import { asNumbers, type Prim, type Stage, type TimeCode } from "../../../../usd/index.ts";
import { type Features, featuresOf } from "./features/features.ts";
import { bodyOf } from "./voxels/sections.ts";
import type { Piece } from "./voxels/surface.ts";
import { voxelsOf } from "./voxels/voxels.ts";

/** An object of more gprims, or more points, than these is given no shape. */
const MAX_PIECES = 500;
const MAX_POINTS = 6_000_000;
/** In a scene with more different gprims and groups than this, only objects that are larger than all the rest are measured. */
const MAX_MEASURED = 1000;

const Z_UP_TO_Y_UP = [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1];

/** Undoes an instance's place, size and turn about the vertical, so that all its copies measure the same. */
function frameOf(stage: Stage, { matrix }: GprimInstance): Matrix {
  const upright = stage.metadata("upAxis") === "Z" ? Z_UP_TO_Y_UP : identity();
  const own = product(upright, matrix);
  const axes = [0, 4, 8].map((at) => own.slice(at, at + 3));
  const level = axes.find(([x = 0, y = 0, z = 0]) => Math.abs(y) < 0.01 * Math.hypot(x, z));
  const scale = 1 / (Math.max(...axes.map((axis) => Math.hypot(...axis))) || 1);
  const frame = identity();
  mat4.fromYRotation(frame, level ? Math.atan2(level[2] ?? 0, level[0] ?? 0) : 0);
  mat4.scale(frame, frame, [scale, scale, scale]);
  mat4.translate(frame, frame, [-(own[12] ?? 0), -(own[13] ?? 0), -(own[14] ?? 0)]);
  return product(frame, upright);
}

/** The same for instances that hold the same data, and stand the same way in a frame. */
function keyOf({ gprim, matrix }: GprimInstance, frame: Matrix): string {
  const cells = product(frame, matrix).map((cell) => Math.round(cell * 1e4));
  return `${skinOf(gprim) ? gprim.path : dataKey(gprim)} ${cells}`;
}

/** The size that leaves few enough different gprims and groups to measure. Which are asked for first plays no part. */
function* leastMeasuredSize(spatialIndex: SpatialIndex, stage: Stage): Task<number> {
  const instances = spatialIndex.of(stage.pseudoRoot);
  if (instances.length <= MAX_MEASURED) return 0;
  const sizes = new Map<string | Prim, number>();
  for (const instance of instances) {
    const { prim, box, gprim } = instance;
    const key = gprim.isInstanceProxy ? keyOf(instance, frameOf(stage, instance)) : prim;
    sizes.set(key, Math.max(sizes.get(key) ?? 0, diagonalOf(spatialIndex.boxOf(prim) ?? box)));
    for (let group = prim.parent; group && !sizes.has(group); group = group.parent) {
      if (group.children.length < 2 || group.isInstanceProxy || group.prototypeId !== undefined) continue;
      sizes.set(group, diagonalOf(spatialIndex.boxOf(group) ?? box));
    }
    yield;
  }
  const sorted = Float64Array.from(sizes.values()).sort();
  return 1.001 * (sorted.at(-MAX_MEASURED - 1) ?? 0);
}

/** Measures shapes at one time. Copies of one geometry are measured once. */
export function measurerAt(stage: Stage, time: TimeCode) {
  const meshes = new Meshes(time);
  const known = new Map<string, Features>();
  let leastSize: number | undefined;

  function pieceOf(instance: GprimInstance, matrix: Matrix): Piece[] {
    const { gprim } = instance;
    const cloud = (points: ArrayLike<number> = []) => [{ points, corners: [], matrix }];
    if (gprim.isA("Points") || isFacelessMesh(gprim, time))
      return cloud(asNumbers(gprim.get("points", time)));
    // These are a sample of the splats that are opaque enough to see.
    if (gprim.isA("ParticleField3DGaussianSplat")) return cloud(instance.triangles.points);
    const { points, parts } = meshes.quick(instance);
    return parts.length > 0 ? [{ points, corners: parts.map(({ corners }) => corners), matrix }] : [];
  }

  function* measure(instances: readonly GprimInstance[], frame: Matrix): Task<Features> {
    const pieces: Piece[] = [];
    let points = 0;
    for (const instance of instances) {
      for (const piece of pieceOf(instance, product(frame, instance.matrix))) {
        pieces.push(piece);
        points += piece.points.length / 3;
      }
      if (points > MAX_POINTS) return {};
      yield;
    }
    const voxels = yield* voxelsOf(pieces);
    const body = voxels && bodyOf(voxels);
    const features = body ? featuresOf(body) : {};
    // Separate gprims are told as parts, and a cloud is always in pieces.
    return features.form === "scattered" && (pieces.length > 1 || voxels?.isScan) ? {} : features;
  }

  return function* (spatialIndex: SpatialIndex, prim: Prim): Task<Features> {
    leastSize ??= yield* leastMeasuredSize(spatialIndex, stage);
    const box = spatialIndex.boxOf(prim);
    const instances = box && diagonalOf(box) > leastSize ? spatialIndex.of(prim) : [];
    const [first] = instances;
    if (
      !first ||
      instances.length > MAX_PIECES ||
      instances.some((each) => spatialIndex.sampled.has(each.prim))
    )
      return {};
    const frame = frameOf(stage, first);
    const key = instances.map((instance) => keyOf(instance, frame)).join();
    const features = known.get(key) ?? (yield* measure(instances, frame));
    known.set(key, features);
    return features;
  };
}
