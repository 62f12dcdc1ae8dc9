// Scenes that are built and named as exporters leave them.

import { expect, test } from "vitest";
import { cleanName } from "../../../src/narration/describer/objects/noise.ts";
import { createDescriber, narrate } from "../../../src/narration/index.ts";
import { readableFileName } from "../../../src/narration/readable-name.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { block, group, prim, roomFaces, sheet } from "./aspects/staged.ts";

async function described(prims, title = "", lang = "en") {
  const stage = await stageOf(
    `(metersPerUnit = 1\nupAxis = "Y"\nendTimeCode = 24\ncustomLayerData = { string title = "${title}" })\n${prims.join("\n")}`,
  );
  const describer = createDescriber(stage, narrate(stage, lang));
  return {
    brief: (await describer.overview(0, { length: "brief" })).text,
    full: (await describer.overview(0, { length: "full" })).text,
    row: async (path) => (await describer.describe(stage.primAt(path))).text,
    objects: [...stage.traverse()].filter(describer.objectIndex.isObject).map(({ name }) => name),
  };
}

const mesh = (name, { x = 0, size = 1, material = "" } = {}) => `def Mesh "${name}" {
  int[] faceVertexCounts = [3, 3, 3, 3]
  int[] faceVertexIndices = [0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2]
  point3f[] points = [(${x}, 0, 0), (${x + 0.4 * size}, 0, 0), (${x}, ${size}, 0), (${x}, 0, ${0.3 * size})]
  ${material && `rel material:binding = </${material}>`}
}`;
const meshes = (names) => names.split(" ").map((name) => mesh(name));
const material = (name, colour, inputs = "") => `def Material "${name}" {
  token outputs:surface.connect = </${name}/S.outputs:surface>
  def Shader "S" {
    uniform token info:id = "UsdPreviewSurface"
    color3f inputs:diffuseColor = (${colour})
    ${inputs}
    token outputs:surface
  }
}`;

test.each([
  [1, /^(?!.*metallic).*\bwhite\b/],
  [0.4, /silver.*metallic/],
])("a metal of roughness %d", async (roughness, look) => {
  const paint = material(
    "M",
    [0.9, 0.9, 0.9],
    `float inputs:metallic = 1\nfloat inputs:roughness = ${roughness}`,
  );
  const { row } = await described([paint, mesh("Mug", { material: "M" })]);
  expect(await row("/Mug")).toMatch(look);
});

test.each([
  ["NurbsPath_004", ""],
  ["Duplicate05", ""],
  ["rotor_cw_back", "rotor cw"],
  ["chair_back", "chair back"],
  ["_24_10_04PM_poly", ""],
  ["Shoes_low_poly", "shoes"],
  ["Cell_Cell_001", "cell"],
  ["Camera_Orientation", "camera"],
])("the name %s is “%s”", (name, stem) => expect(cleanName(name).stem).toBe(stem));

test("a compressor's ending is no part of a file's name", () => {
  expect(["/graces-draco.glb", "/draco.glb"].map(readableFileName)).toEqual(["Graces", "Draco"]);
});

test("a title that is a primitive's name is said of what has no plain shape", async () => {
  expect((await described([group("Scene", [mesh("Body")])], "Plane")).brief).toMatch(/^Named Plane\./);
});

test.each(["Body", "Ch03"])("a lone mesh called %s goes by the title", async (name) => {
  const { brief, row } = await described([group("Scene", [mesh(name)])], "Biplane");
  expect([brief, await row("/Scene")]).toEqual([
    expect.stringMatching(/^Named Biplane\./),
    expect.stringMatching(/^Biplane\b/),
  ]);
});

test("parts that bear the title make it the whole's noun, and are told without it", async () => {
  const { brief } = await described([group("Scene", meshes("Knight_Helmet Knight_Cape"))], "Knight");
  expect(brief).toMatch(/^The scene shows a knight\..* It includes a helmet and a cape\./);
});

test("a whole doesn't include itself", async () => {
  const titled = await described([group("Scene", meshes("House_1 House_2 Door"))], "House");
  const named = await described([group("Sun_glasses", meshes("Glasses Strap"))]);
  expect(titled.brief).toContain("It includes a door.");
  expect(named.brief).toContain("It includes a strap.");
});

test("siblings that are named for their materials are one thing", async () => {
  const { brief } = await described([...meshes("Chair_fabric Chair_wood"), mesh("Lamp", { x: 3 })]);
  expect(brief).toMatch(/^The scene shows (a chair and a lamp|a lamp and a chair)\./);
});

test("a group that is named for its corner is one wheel, however many of its meshes are called so", async () => {
  const wheels = ["FL", "FR", "RL", "RR"].map((corner, x) =>
    group(corner, [mesh("wheel_1", { x }), mesh("wheel_2", { x })]),
  );
  const { row, objects } = await described([group("Car", [mesh("Roof"), group("Wheel_Models", wheels)])]);
  expect(objects).toEqual(["Car", "Roof", "Wheel_Models", "FL", "FR", "RL", "RR"]);
  expect(await row("/Car/Wheel_Models")).toContain("4 wheels");
});

test("a mesh's pieces are no parts, though their materials were renamed or they were numbered on", async () => {
  const tap = group("tap", meshes("tap_Gold_0 tap_Steel_0"));
  const planet = group("planet_001", [
    mesh("planet_002", { material: "A" }),
    mesh("planet_003", { material: "B" }),
  ]);
  const looks = [material("A", [1, 0, 0]), material("B", [0, 0, 1])];
  expect((await described([...looks, group("RootNode", [tap, planet])])).objects).toEqual([
    "tap",
    "planet_001",
  ]);
});

test("what lies low isn't stated to be the person that it is named after", async () => {
  const { brief } = await described([block("Little_Boy", [0, 0, 0], [3, 0.7, 0.7])]);
  expect(brief).toMatch(/^Named Little boy\./);
});

test.each([
  ["flaps its sides like wings", 1],
  ["changes shape", -1],
])("a mesh whose tips move %s", async (deed, way) => {
  const pose = (y) => `[(-2, ${y}, 0), (0, 0, 1), (0, 0, -1), (2, ${way * y}, 0)]`;
  const bird = `def Mesh "Bird" {
    int[] faceVertexCounts = [3, 3]
    int[] faceVertexIndices = [0, 1, 2, 3, 2, 1]
    point3f[] points.timeSamples = { 0: ${pose(1)}, 12: ${pose(-1)}, 24: ${pose(1)} }
  }`;
  expect((await described([bird])).brief).toContain(`The bird ${deed} over 1 second.`);
});

test("a rig whose meshes have no names goes by the title", async () => {
  const rig = prim(
    "SkelRoot",
    "Rig",
    {},
    ['def Skeleton "Skeleton" {}', ...meshes("Sphere_1 Object_7")].join("\n"),
  );
  expect(await (await described([group("Scene", [rig])], "Model 52 Turtle")).row("/Scene")).toMatch(
    /^Model 52 Turtle\b/,
  );
});

test("the odd colour among a whole's parts is told once", async () => {
  const colour = (x) => `color3f[] primvars:displayColor = [(1, ${x === 2 ? "0, 0" : "1, 1"})]`;
  const cubes = [0, 1, 2, 3, 4].map((x) =>
    prim("Cube", `Brick_${x}`, { translate: [3 * x, 0, 0] }, colour(x)),
  );
  expect((await described([group("Wall", cubes)])).full.match(/is red/g)).toHaveLength(1);
});

test("panes of glass aren't counted as glasses", async () => {
  const { brief } = await described([group("Car", meshes("glass_1 glass_2 Roof"))]);
  expect(brief).toContain("2 items named “Glass”");
});

test.each([
  ["en", "The main colours are red and blue."],
  ["fr", "L’ensemble est surtout de couleur rouge et bleue."],
])("the colours of several things are told, in %s", async (lang, sentence) => {
  const looks = [material("A", [0.8, 0, 0]), material("B", [0, 0.1, 0.9])];
  const things = [mesh("Vase", { material: "A", size: 1.1 }), mesh("Lamp", { x: 3, material: "B" })];
  expect((await described([...looks, ...things], "", lang)).brief).toContain(sentence);
});

test.each(["fish_clown", "Controller"])(
  "a small %s isn't taken for a person in wrong units",
  async (name) => {
    expect((await described([mesh(name, { size: 0.1 })])).brief).not.toContain("units");
  },
);

test("an anchor is told only on request, and motion however long the rest is", async () => {
  const names = "Harpsichord Wheelbarrow Lamp Vase Book Kettle Bucket".split(" ");
  const things = names.map((name, x) => mesh(`Old_broken_dusty_heavy_wooden_${name}`, { x }));
  const ball = prim("Sphere", "Ball", { translate: "{ 0: (0, 0, 0), 24: (0, 5, 0) }" });
  const anchor = prim("Xform", "Anchor", {}, 'token preliminary:anchoring:type = "plane"');
  const { brief, full } = await described([...things, ball, anchor]);
  expect(brief).toContain("The ball rises");
  expect([brief, full].map((text) => text.includes("augmented reality"))).toEqual([false, true]);
});

test("a room's row gives the overview's size, and no outer shape", async () => {
  const { ceiling, ...faces } = roomFaces(5, 2.5, 4);
  const fabric = Object.entries(faces).map(([name, face]) =>
    sheet(name === "floor" ? name : `Wall_${name}`, [face]),
  );
  const things = ["Bed", "Desk", "Chair"].map((name, x) => block(name, [x - 1, 0.25, 0], [0.5, 0.5, 0.5]));
  const { brief, row } = await described([group("Bedroom", [...fabric, ...things])]);
  const size = "The floor is about 5 metres by 4 metres.";
  expect(brief).toContain(size);
  expect(await row("/Bedroom")).toContain(size);
  expect(await row("/Bedroom")).not.toContain("shape");
});
