import { type BufferGeometry, Matrix4, Vector3 } from "three";
import type { RenderItem } from "./render-items.ts";

/** From the front, a little to the right and above. */
export const DEFAULT_DIRECTION = new Vector3(0.5, 0.42, 1).normalize();
/** In order of preference. Every face is turned towards at least one. */
const DIRECTIONS = [
  [1, 1, 1],
  [-1, 1, -1],
  [1, -1, 1],
  [-1, -1, -1],
  [-1, 1, 1],
  [1, 1, -1],
].map((signs) => new Vector3().fromArray(signs).multiply(DEFAULT_DIRECTION));
/** A direction is acceptable if it shows this share of the area that the best one shows. */
const MIN_VISIBLE_SHARE = 0.1;
const MAX_TRIANGLES = 20_000;
const MAX_INSTANCES = 4;

interface InstancedGeometry {
  readonly geometry: BufferGeometry;
  readonly renderItems: readonly RenderItem[];
}

/** Visits a sample of the faces. Each is given as its normal, scaled by the area that it represents. */
function sampleFaces(
  { geometry, renderItems }: InstancedGeometry,
  maxTriangles: number,
  visit: (face: Vector3, isDoubleSided: boolean) => void,
): void {
  const indices = geometry.index?.array ?? [];
  const positions = geometry.getAttribute("position");
  const placed = renderItems.filter(({ matrices }) => matrices.length > 0);
  const instanceCount = placed.reduce((sum, { matrices }) => sum + matrices.length / 16, 0);
  const sample = placed.slice(0, MAX_INSTANCES);
  const step = Math.ceil((indices.length / 3 / maxTriangles) * sample.length);
  const [matrix, a, b, c] = [new Matrix4(), new Vector3(), new Vector3(), new Vector3()];
  const corner = (point: Vector3, at: number) =>
    point.fromBufferAttribute(positions, indices[at] ?? 0).applyMatrix4(matrix);
  for (const { item, matrices } of sample) {
    // A mirrored copy winds the other way, and still faces outwards.
    const weight =
      (Math.sign(matrix.fromArray(matrices).determinant()) * step * instanceCount) / sample.length;
    for (let at = 0; at < indices.length; at += 3 * step) {
      corner(a, at);
      const face = corner(b, at + 1)
        .sub(a)
        .cross(corner(c, at + 2).sub(a))
        .multiplyScalar(weight);
      if (Number.isFinite(face.lengthSq())) visit(face, item.isDoubleSided);
    }
  }
}

/** The direction towards the home view's camera: the default, unless the faces are turned away from it. */
export function homeDirection(groups: readonly InstancedGeometry[], stageToWorld: Matrix4): Vector3 {
  const candidates = DIRECTIONS.map((direction) => ({ direction, visibleArea: 0 }));
  for (const group of groups) {
    sampleFaces(group, Math.ceil(MAX_TRIANGLES / groups.length), (face, isDoubleSided) => {
      face.applyMatrix4(stageToWorld);
      for (const each of candidates) {
        const area = face.dot(each.direction);
        each.visibleArea += isDoubleSided ? Math.abs(area) : Math.max(area, 0);
      }
    });
  }
  const best = Math.max(...candidates.map(({ visibleArea }) => visibleArea));
  return (
    candidates.find(({ visibleArea }) => visibleArea >= best * MIN_VISIBLE_SHARE)?.direction ??
    DEFAULT_DIRECTION
  );
}
