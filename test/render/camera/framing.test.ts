import { Box3, PerspectiveCamera, Vector3 } from "three";
import { expect, test } from "vitest";
import { viewToFit } from "../../../src/render/camera/framing.ts";
import { cornersOf } from "../../../src/render/objects/hull.ts";

test.each([
  [1e-5, 2],
  [1, 0.4],
  [1e7, 1],
])("a box of scale %d fills the middle of a view of aspect %d", (scale, aspect) => {
  const box = new Box3(new Vector3(1, 1, 1), new Vector3(7, 3, 5));
  const points = cornersOf(box).map((corner) => corner.multiplyScalar(scale));
  const camera = new PerspectiveCamera(35, aspect);
  const direction = new Vector3(1, 1, 2).normalize();
  const { target, distance } = viewToFit(points, direction, camera);
  camera.position.copy(target).addScaledVector(direction, distance);
  camera.lookAt(target);
  camera.updateMatrixWorld();
  const { min, max } = new Box3().setFromPoints(points.map((point) => point.project(camera)));
  expect(Math.max(-min.x, -min.y)).toBeCloseTo(0.8);
  expect(Math.max(max.x, max.y)).toBeCloseTo(0.8);
});
