import { Box3, MathUtils, Vector3 } from "three";

const UP = new Vector3(0, 1, 0);
const MARGIN = 1.25;

/** What to look at, and from how far along `direction`, to see all the points in the middle of the view. */
export function viewToFit(
  points: readonly Vector3[],
  direction: Vector3,
  lens: { fov: number; aspect: number },
) {
  const target = new Box3().setFromPoints([...points]).getCenter(new Vector3());
  const right = UP.clone().cross(direction).normalize();
  const up = direction.clone().cross(right);
  const slope = Math.tan(MathUtils.degToRad(lens.fov / 2)) / MARGIN;
  const offset = new Vector3();

  /** Fits two opposite planes of the frustum to the points. The camera belongs where they meet. */
  const fitAxis = (axis: Vector3, sideSlope: number) => {
    let [high, low] = [-Infinity, Infinity];
    for (const point of points) {
      const across = offset.subVectors(point, target).dot(axis);
      const widening = offset.dot(direction) * sideSlope;
      high = Math.max(high, across + widening);
      low = Math.min(low, across - widening);
    }
    return { shift: (high + low) / 2, distance: (high - low) / 2 / sideSlope };
  };
  const [x, y] = [fitAxis(right, slope * lens.aspect), fitAxis(up, slope)];
  target.addScaledVector(right, x.shift).addScaledVector(up, y.shift);
  // A single point has no size to fit.
  return { target, distance: Math.max(x.distance, y.distance) || 1 };
}
