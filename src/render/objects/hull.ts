import { Box3, type BufferGeometry, Matrix4, Vector3 } from "three";
import { boundsOfItems, forEachInstance, type RenderItem } from "./render-items.ts";

/** From the middle of a cube to its faces, edges and corners. */
const DIRECTIONS = Array.from(
  { length: 27 },
  (_, i) => new Vector3((i % 3) - 1, (Math.floor(i / 3) % 3) - 1, Math.floor(i / 9) - 1),
).filter((direction) => direction.lengthSq() > 0);

/** Enough vertices to approximate a mesh's hull to well within the framing margin. */
const MAX_VERTICES = 5000;
/** With more instances than this, their bounding box is a good enough hull. */
const MAX_INSTANCES = 1000;

/** The vertices that reach furthest in each of a few directions: a far closer fit than a box's corners. */
function findExtremes(geometry: BufferGeometry): Vector3[] {
  const indices = geometry.index?.array ?? [];
  const positions = geometry.getAttribute("position");
  const furthest = DIRECTIONS.map((direction) => ({ direction, reach: -Infinity, index: 0 }));
  const point = new Vector3();
  const step = Math.ceil(indices.length / MAX_VERTICES);
  for (let i = 0; i < indices.length; i += step) {
    const index = indices[i] ?? 0;
    point.fromBufferAttribute(positions, index);
    for (const best of furthest) {
      const reach = point.dot(best.direction);
      if (reach <= best.reach) continue;
      best.reach = reach;
      best.index = index;
    }
  }
  const chosen = new Set(furthest.map(({ index }) => index));
  return Array.from(chosen, (index) => new Vector3().fromBufferAttribute(positions, index));
}

/** Keyed by a geometry's bounding box, which is replaced whenever its points move. */
const extremes = new WeakMap<Box3, Vector3[]>();

/** A few points that enclose the items closely. */
export function hullOf(
  groups: readonly { geometry: BufferGeometry; renderItems: readonly RenderItem[] }[],
): Vector3[] {
  const count = groups
    .flatMap(({ renderItems }) => renderItems)
    .reduce((sum, { matrices }) => sum + matrices.length / 16, 0);
  if (count > MAX_INSTANCES) {
    const bounds = new Box3();
    for (const { geometry, renderItems } of groups) bounds.union(boundsOfItems(geometry, renderItems));
    return bounds.isEmpty() ? [] : cornersOf(bounds);
  }
  const hull: Vector3[] = [];
  const matrix = new Matrix4();
  for (const { geometry, renderItems } of groups) {
    const box = geometry.boundingBox;
    if (!box || box.isEmpty()) continue;
    forEachInstance(renderItems, ({ matrices }, slot) => {
      const own = extremes.get(box) ?? findExtremes(geometry);
      extremes.set(box, own);
      matrix.fromArray(matrices, slot * 16);
      for (const point of own) hull.push(point.clone().applyMatrix4(matrix));
    });
  }
  return hull;
}

export function cornersOf({ min, max }: Box3): Vector3[] {
  return Array.from(
    { length: 8 },
    (_, i) => new Vector3((i & 1 ? max : min).x, (i & 2 ? max : min).y, (i & 4 ? max : min).z),
  );
}
