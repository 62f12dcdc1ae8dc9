import { type Box3, MathUtils, Vector3 } from "three";

const UP = new Vector3(0, 1, 0);
const MARGIN = 1.15;

/** How far from the box's centre, along `direction`, a camera sees all of it with a margin. */
export function distanceToFit(box: Box3, direction: Vector3, lens: { fov: number; aspect: number }): number {
  const right = UP.clone().cross(direction).normalize();
  const up = direction.clone().cross(right);
  const slope = Math.tan(MathUtils.degToRad(lens.fov / 2)) / MARGIN;
  const half = box.getSize(new Vector3()).multiplyScalar(0.5);
  let distance = 0;
  for (let i = 0; i < 8; i++) {
    const corner = new Vector3(i & 1 ? 1 : -1, i & 2 ? 1 : -1, i & 4 ? 1 : -1).multiply(half);
    const spread = Math.max(Math.abs(corner.dot(up)), Math.abs(corner.dot(right)) / lens.aspect);
    distance = Math.max(distance, corner.dot(direction) + spread / slope);
  }
  // A single point has no size to fit.
  return distance || 1;
}
