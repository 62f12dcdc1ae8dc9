import type { Prim, TimeCode } from "../../usd/index.ts";
import { identity } from "../space/xform-ops.ts";
import type { GprimInstance } from "../spatial-index/gprim-instance.ts";
import type { SpatialIndex } from "../spatial-index/spatial-index.ts";
import type { Task } from "../traversal/task.ts";
import { emptyLayer, type Layer, NO_ID, type Size, TriangleFiller } from "./layer.ts";
import { type Mesh, Meshes } from "./meshes.ts";
import { cornersOf, pictureBoundsOf, type View } from "./view.ts";

export interface RasterOptions extends Size {
  /** Draws every face from both sides, and glass as if it were opaque: the shape, rather than the picture. */
  readonly isSolid?: boolean;
  /** Builds meshes as the viewport does, which is slower. Colours and smooth normals need it. */
  readonly isDetailed?: boolean;
  /** The largest instances are drawn first. Once they have had this many triangles, the rest are drawn as boxes. */
  readonly maxTriangles?: number;
}

/** A picture of ids and depths. Its own layer has the nearest opaque surfaces. */
export interface Raster extends Size, Layer {
  readonly view: View;
  /** By id: those that may be in the picture, whether or not a pixel shows them. */
  readonly instances: readonly GprimInstance[];
  /** By id. Undefined for an instance that was drawn as its box. */
  readonly meshes: readonly (Mesh | undefined)[];
  /** The nearest glass in front of the opaque surfaces. */
  readonly glass: Layer;
  /** False where boxes stood in for meshes beyond the budget, or a sample for a point instancer's copies. */
  readonly isExact: boolean;
}

const MAX_TRIANGLES = 2_000_000;
/** Reading a mesh costs about as much as drawing this many triangles, however few it has. */
const TRIANGLES_PER_READ = 400;
/** An instance that is no more pixels across than this is drawn as its box, so that its mesh isn't read. */
const TINY = 1.5;
/** Outward faces, over the corners that `cornersOf` gives. */
const BOX = [
  0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5,
];

/** Draws what a spatial index holds, with no DOM or GPU. Keep one for several views, because it keeps the meshes. */
export class Rasterizer {
  private readonly meshes: Meshes;

  constructor(
    readonly spatialIndex: SpatialIndex,
    time: TimeCode,
  ) {
    this.meshes = new Meshes(time);
  }

  /** The triangles that an instance is drawn with. */
  meshOf(instance: GprimInstance): Mesh {
    return this.meshes.quick(instance);
  }

  /** Draws a prim and its descendants alone (the pseudo-root for the whole stage), or the given instances. */
  *draw(subject: Prim | readonly GprimInstance[], view: View, options: RasterOptions): Task<Raster> {
    const { width, height, isSolid = false, isDetailed = false, maxTriangles = MAX_TRIANGLES } = options;
    const all = "path" in subject ? this.spatialIndex.of(subject) : subject;
    const drawn = yield* largestFirst(all, view, options);
    const [opaque, glass] = [emptyLayer(options), emptyLayer(options)];
    const filler = new TriangleFiller(view, options);
    const meshes: (Mesh | undefined)[] = [];
    const read = new Set<Prim>();
    let spent = 0;
    let isExact = true;
    for (const [id, { instance, pixels }] of drawn.entries()) {
      const isOverBudget = pixels > TINY && spent > maxTriangles;
      if (isOverBudget || this.spatialIndex.sampled.has(instance.prim)) isExact = false;
      if (isOverBudget || pixels <= TINY) {
        meshes.push(undefined);
        yield* filler.setPoints(cornersOf(instance.box).flat(), identity());
        yield* filler.draw({ layer: opaque, id, corners: BOX, first: 0, isDoubleSided: false });
        continue;
      }
      if (!read.has(instance.gprim)) spent += TRIANGLES_PER_READ;
      read.add(instance.gprim);
      const mesh = isDetailed ? this.meshes.full(instance) : this.meshes.quick(instance);
      meshes.push(mesh);
      yield* filler.setPoints(mesh.points, instance.matrix);
      let first = 0;
      for (const { corners, isGlass } of mesh.parts) {
        const layer = isGlass && !isSolid ? glass : opaque;
        yield* filler.draw({ layer, id, corners, first, isDoubleSided: isSolid || mesh.isDoubleSided });
        first += corners.length / 3;
      }
      spent += first;
    }
    clearBehind(glass, opaque);
    const instances = drawn.map(({ instance }) => instance);
    return { width, height, view, ...opaque, glass, instances, meshes, isExact };
  }
}

/** The instances that may be in the picture, each with the most pixels that it can be across. */
function* largestFirst(instances: readonly GprimInstance[], view: View, { width, height }: Size) {
  const found: { instance: GprimInstance; pixels: number }[] = [];
  for (const [i, instance] of instances.entries()) {
    if (i % 64 === 0) yield;
    const bounds = pictureBoundsOf(view, instance.box);
    if (!bounds) continue;
    const [left, top, right, bottom] = bounds;
    found.push({ instance, pixels: Math.max((right - left) * width, (bottom - top) * height) });
  }
  return found.sort((a, b) => b.pixels - a.pixels);
}

function clearBehind(layer: Layer, front: Layer): void {
  for (let pixel = 0; pixel < layer.ids.length; pixel++) {
    if ((layer.depths[pixel] ?? 0) <= (front.depths[pixel] ?? 0)) continue;
    layer.ids[pixel] = NO_ID;
    layer.depths[pixel] = Infinity;
  }
}
