import { Matrix4 } from "three";
import { expect, test } from "vitest";
import { cameraStateOf, createCameraCache } from "../../../src/render/camera/camera-state.ts";
import { createRenderSetupSource, viewsOf } from "../../../src/scene/render-setup/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const close = (numbers) => numbers.map((number) => expect.closeTo(number, 3));

const RIG = `def Xform "Rig" {
  double3 xformOp:translate.timeSamples = { 0: (1, 2, 3), 10: (11, 2, 3) }
  float3 xformOp:rotateXYZ = (10, 20, 30)
  float3 xformOp:scale = (-2, 3, 4)
  uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:rotateXYZ", "xformOp:scale"]
  def Camera "Zoom" {
    float focalLength.timeSamples = { 0: 20, 10: 50 }
    float horizontalAperture = 36
    float verticalAperture = 24
    float horizontalApertureOffset = 3
    float verticalApertureOffset = -2
    float2 clippingRange = (0.5, 200)
  }
  def Camera "Sheared" {
    float3 xformOp:rotateXYZ = (30, 40, 0)
    uniform token[] xformOpOrder = ["xformOp:rotateXYZ"]
    token projection = "orthographic"
    float horizontalAperture = 40
    float verticalAperture = 20
    float horizontalApertureOffset = 5
  }
}`;

const shotOf = async (text, path, time = 0) =>
  createRenderSetupSource(await stageOf(text)).shotAt({ kind: "camera", path }, time);

// From usd-core's GfCamera.frustum: ComputeViewInverse and ComputeProjectionMatrix.
test.each([
  [
    "/Rig/Zoom",
    [0.8138, 0.4698, -0.342, 0, -0.441, 0.8826, 0.1632, 0, 0.3785, 0.018, 0.9254, 0, 6, 2, 3, 1],
    [1.9444, 0, 0, 0, 0, 2.9167, 0, 0, 0.1667, -0.1667, -1.005, -1, 0, 0, -1.0025, 0],
  ],
  [
    "/Rig/Sheared",
    [
      0.8716, 0.3568, 0.3361, 0.0, -0.4901, 0.6252, 0.6074, 0.0, 0.0066, -0.6942, 0.7198, 0.0, 6.0, 2.0, 3.0,
      1.0,
    ],
    [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, -0.25, 0, -1, 1],
  ],
])("%s, under a mirroring, animated transform, has OpenUSD's frustum", async (path, world, projection) => {
  const shot = await shotOf(RIG, path, 5);
  const camera = createCameraCache()(cameraStateOf(shot, new Matrix4()));
  expect(camera.matrixWorld.elements).toEqual(close(world));
  expect(camera.projectionMatrix.elements).toEqual(close(projection));
  expect(shot.mightVary).toBe(true);
});

test("a camera with nothing authored stands still, with the schema's lens", async () => {
  const shot = await shotOf('def Camera "C" {}', "/C");
  expect(shot).toMatchObject({ mightVary: false, window: close([-0.20955, -0.1529, 0.20955, 0.1529]) });
});

test("clipping planes move with the camera", async () => {
  const shot = await shotOf('def Camera "C" { float4[] clippingPlanes = [(0, 0, -2, -6)]; }', "/C");
  const [plane] = cameraStateOf(shot, new Matrix4().makeTranslation(0, 0, 10)).planes;
  expect([plane.normal.z, plane.constant]).toEqual([-1, 7]);
});

test.each([
  ["float focalLength = 0", "its focal length is not above zero"],
  ["float verticalAperture = -1", "its aperture is not above zero"],
  ["float2 clippingRange = (5, 5)", "its clipping range is empty"],
  ["float horizontalApertureOffset = nan", "one of its numbers is not finite"],
  [
    'float3 xformOp:scale = (1, 1, 0); uniform token[] xformOpOrder = ["xformOp:scale"]',
    "its transform gives it no direction",
  ],
])("a camera with %s is refused", async (text, fault) => {
  const { problem } = await shotOf(`def Camera "C" { ${text}; }`, "/C");
  expect(problem).toMatchObject({ path: "/C", message: `The camera /C can't be looked through: ${fault}.` });
});

test("cameras are listed in tree order", async () => {
  expect(viewsOf(await stageOf(RIG))).toMatchObject({
    cameras: ["/Rig/Zoom", "/Rig/Sheared"],
    authorView: null,
    products: [],
  });
});
