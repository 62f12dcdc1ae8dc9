import { expect, test } from "vitest";
import { readSurface } from "../../../src/scene/shading/surface.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const rounded = (numbers) => numbers.map((n) => Math.round(n * 1e3) / 1e3 + 0);

/** An input is "type value", "type @node" or "type @node.output", perhaps followed by "|attributes". */
function node(category, name, type, inputs = {}) {
  const elements = Object.entries(inputs).map(([input, text]: [string, string]) => {
    const [, type, value, more = ""] = /^(\w+) ([^|]*)\|?(.*)/.exec(text);
    const [source, output = ""] = value.slice(1).split(".");
    const feed = value[0] === "@" ? `nodename="${source}" output="${output}"` : `value="${value}"`;
    return `<input name="${input}" type="${type}" ${feed} ${more}/>`;
  });
  return `<${category} name="${name}" type="${type}">${elements.join("")}</${category}>`;
}

const image = (type, inputs = {}, name = "map") =>
  node("image", name, type, { file: `filename ${name}.png`, ...inputs });

function read(stage, path, time = 0) {
  const warnings = [];
  return { ...readSurface(stage.primAt(path), time, (warning) => warnings.push(warning)), warnings };
}

async function surfaceOf(inputs, nodes = "", model = "standard_surface", overrides = "") {
  const document = `<materialx version="1.39" colorspace="lin_rec709">${nodes}${node(model, "S", "surfaceshader", inputs)}
    ${node("surfacematerial", "M", "material", { surfaceshader: "surfaceshader @S" })}</materialx>`;
  const root = `def "L" (references = @a.mtlx@</MaterialX/Materials>) { over "M" {\n${overrides}\n} }`;
  return read(await stageOf(root, { "a.mtlx": document }), "/L/M");
}

/** What the renderer makes of a texel. */
const shade = ({ texture: { channels, scale, bias } }, texel) =>
  rounded(channels.map((c) => texel[c] * scale[c] + bias[c]));

test.each([
  ["standard_surface", {}, { diffuseColor: [0.8, 0.8, 0.8], roughness: [0.2], emissiveColor: [0, 0, 0] }],
  ["open_pbr_surface", {}, { diffuseColor: [0.8, 0.8, 0.8], roughness: [0.3], iridescence: [0] }],
  ["gltf_pbr", { alpha: "float 0.5" }, { metallic: [1], roughness: [1], opacity: [1] }],
  ["gltf_pbr", { alpha: "float 0.7", alpha_mode: "integer 1" }, { opacity: [0.7], opacityThreshold: [0.5] }],
  [
    "UsdPreviewSurface",
    { metallic: "float 1" },
    { diffuseColor: [0.18, 0.18, 0.18], metallic: [1], opacityIsPresence: [0] },
  ],
  [
    "standard_surface",
    {
      base: "float 0.5",
      base_color: "color3 1,0,0",
      emission: "float 2",
      opacity: "color3 0,0.3,0.6",
      normal: "vector3 0,0,0",
    },
    { diffuseColor: [0.5, 0, 0], emissiveColor: [2, 2, 2], opacity: [0.3], normal: [0, 0, 1] },
  ],
  [
    "standard_surface",
    { subsurface: "float 1", subsurface_color: "color3 0,1,0" },
    { diffuseColor: [0, 1, 0] },
  ],
  [
    "standard_surface",
    { base_color: 'color3 0.5,0,1|colorspace="srgb_texture"' },
    { diffuseColor: [0.214, 0, 1] },
  ],
  [
    "standard_surface",
    { base_color: 'color3 0.613,0.07,0.021|colorspace="acescg"' },
    { diffuseColor: [1, 0, 0] },
  ],
  [
    "open_pbr_surface",
    { fuzz_weight: "float 0.5", thin_film_weight: "float 1", transmission_weight: "float 1" },
    { sheenColor: [0.5, 0.5, 0.5], iridescence: [1], iridescenceThickness: [500], transmission: [1] },
  ],
])("%s with %j", async (model, inputs, expected) => {
  const surface = await surfaceOf(inputs, "", model);
  expect(
    Object.fromEntries(Object.keys(expected).map((name) => [name, rounded(surface[name].value)])),
  ).toEqual(expected);
  expect(surface.warnings).toEqual([]);
});

test("overrides in USD reach inputs that the document sets, and those that it doesn't", async () => {
  const surface = await surfaceOf(
    { metalness: "float 1", base_color: "color3 @map" },
    image("color3"),
    "standard_surface",
    `float inputs:metalness = 0.25
    float inputs:coat = 1
    over "NodeGraphs" { over "map" { asset inputs:file = @other.png@ } }`,
  );
  expect([surface.metallic.value, surface.clearcoat.value]).toEqual([[0.25], [1]]);
  expect(surface.diffuseColor.texture.identifier).toBe("other.png");
});

test("a network written in USD is read at a time", async () => {
  const stage = await stageOf(`def Material "M" {
    token outputs:mtlx:surface.connect = </M/S.outputs:out>
    def Shader "S" {
      uniform token info:id = "ND_standard_surface_surfaceshader_100"
      float inputs:metalness.timeSamples = { 0: 0, 10: 1 }
      float inputs:specular_roughness.connect = </M/Wear.outputs:out>
    }
    def Shader "Wear" {
      uniform token info:id = "ND_geompropvalue_float"
      string inputs:geomprop = "wear"
    }
  }`);
  expect(read(stage, "/M", 5)).toMatchObject({
    metallic: { value: [0.5] },
    diffuseColor: { value: [0.8, 0.8, 0.8] },
    roughness: { value: [0.2], primvar: "wear" },
  });
});

test.each([
  ["color3", 'colorspace="srgb_texture"', true],
  ["color3", 'colorspace="lin_rec709"', false],
  ["color3", "", true],
  ["vector3", 'colorspace="srgb_texture"', false],
])("a %s image with %j is sRGB: %s", async (type, space, isSrgb) => {
  const nodes = image(type, { file: `filename a.png|${space}`, uaddressmode: "string constant" });
  const { diffuseColor } = await surfaceOf({ base_color: "color3 @map" }, nodes);
  expect(diffuseColor).toMatchObject({
    value: [0.8, 0.8, 0.8],
    texture: { isSrgb, wrap: ["black", "repeat"] },
  });
});

test.each([
  ["multiply", "color3", { in1: "color3 @map", in2: "color3 1,0.5,0" }, [0.2, 0.2, 0]],
  ["subtract", "color3", { in1: "color3 1,1,1", in2: "color3 @map" }, [0.8, 0.6, 0.4]],
  ["invert", "color3", { in: "color3 @map" }, [0.8, 0.6, 0.4]],
  ["remap", "color3", { in: "color3 @map", inhigh: "float 0.5", outlow: "float 0.5" }, [0.7, 0.9, 1.1]],
  ["mix", "color3", { bg: "color3 @map", fg: "color3 1,0,0", mix: "float 0.5" }, [0.6, 0.2, 0.3]],
  ["swizzle", "color3", { in: "color3 @map", channels: "string bg1" }, [0.6, 0.4, 1]],
  ["extract", "color4", { in: "color4 @map", index: "integer 3" }, [0.8, 0.8, 0.8]],
  ["clamp", "color3", { in: "color3 @map" }, [0.2, 0.4, 0.6]],
  ["colorcorrect", "color3", { in: "color3 @map", exposure: "float -1" }, [0.1, 0.2, 0.3]],
])("%s folds into a texture", async (category, type, inputs, expected) => {
  const surface = await surfaceOf(
    { base_color: "color3 @n" },
    image(type) + node(category, "n", "color3", inputs),
  );
  expect(shade(surface.diffuseColor, [0.2, 0.4, 0.6, 0.8])).toEqual(expected);
  expect(surface.warnings).toEqual([]);
});

test("a grey mask mixes two colours", async () => {
  const mix = node("mix", "n", "color3", { bg: "color3 1,0,0", fg: "color3 0,0,1", mix: "float @map" });
  const { diffuseColor } = await surfaceOf({ base_color: "color3 @n" }, image("float") + mix);
  expect(shade(diffuseColor, [0.25, 0.25, 0.25, 1])).toEqual([0.75, 0, 0.25]);
  expect(diffuseColor.value).toEqual([0.5, 0, 0.5]);
});

test("channels are picked from a packed image, and normals are decoded", async () => {
  const surface = await surfaceOf(
    { metalness: "float @parts.outz", specular_roughness: "float @uv.g", normal: "vector3 @bumps" },
    image("vector3") +
      node("separate3", "parts", "multioutput", { in: "vector3 @map" }) +
      node("UsdUVTexture", "uv", "multioutput", { file: "filename a.png", scale: "color4 1,0.5,1,1" }) +
      node("normalmap", "bumps", "vector3", { in: "vector3 @map", scale: "float 0.5" }),
  );
  const texel = [1, 0.4, 0.9, 1];
  expect([surface.metallic, surface.roughness, surface.normal].map((input) => shade(input, texel))).toEqual([
    [0.9],
    [0.2],
    [0.5, -0.1, 0.8],
  ]);
  expect(surface.roughness.texture.isSrgb).toBe(false);
});

test.each([
  ["place2d", { scale: "vector2 2,4", offset: "vector2 1,0" }, [0.5, 0, 0, 0.25, -1, 0]],
  [
    "place2d",
    { scale: "vector2 2,4", offset: "vector2 1,0", operationorder: "integer 1" },
    [0.5, 0, 0, 0.25, -0.5, 0],
  ],
  ["place2d", { rotate: "float 90", pivot: "vector2 0.5,0.5" }, [0, -1, 1, 0, 0, 1]],
  [
    "UsdTransform2d",
    { rotation: "float 90", scale: "vector2 2,1", translation: "vector2 3,0" },
    [0, 2, -1, 0, 3, 0],
  ],
  ["multiply", { in2: "float 3" }, [3, 0, 0, 3, 0, 0]],
])("%s with %j places a texture", async (category, inputs, expected) => {
  const from = { place2d: "texcoord", UsdTransform2d: "in", multiply: "in1" }[category];
  const { diffuseColor } = await surfaceOf(
    { base_color: "color3 @map" },
    image("color3", { texcoord: "vector2 @n" }) +
      node(category, "n", "vector2", { ...inputs, [from]: "vector2 @uv" }) +
      node("geompropvalue", "uv", "vector2", { geomprop: "string decal" }),
  );
  expect([diffuseColor.texture.uvPrimvar, rounded(diffuseColor.texture.uvTransform)]).toEqual([
    "decal",
    expected,
  ]);
});

test("a tiled image repeats", async () => {
  const inputs = { file: "filename a.png", uvtiling: "vector2 4,2", uvoffset: "vector2 0.5,0" };
  const { diffuseColor } = await surfaceOf(
    { base_color: "color3 @n" },
    node("tiledimage", "n", "color3", inputs),
  );
  expect(diffuseColor.texture).toMatchObject({ uvPrimvar: "st", uvTransform: [4, 0, 0, 2, -0.5, 0] });
});

test("each use of a custom node has its own inputs, and a custom shader is followed", async () => {
  const nodes = `<nodedef name="ND_half" node="half"><input name="x" type="float" value="1"/><output name="y" type="float"/></nodedef>
    <nodegraph name="NG_half" nodedef="ND_half">
      ${node("multiply", "m", "float", { in1: 'float |interfacename="x"', in2: "float 0.5" })}
      <output name="y" type="float" nodename="m"/></nodegraph>
    <nodedef name="ND_paint" node="paint"><input name="a" type="float"/><input name="b" type="float"/>
      <output name="out" type="surfaceshader"/></nodedef>
    <nodegraph name="NG_paint" nodedef="ND_paint">
      ${node("standard_surface", "s", "surfaceshader", { metalness: 'float |interfacename="a"', coat: 'float |interfacename="b"' })}
      <output name="out" type="surfaceshader" nodename="s"/></nodegraph>
    ${node("half", "one", "float")}${node("half", "two", "float", { x: "float 0.5" })}`;
  const surface = await surfaceOf({ a: "float @one", b: "float @two" }, nodes, "paint");
  expect([surface.metallic.value, surface.clearcoat.value]).toEqual([[0.5], [0.25]]);
});

test("a custom node's coordinates default to the UVs", async () => {
  const nodes = `<nodedef name="ND_tiles" node="tiles">
      <input name="uv" type="vector2" defaultgeomprop="UV0"/><output name="out" type="color3"/></nodedef>
    <nodegraph name="NG_tiles" nodedef="ND_tiles">
      ${node("multiply", "m", "vector2", { in1: 'vector2 |interfacename="uv"', in2: "float 3" })}
      ${image("color3", { texcoord: "vector2 @m" })}
      <output name="out" type="color3" nodename="map"/></nodegraph>${node("tiles", "n", "color3")}`;
  const { diffuseColor } = await surfaceOf({ base_color: "color3 @n" }, nodes);
  expect(diffuseColor.texture.uvTransform).toEqual([3, 0, 0, 3, 0, 0]);
});

test("a node that can't be followed leaves a plain value and a warning", async () => {
  const tint = node("multiply", "n", "color3", { in1: "color3 1,0,0", in2: "float @noise" });
  const surface = await surfaceOf({ base_color: "color3 @n" }, tint + node("noise3d", "noise", "float"));
  expect(surface.diffuseColor).toEqual({ value: [1, 0, 0] });
  expect(surface.warnings).toMatchObject([{ code: "shader-unsupported", path: "/L/M/NodeGraphs/noise" }]);
});

test("of two textures, the colour one is kept, with a warning", async () => {
  const both = node("multiply", "n", "color3", { in1: "color3 @map", in2: "float @dirt" });
  const surface = await surfaceOf(
    { base_color: "color3 @n" },
    image("color3") + image("float", {}, "dirt") + both,
  );
  expect(surface.diffuseColor.texture.identifier).toBe("map.png");
  expect(shade(surface.diffuseColor, [0.2, 0.4, 0.6])).toEqual([0.2, 0.4, 0.6]);
  expect(new Set(surface.warnings.map(({ code }) => code))).toEqual(new Set(["shader-approximated"]));
});

test("loops end, and shared nodes are not read over and over", async () => {
  const chain = Array.from({ length: 60 }, (_, i) =>
    node("mix", `n${i}`, "float", {
      fg: `float @n${(i + 1) % 60}`,
      bg: `float @n${(i + 1) % 60}`,
      mix: "float 0.5",
    }),
  );
  expect((await surfaceOf({ specular_roughness: "float @n0" }, chain.join(""))).roughness).toEqual({
    value: [0.2],
  });
});

test("a texture that is mixed with itself stays as it is, whatever the mask", async () => {
  const surface = await surfaceOf(
    { base_color: "color3 @map", subsurface_color: "color3 @map", subsurface: "float @depth" },
    image("color3") + image("float", {}, "depth"),
  );
  expect(shade(surface.diffuseColor, [0.2, 0.4, 0.6])).toEqual([0.2, 0.4, 0.6]);
  expect(surface.warnings).toEqual([]);
});
