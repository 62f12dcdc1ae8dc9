import { Box3, type BufferGeometry, Matrix4, Vector3 } from "three";
import { boundsOfMembers, eachPlace, type Member } from "./render-items.ts";

/** From the middle of a cube to its faces, edges and corners. */
const DIRECTIONS = Array.from(
  { length: 27 },
  (_, i) => new Vector3((i % 3) - 1, (Math.floor(i / 3) % 3) - 1, Math.floor(i / 9) - 1),
).filter((direction) => direction.lengthSq() > 0);

/** Enough vertices to find a shape's outline to well within the margin of a frame. */
const MOST_VERTICES = 5000;
/** Beyond this many things, their box is a good enough outline. */
const MOST_PLACES = 1000;

/** The vertices that reach furthest in each of a few directions: a far closer fit than a box's corners. */
function findExtremes(geometry: BufferGeometry): Vector3[] {
  const indices = geometry.index?.array ?? [];
  const positions = geometry.getAttribute("position");
  const furthest = DIRECTIONS.map((direction) => ({ direction, reach: -Infinity, index: 0 }));
  const point = new Vector3();
  const step = Math.ceil(indices.length / MOST_VERTICES);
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

/** By a geometry's bounding box, which is replaced whenever its points move. */
const extremes = new WeakMap<Box3, Vector3[]>();

/** A few points that enclose the members closely. */
export function hullOf(
  groups: readonly { geometry: BufferGeometry; members: readonly Member[] }[],
): Vector3[] {
  const count = groups
    .flatMap(({ members }) => members)
    .reduce((sum, { matrices }) => sum + matrices.length / 16, 0);
  if (count > MOST_PLACES) {
    const bounds = new Box3();
    for (const { geometry, members } of groups) bounds.union(boundsOfMembers(geometry, members));
    return bounds.isEmpty() ? [] : cornersOf(bounds);
  }
  const hull: Vector3[] = [];
  const place = new Matrix4();
  for (const { geometry, members } of groups) {
    const box = geometry.boundingBox;
    if (!box || box.isEmpty()) continue;
    eachPlace(members, ({ matrices }, slot) => {
      const own = extremes.get(box) ?? findExtremes(geometry);
      extremes.set(box, own);
      place.fromArray(matrices, slot * 16);
      for (const point of own) hull.push(point.clone().applyMatrix4(place));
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
