import { expect, test } from "vitest";
import { createDescriber, narrate } from "../../../src/narration/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

async function generated(text, lang = "en", limits = {}) {
  const stage = await stageOf(text, {}, { limits });
  const describer = createDescriber(stage, narrate(stage, lang));
  const describe = async (path, time = undefined) =>
    (await describer.describe(stage.primAt(path), time)).text;
  return { stage, describer, describe, overview: async () => (await describer.overview()).text };
}
const opening = (text, sentences) =>
  text
    .split(/(?<=\.) /)
    .slice(0, sentences)
    .join(" ");

const RED = "color3f[] primvars:displayColor = [(0.8, 0.01, 0.01)]";
const POINTS = `point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 1)]
  int[] faceVertexCounts = [3]
  int[] faceVertexIndices = [0, 1, 2]`;
const team = (name) => `def Xform "${name}" {
  def Xform "Keeper" { def Scope "Geom" { def Mesh "Render" { ${POINTS} } } }
  def Xform "Player1" (instanceable = true\n references = </Model>) {}
  def Xform "Player2" (instanceable = true\n references = </Model>) {}
}`;
const game = `class Xform "Model" { def Capsule "geo" {} }
def Xform "World" {
  def Xform "TableFootball" { def Cube "Board" { double size = 9 }\n ${team("Red")}\n ${team("Blue")} }
  def SphereLight "Bulb" {}
  def Scope "Looks" { def Material "Paint" { def Shader "S" { uniform token info:id = "UsdPreviewSurface" } } }
  def Scope "Empty" {}
  def Widget "Odd" {}
  def Cube "StandIn" { uniform token purpose = "proxy" }
  def Skeleton "Bones" { uniform token[] joints = ["a", "a/b"] }
}`;

test("the overview puts wholes before parts, two levels down", async () => {
  expect(await (await generated(game)).overview()).toContain(
    "It includes a board and groups named “Red” and “Blue”. " +
      "“Red” and “Blue” each include 2 players and a keeper.",
  );
});

test.each(["en", "fr"])("every prim gets whole sentences without jargon, in %s", async (lang) => {
  const { stage, describe, overview } = await generated(game, lang);
  const texts = await Promise.all([
    overview(),
    ...Array.from(stage.traverse(), ({ path }) => describe(path)),
  ]);
  for (const text of texts) {
    expect(text).toMatch(/^[\p{Lu}\d].*\.$/u);
    expect(text).not.toMatch(/shader|xform|geom\b|[{}]|undefined/i);
  }
});

test.each([
  ["/World/Bulb", "Bulb: a light."],
  ["/World/Looks", "A group that holds a material."],
  ["/World/Looks/Paint/S", "A material node that sets how a surface looks."],
  ["/World/Empty", "An empty group."],
  ["/World/Odd", "An item of the type “Widget”, which this viewer can’t draw."],
  ["/World/StandIn", "A simplified stand-in, which is not drawn."],
  ["/World/Bones", "A skeleton with 2 joints."],
  ["/World/TableFootball/Red/Keeper/Geom/Render", "The shape of the keeper."],
])("%s is said to be what it is", async (path, sentence) => {
  expect(opening(await (await generated(game)).describe(path), 1)).toBe(sentence);
});

test.each([
  ["en", "A red sphere."],
  ["fr", "Une sphère de couleur rouge."],
  ["de", "A red sphere."],
])("a default name gives way to the real shape, in %s", async (lang, sentence) => {
  const { describe } = await generated(`def Sphere "pCube1" { ${RED} }`, lang);
  expect(opening(await describe("/pCube1"), 1)).toBe(sentence);
});

test("what is invisible is said to be hidden, and is not among what the scene shows", async () => {
  const { describe, overview } = await generated(`def Cube "Hat" {}
    def Xform "Rabbit" { def Sphere "geo" { token visibility.timeSamples = { 0: "invisible", 9: "inherited" } } }`);
  expect(opening(await overview(), 3)).toBe("The scene shows a hat. It is a cube. Hidden: a rabbit.");
  expect(await describe("/Rabbit")).toContain("It is hidden.");
  expect(await describe("/Rabbit", 9)).not.toContain("It is hidden.");
});

test("regions are parts unless they only take a material, and tags are told", async () => {
  const { describe } = await generated(`def Mesh "Jug" {
    ${POINTS}
    token[] semantics:labels:kind = ["crockery"]
    def GeomSubset "Handle" {}
    def GeomSubset "Glaze" { uniform token familyName = "materialBind" }
  }`);
  expect(await describe("/Jug")).toContain(". It includes a handle. It is tagged “crockery”.");
});

test("a long list ends in a count", async () => {
  const names = ["Apple", "Egg", "Bean", "Kiwi", "Leek", "Nut", "Olive", "Pea", "Yam"];
  const { overview } = await generated(names.map((name) => `def Sphere "${name}" {}`).join("\n"));
  expect(opening(await overview(), 1)).toBe(
    "The scene shows an apple, an egg, a bean, a kiwi, a leek, a nut and 3 other things.",
  );
});

test("an object is found below any number of wrappers", async () => {
  const depth = 400;
  const { overview } = await generated(
    `${'def Xform "node" {\n'.repeat(depth)}def Sphere "Pearl" {}${"\n}".repeat(depth)}`,
    "en",
    { depth: depth + 10 },
  );
  expect(opening(await overview(), 1)).toBe("The scene shows a pearl.");
});

test("a group named for its members is told as their number, and a plural name takes a plural verb", async () => {
  const { overview } = await generated(`def Xform "Wheels" { def Sphere "wheel1" {}\n def Sphere "wheel2" {} }
    def Xform "Tools" { def Cube "Saw" {}\n def Cube "Axe" {} }`);
  expect(opening(await overview(), 2)).toBe(
    "The scene shows tools and 2 wheels. The tools include a saw and an axe.",
  );
});

test("an instancer with no copies is not among what the scene shows", async () => {
  const { overview } = await generated('def Cube "Lawn" {}\ndef PointInstancer "Daisies" {}');
  expect(opening(await overview(), 1)).toBe("The scene shows a lawn.");
});

test("a camera that is only called a camera is said to be one once", async () => {
  const { describe } = await generated('def Xform "Camera" { def Camera "Camera_001" {} }');
  expect(opening(await describe("/Camera/Camera_001"), 1)).toBe("A camera.");
});
