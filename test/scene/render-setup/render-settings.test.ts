import { expect, test } from "vitest";
import {
  createRenderSetupSource,
  readRenderPass,
  readRenderProduct,
  readRenderVar,
  viewsOf,
} from "../../../src/scene/render-setup/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

/** The camera's window is its aperture: 4 by 2. */
const stageWith = (settings, others = "") =>
  stageOf(`(renderSettingsPrimPath = "/Settings")
    def Camera "Camera" { float focalLength = 1; float horizontalAperture = 4; float verticalAperture = 2; }
    def RenderSettings "Decoy" { rel camera = </Camera>; uniform int2 resolution = (7, 7); }
    def RenderSettings "Settings" { ${settings}; }
    ${others}`);

const authorShot = async (settings) =>
  createRenderSetupSource(await stageWith(`rel camera = </Camera>; ${settings}`)).shotAt(
    { kind: "author" },
    0,
  );

test.each([
  ["expandAperture", 1, [4, 4]],
  ["expandAperture", 4, [8, 2]],
  ["cropAperture", 1, [2, 2]],
  ["cropAperture", 4, [4, 1]],
  ["adjustApertureWidth", 1, [2, 2]],
  ["adjustApertureWidth", 4, [8, 2]],
  ["adjustApertureHeight", 1, [4, 4]],
  ["adjustApertureHeight", 4, [4, 1]],
  ["adjustPixelAspectRatio", 4, [4, 2]],
])(
  "%s, for a square of pixels of aspect %d, gives an aperture of %j",
  async (policy, ratio, [width, height]) => {
    const { window } = await authorShot(`uniform int2 resolution = (100, 100)
    uniform float pixelAspectRatio = ${ratio}
    uniform token aspectRatioConformPolicy = "${policy}"`);
    expect(window).toEqual([-width / 2, -height / 2, width / 2, height / 2]);
  },
);

test("the author's view has the schema's resolution and purposes unless others are authored", async () => {
  expect((await authorShot('uniform token[] includedPurposes = ["proxy"]')).output).toMatchObject({
    resolution: [2048, 1080],
    dataWindow: [0, 0, 1, 1],
    purposes: { included: ["proxy"], materialBinding: ["full", ""] },
  });
});

test.each([
  ["uniform int2 resolution = (0, 10)", "its resolution is not above zero"],
  ["uniform float pixelAspectRatio = -1", "its pixel aspect ratio is not above zero"],
  ["uniform float4 dataWindowNDC = (1, 0, 2, 1)", "its data window holds none of the image"],
])("settings with %s are refused", async (text, fault) => {
  expect((await authorShot(text)).problem.message).toBe(`/Settings can't be rendered: ${fault}.`);
});

const PRODUCTS = `
  def RenderProduct "Own" {
    rel camera = </Camera>
    token productName = "out/own.exr"
    uniform int2 resolution = (30, 10)
    rel orderedVars = [</Z>, </Missing>, </Albedo>]
  }
  def RenderProduct "Blind" {}
  def RenderVar "Z" {}
  def RenderVar "Albedo" { uniform string sourceName = "albedo"; }`;
const WITH_PRODUCTS = "rel products = [</Blind>, </Own>, </Camera>]; uniform float pixelAspectRatio = 2";

test("a product overrides only what it authors, and one with no camera is left out", async () => {
  const stage = await stageWith(WITH_PRODUCTS, PRODUCTS);
  expect(readRenderProduct(stage.primAt("/Own"))).toMatchObject({
    resolution: [30, 10],
    pixelAspectRatio: 2,
  });
  expect(viewsOf(stage)).toMatchObject({
    authorView: "/Settings",
    products: [
      {
        path: "/Own",
        name: "out/own.exr",
        vars: [
          { name: "Z", kind: "depth" },
          { name: "Albedo", kind: "unsupported" },
        ],
      },
    ],
  });
  const shoot = (path) =>
    createRenderSetupSource(stage).shotAt({ kind: "product", path: "/Own", var: path }, 0);
  expect(await shoot("/Z")).toMatchObject({ window: [-6, -1, 6, 1], output: { content: { kind: "depth" } } });
  expect((await shoot("/Albedo")).problem.message).toContain("/Albedo is not a colour, depth, normal or id");
});

test("settings that lead to no camera offer no author's view", async () => {
  expect(viewsOf(await stageWith("rel camera = </Decoy>")).authorView).toBeNull();
});

test.each([
  ["Ci", "color"],
  ["C.*[LO]", "color"],
  ["cameraDepth", "depth"],
  ["Nn", "normal"],
  ["primId", "id"],
  ["C<RD>L", "unsupported"],
])("a var whose source is %s is %s", async (name, kind) => {
  const stage = await stageOf(`def RenderVar "V" { uniform string sourceName = "${name}"; }`);
  expect(readRenderVar(stage.primAt("/V")).kind).toBe(kind);
});

test("a pass's command stays as it was written", async () => {
  const stage = await stageOf(`def RenderPass "P" {
    uniform string[] command = ["render", "{fileName}", "$HOME"]
    uniform asset fileName = @shot.rib@
    rel inputPasses = </Q>
  }`);
  expect(readRenderPass(stage.primAt("/P"))).toEqual({
    passType: "",
    command: ["render", "{fileName}", "$HOME"],
    fileName: "shot.rib",
    renderSource: null,
    inputPasses: ["/Q"],
  });
});
