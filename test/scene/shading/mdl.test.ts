import { expect, test } from "vitest";
import { DISPLAY_SURFACE } from "../../../src/scene/shading/inputs/defaults.ts";
import { readSurface } from "../../../src/scene/shading/surface.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { rounded } from "../render-scene/read-render-scene.ts";

const mdlShader = (name, module, body) => `def Shader "${name}" {
  uniform token info:implementationSource = "sourceAsset"
  uniform asset info:mdl:sourceAsset = @${module}.mdl@
  ${body}
}`;

async function read(module, inputs = [], beside = "") {
  const stage = await stageOf(`def Material "M" {
    token outputs:mdl:surface.connect = </M/S.outputs:out>
    ${mdlShader("S", module, inputs.join("\n"))}
    ${beside}
  }`);
  const messages = [];
  const surface = readSurface(stage.primAt("/M"), 0, ({ message }) => messages.push(message));
  return { surface, messages, value: (name) => rounded(surface[name].value) };
}

const RED = "color3f inputs:diffuse_color_constant = (1, 0, 0)";
const preview = (inputs) => `token outputs:surface.connect = </M/P.outputs:surface>
  def Shader "P" {\nuniform token info:id = "UsdPreviewSurface"\n${inputs}\n}`;

test.each([
  [
    "OmniPBR",
    [],
    { diffuseColor: [0.2, 0.2, 0.2], roughness: [0.5], metallic: [0], emissiveColor: [0, 0, 0] },
  ],
  ["OmniPBR", [RED, "color3f inputs:diffuse_tint = (0.5, 1, 1)"], { diffuseColor: [0.5, 0, 0] }],
  ["OmniPBR", [RED, 'uniform token info:id = "UsdPreviewSurface"'], { diffuseColor: [1, 0, 0] }],
  [
    "OmniPBR",
    ["float inputs:opacity_constant = 0.5", "float inputs:emissive_intensity = 2000"],
    { opacity: [1], emissiveColor: [0, 0, 0] },
  ],
  ["OmniPBR", ["float inputs:opacity_constant = 0.5", "bool inputs:enable_opacity = 1"], { opacity: [0.5] }],
  [
    "OmniPBR",
    ["bool inputs:enable_emission = 1", "float inputs:emissive_intensity = 2000"],
    { emissiveColor: [2, 0.2, 0.2] },
  ],
  ["../Base/OmniPBR_ClearCoat", ["bool inputs:enable_clearcoat = 1"], { clearcoat: [1] }],
  [
    "OmniGlass",
    ["color3f inputs:glass_color = (0, 1, 0)"],
    { transmission: [1], transmissionColor: [0, 1, 0], ior: [1.491], roughness: [0] },
  ],
  [
    "OmniSurface",
    ["color3f inputs:diffuse_reflection_color = (0, 0, 1)"],
    { diffuseColor: [0, 0, 0.8], transmission: [0] },
  ],
  [
    "gltf/pbr",
    [
      'token info:mdl:sourceAsset:subIdentifier = "gltf_material"',
      "color3f inputs:base_color_factor = (0, 1, 0)",
    ],
    { diffuseColor: [0, 1, 0], metallic: [1] },
  ],
])("%s with %j", async (module, inputs, expected) => {
  const { value, messages } = await read(module, inputs);
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, value(name)]))).toEqual(expected);
  expect(messages).toEqual([]);
});

test("OmniPBR's maps replace the colour, share a placement, and count as far as their influence", async () => {
  const { surface, messages } = await read("OmniPBR", [
    RED,
    "asset inputs:diffuse_texture = @wood.png@",
    "color3f inputs:diffuse_tint = (1, 0.5, 1)",
    "float2 inputs:texture_scale = (4, 2)",
    "bool inputs:enable_ORM_texture = 1",
    "asset inputs:ORM_texture = @orm.png@",
    "float inputs:metallic_texture_influence = 1",
    "asset inputs:normalmap_texture = @normal.png@",
  ]);
  expect(surface.diffuseColor.texture).toMatchObject({
    identifier: "wood.png",
    isSrgb: true,
    scale: [1, 0.5, 1, 1],
    uvTransform: [4, 0, 0, 2, 0, 0],
  });
  expect(surface.metallic.texture).toMatchObject({ identifier: "orm.png", isSrgb: false, channels: [2] });
  expect(surface.roughness).toEqual({ value: [0.5] });
  expect(surface.normal.texture).toMatchObject({ scale: [2, -2, 2, 1], bias: [-1, 1, -1, 0] });
  expect(messages).toEqual([]);
});

test("a glTF material's map comes through its lookup function", async () => {
  const named = (name) => `token info:mdl:sourceAsset:subIdentifier = "${name}"\n`;
  const { surface } = await read(
    "gltf/pbr",
    [named("gltf_material"), "token inputs:base_color_texture.connect = </M/T.outputs:out>"],
    mdlShader("T", "gltf/pbr", `${named("gltf_texture_lookup")}asset inputs:texture = @base.png@`),
  );
  expect(surface.diffuseColor.texture).toMatchObject({
    identifier: "base.png",
    uvTransform: [1, 0, 0, 1, 0, 0],
  });
});

test("a preview surface wins, unless it has no inputs", async () => {
  const colourWith = async (inputs) => (await read("OmniPBR", [RED], preview(inputs))).value("diffuseColor");
  expect(await colourWith("color3f inputs:diffuseColor = (0, 0, 1)")).toEqual([0, 0, 1]);
  expect(await colourWith("")).toEqual([1, 0, 0]);
});

test("any other module is named, and not guessed at", async () => {
  const { surface, messages } = await read("Oak", [RED]);
  expect(surface).toBe(DISPLAY_SURFACE);
  expect(messages).toEqual([
    "Shaders of the kind mdl:Oak are not supported, so their objects are drawn in their display colour.",
  ]);
});

test("a preset that the scene gives a colour map is drawn as OmniPBR, with a warning", async () => {
  const { surface, messages } = await read("Oak", ["asset inputs:diffuse_texture = @oak.png@"]);
  expect(surface.diffuseColor.texture.identifier).toBe("oak.png");
  expect(messages).toEqual([
    "Oak materials are drawn only roughly, where their module sets values of its own.",
  ]);
});
