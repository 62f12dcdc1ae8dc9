import { type BufferGeometry, Matrix4, Vector3 } from "three";
import type { Member } from "./render-items.ts";

/** From the front, a little to the right and above. */
export const USUAL_SIDE = new Vector3(0.5, 0.42, 1).normalize();
/** In order of preference. Every face is turned towards at least one. */
const SIDES = [
  [1, 1, 1],
  [-1, 1, -1],
  [1, -1, 1],
  [-1, -1, -1],
  [-1, 1, 1],
  [1, 1, -1],
].map((signs) => new Vector3().fromArray(signs).multiply(USUAL_SIDE));
/** A side will do if it shows this share of what the best one does. */
const ENOUGH = 0.1;
const MOST_TRIANGLES = 20_000;
const MOST_PLACES = 4;

interface Shapes {
  readonly geometry: BufferGeometry;
  readonly members: readonly Member[];
}

/** Visits a sample of the faces, each as its normal, as long as the area that it stands for. */
function sampleFaces(
  { geometry, members }: Shapes,
  most: number,
  visit: (face: Vector3, isDoubleSided: boolean) => void,
): void {
  const indices = geometry.index?.array ?? [];
  const positions = geometry.getAttribute("position");
  const placed = members.filter(({ matrices }) => matrices.length > 0);
  const places = placed.reduce((sum, { matrices }) => sum + matrices.length / 16, 0);
  const sample = placed.slice(0, MOST_PLACES);
  const step = Math.ceil((indices.length / 3 / most) * sample.length);
  const [place, a, b, c] = [new Matrix4(), new Vector3(), new Vector3(), new Vector3()];
  const corner = (point: Vector3, at: number) =>
    point.fromBufferAttribute(positions, indices[at] ?? 0).applyMatrix4(place);
  for (const { item, matrices } of sample) {
    // A mirrored copy winds the other way, and still faces outwards.
    const weight = (Math.sign(place.fromArray(matrices).determinant()) * step * places) / sample.length;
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

/** The direction towards the home view's camera: the usual one, unless the faces are turned away from it. */
export function homeSide(groups: readonly Shapes[], stageToWorld: Matrix4): Vector3 {
  const sides = SIDES.map((side) => ({ side, seen: 0 }));
  for (const group of groups) {
    sampleFaces(group, Math.ceil(MOST_TRIANGLES / groups.length), (face, isDoubleSided) => {
      face.applyMatrix4(stageToWorld);
      for (const each of sides) {
        const area = face.dot(each.side);
        each.seen += isDoubleSided ? Math.abs(area) : Math.max(area, 0);
      }
    });
  }
  const best = Math.max(...sides.map(({ seen }) => seen));
  return sides.find(({ seen }) => seen >= best * ENOUGH)?.side ?? USUAL_SIDE;
}
