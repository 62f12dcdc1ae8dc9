import { expect, test } from "vitest";
import { narrate, objectIndexOf } from "../../../../src/narration/index.ts";
import { stageOf } from "../../../usd/memory-stage.ts";

async function indexed(text, lang = "en") {
  const stage = await stageOf(text);
  return { stage, objectIndex: objectIndexOf(stage, narrate(stage, lang)) };
}
const labelled = (label, i) => `def Cube "A${i}" { string accessibility:default:label = "${label}" }`;

test("wrappers and noise belong to the nearest object with a name", async () => {
  const { stage, objectIndex } = await indexed(`def Xform "RootNode" { def Xform "Z_UP" {
    def Xform "chair_grp" { def Scope "Geom" { def Mesh "Mesh_001" {}\n def Mesh "polySurface3" {} } }
    def Xform "Lamp" { def Mesh "Cylinder_004" {} }
    def Xform "Cube" { def Mesh "Cube_001" {} }
    def Scope "Looks" { def Material "Oak" {} }
  } }`);
  const objects = [...stage.traverse()].filter(objectIndex.isObject);
  expect(objects.map(({ name }) => name)).toEqual(["chair_grp", "Lamp", "Cube"]);
  expect(objectIndex.roots).toEqual(objects);
  expect(objects.map((prim) => objectIndex.nameOf(prim).text)).toEqual(["Chair", "Lamp", "Unnamed object"]);
  expect(objectIndex.nameOf(stage.primAt("/RootNode/Z_UP/chair_grp/Geom/Mesh_001")).text).toBe("Chair");
});

test.each([
  ["en", ["2 knives", "2 arms", "2 items named “Books”", "2 spheres", "2 pawns", "King"]],
  [
    "fr",
    [
      "2 éléments « Knife »",
      "2 éléments « Arm »",
      "2 éléments « Books »",
      "2 sphères",
      "2 éléments « Pawn »",
      "King",
    ],
  ],
])("objects are counted by name, and an instancer by its visible copies, in %s", async (lang, texts) => {
  const names = ["knife_01", "knife_02", "LeftArm", "arm_R", "Books1", "Books2", "pSphere1", "pCube2"];
  const { objectIndex } = await indexed(
    `${names.map((name) => `def Sphere "${name}" {}`).join("\n")}
    def PointInstancer "Pawns" {
      rel prototypes = </Pawns/Mesh_0>
      int[] protoIndices = [0, 0, 0]
      int64[] invisibleIds = [1]
      point3f[] positions = [(0, 0, 0), (1, 0, 0), (2, 0, 0)]
      def Mesh "Mesh_0" {}
    }
    def Cone "King_01" {}`,
    lang,
  );
  expect(
    objectIndex.groupsOf(objectIndex.roots).map(({ text }) => text.text.replaceAll("\u00a0", " ")),
  ).toEqual(texts);
});

test("no article goes before what may be a proper name, or has its own", async () => {
  const labels = ["Table", "Kitchen stool", "Rex", "Big Ben", "A red ball", "The moon"];
  const { objectIndex } = await indexed(
    `${labels.map(labelled).join("\n")}\ndef Cube "wheel1" {}\ndef Cube "wheel2" {}`,
  );
  expect(objectIndex.roots.map(objectIndex.refer)).toEqual([
    "the table",
    "the kitchen stool",
    "“Rex”",
    "“Big Ben”",
    "a red ball",
    "the moon",
    "wheel 1",
    "wheel 2",
  ]);
});

test("priority outweighs size", async () => {
  const { objectIndex } = await indexed(`def Cube "Wall" { double size = 100 }\ndef Cube "Brick" {}
    def Cube "Key" { double size = 0.1\n token accessibility:default:priority = "high" }`);
  const ranked = [...objectIndex.roots].sort(
    (a, b) => objectIndex.importanceOf(b) - objectIndex.importanceOf(a),
  );
  expect(ranked.map(({ name }) => name)).toEqual(["Key", "Wall", "Brick"]);
});
