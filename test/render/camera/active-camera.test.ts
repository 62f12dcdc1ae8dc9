// @vitest-environment jsdom
import { Euler, Matrix4, Vector3 } from "three";
import { expect, test } from "vitest";
import { ActiveCamera, listenerAt } from "../../../src/render/camera/active-camera.ts";
import { CameraRig } from "../../../src/render/camera/camera-rig.ts";
import { createCameraCache, pixelsIn } from "../../../src/render/camera/camera-state.ts";
import { rounded } from "../../scene/render-scene/read-render-scene.ts";

const SAME_AXES = new Matrix4();

async function lookThrough(turn, more = {}) {
  const rig = new CameraRig(document.createElement("canvas"), () => {});
  rig.bounds.set(new Vector3(-1, -1, -1), new Vector3(1, 1, 1));
  const matrix = new Matrix4()
    .makeRotationFromEuler(new Euler(...turn))
    .multiply(new Matrix4().makeTranslation(1, 0, 8));
  const shot = {
    matrix: matrix.elements,
    isOrthographic: false,
    window: [-0.3, -0.2, 0.5, 0.2],
    clippingRange: [1, 1e6],
    clippingPlanes: [],
    ...more,
  };
  const activeCamera = new ActiveCamera(rig);
  activeCamera.choose({ kind: "author" });
  await activeCamera.follow({ shotAt: async () => shot }, 0);
  return activeCamera;
}

test.each([
  ["level", [0, 1, 0], {}],
  ["rolled", [0.3, 1, 0.7], {}],
  ["looking straight down", [-Math.PI / 2, 0, 1], {}],
  ["looking straight up", [Math.PI / 2, 0, 0], {}],
  ["orthographic", [0.3, 1, 0], { isOrthographic: true, window: [-3, -1, 2, 2] }],
])("leaving a camera that is %s moves nothing on the screen", async (_, turn, more) => {
  const activeCamera = await lookThrough(turn, more);
  const onScreen = () => {
    const { x, y } = new Vector3(0.5, -0.7, 0.9).project(
      createCameraCache()(activeCamera.fitToCanvas(1.5, SAME_AXES).cameraState),
    );
    return [x, y];
  };
  const before = onScreen();
  activeCamera.choose({ kind: "free" });
  expect(onScreen()).toEqual(before.map((at) => expect.closeTo(at, 3)));
});

test.each([
  [1, [0, 0, 1, 1], [0, 0.25, 1, 0.75]],
  [4, [0, 0, 1, 1], [0.25, 0, 0.75, 1]],
  [4, [-1, 0.5, 0.5, 2], [0.25, 0.5, 0.5, 1]],
])(
  "on a canvas of aspect %d, a 2:1 image with the data window %j fills %j",
  async (aspect, dataWindow, visibleArea) => {
    const activeCamera = await lookThrough([0, 0, 0], { output: { dataWindow } });
    expect(rounded(activeCamera.fitToCanvas(aspect, SAME_AXES).visibleArea)).toEqual(visibleArea);
  },
);

test("the clipping range narrows to the scene, but never widens", async () => {
  const rangeOf = async (clippingRange) => {
    const { near, far } = (await lookThrough([0, 0, 0], { clippingRange })).fitToCanvas(
      1,
      SAME_AXES,
    ).cameraState;
    return rounded([near, far]);
  };
  expect(await rangeOf([1e-6, 1e9])).toEqual([2.8038, 13.1962]);
  expect(await rangeOf([7.5, 8])).toEqual([7.5, 8]);
});

test("a pixel is in a data window if its centre is", () => {
  expect(pixelsIn([0.14, 0.16, 0.84, 0.86], 10, 10)).toEqual([1, 2, 8, 9]);
});

test("the listener is in the stage's axes", () => {
  const { position, forward, up } = listenerAt(
    { matrix: new Matrix4().makeTranslation(1, 2, 3) },
    new Matrix4().makeRotationX(-Math.PI / 2),
  );
  expect([position, forward, up].map(rounded)).toEqual([
    [1, -3, 2],
    [0, 1, 0],
    [0, 0, 1],
  ]);
});
