import { expect, test } from "vitest";
import { spokenLength } from "../../../../../src/narration/describer/aspects/size/index.ts";
import { phrasesFor } from "../../../../../src/narration/describer/catalogues/phrases.ts";
import { describedAppearance, placed } from "../appearance/described-appearance.ts";

const box = (scale, before = {}, name = "A") =>
  `def Cube "${name}" {\ndouble size = 1\n${placed({ ...before, scale })}}\n`;
const sizeOf = async (text, options = {}) => (await describedAppearance(text, options)).size();

test.each([
  [0.000042, "40 micrometres", "40 micromètres", "1.7 thousandths of an inch"],
  [0.0031, "3 millimetres", "3 millimètres", "0.1 inches"],
  [0.0099, "1 centimetre", "1 centimètre", "0.4 inches"],
  [0.2, "20 centimetres", "20 centimètres", "8 inches"],
  [0.99, "1 metre", "1 mètre", "3 feet"],
  [1.52, "1.5 metres", "1,5 mètre", "5 feet"],
  [473, "470 metres", "470 mètres", "1,600 feet"],
  [1609, "1.6 kilometres", "1,6 kilomètre", "1 mile"],
])("%d metres is %s", (metres, ...expected) => {
  const spoken = (lang, units) => spokenLength({ phrases: phrasesFor(lang), units }, metres);
  expect([spoken("en", "metric"), spoken("fr", "metric"), spoken("en", "imperial")]).toEqual(expected);
});

test.each([
  ["(0.5, 1.7, 0.3)", "About 1.7 metres tall and 50 centimetres across, roughly the height of an adult."],
  [
    "(1.8, 1.5, 4.5)",
    "About 4.5 metres long, 1.8 metres wide and 1.5 metres tall, roughly the length of a family car.",
  ],
  [
    "(0.9, 2, 0.04)",
    "About 2 metres tall, 90 centimetres wide and 4 centimetres thick, roughly the height of a door.",
  ],
  ["(3, 0.1, 3)", "About 3 metres across and 10 centimetres thick."],
  ["(6, 0, 3)", "About 6 metres by 3 metres, and flat."],
  ["(6, 6, 6)", "About 6 metres tall and wide."],
  ["(0, 0, 0)", ""],
])("a box of %s", async (scale, expected) => {
  expect(await sizeOf(box(scale))).toBe(expected);
});

test("the up axis decides what is tall", async () => {
  expect(await sizeOf(box("(1, 1, 6)"), { metadata: 'metersPerUnit = 1\nupAxis = "Z"' })).toBe(
    "About 6 metres tall and 1 metre across.",
  );
});

test("turning an object, or its parts inside a group, doesn't enlarge it", async () => {
  const expected = "About 6 metres long, 1 metre wide and 2 metres tall.";
  expect(await sizeOf(box("(6, 2, 1)", { rotateY: 40 }))).toBe(expected);
  const parts = box("(6, 2, 1)", { rotateY: 40 }, "B") + box("(0.5, 0.5, 0.5)", {}, "C");
  expect(await sizeOf(`def Xform "A" {\n${parts}}`)).toBe(expected);
});

test("what leans has a length, but no height", async () => {
  expect(await sizeOf(box("(0.1, 6, 0.1)", { rotateZ: 45 }))).toBe(
    "About 6 metres long and 10 centimetres across.",
  );
});

test("a ball, in French and in inches", async () => {
  const ball = 'def Sphere "A" {\ndouble radius = 0.1\n}';
  expect(await sizeOf(ball, { lang: "fr" })).toBe(
    "Environ 20 centimètres de large, soit à peu près la largeur d’un ballon de football.",
  );
  expect(await sizeOf(ball, { units: "imperial" })).toBe(
    "About 8 inches across, roughly the width of a football.",
  );
});

test("missing units are said to be, and nothing is compared", async () => {
  const { size } = await describedAppearance('def Sphere "A" {\ndouble radius = 10\n}', { metadata: "" });
  expect(size()).toBe("About 20 centimetres across, though the file states no units.");
  expect(size(null)).toBe(
    "The file states no units; if they are centimetres, the scene is about 20 centimetres across.",
  );
});

test("an unusual scene's size is put down to the file's units", async () => {
  const { size } = await describedAppearance('def Sphere "A" {\ndouble radius = 250\n}');
  expect(size(null)).toBe("Going by the file’s units, the scene is about 500 metres across.");
});

test("a skinned mesh is measured as it is posed, whatever its extent says", async () => {
  const IDENTITY = "((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))";
  const { size } = await describedAppearance(`def SkelRoot "A" (apiSchemas = ["SkelBindingAPI"]) {
    rel skel:skeleton = </A/Skeleton>
    rel skel:animationSource = </A/Growth>
    def Skeleton "Skeleton" {
      uniform token[] joints = ["root"]
      uniform matrix4d[] bindTransforms = [${IDENTITY}]
      uniform matrix4d[] restTransforms = [${IDENTITY}]
    }
    def SkelAnimation "Growth" {
      uniform token[] joints = ["root"]
      float3[] translations = [(0, 0, 0)]
      quatf[] rotations = [(1, 0, 0, 0)]
      half3[] scales.timeSamples = { 0: [(1, 3, 1)], 9: [(1, 6, 1)] }
    }
    def Mesh "Skin" (apiSchemas = ["SkelBindingAPI"]) {
      float3[] extent = [(-50, -50, -50), (50, 50, 50)]
      point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 1)]
      int[] faceVertexCounts = [3]
      int[] faceVertexIndices = [0, 1, 2]
      int[] primvars:skel:jointIndices = [0]
      float[] primvars:skel:jointWeights = [1]
    }
  }`);
  expect([size("/A", 0), size("/A", 9)]).toEqual([
    "About 3 metres tall and 1 metre across.",
    "About 6 metres tall and 1 metre across.",
  ]);
});

test.each([2, 2000])(
  "a point instancer spans its %d instances, wherever their prototype is kept",
  async (count) => {
    const positions = Array.from({ length: count }, (_, i) => `(${(i * 15) / (count - 1)}, 0, 0)`);
    const scene = `def PointInstancer "A" {
    rel prototypes = </Store/P>
    int[] protoIndices = [${positions.map(() => 0)}]
    point3f[] positions = [${positions}]
  }
  over Xform "Store" {\n${placed({ scale: "(9, 9, 9)" })}${box("(1, 2, 1)", {}, "P")}}`;
    expect(await sizeOf(scene)).toBe("About 16 metres long, 1 metre wide and 2 metres tall.");
  },
);

test("an instancer that is its own prototype has no size", async () => {
  const scene =
    'def PointInstancer "A" {\nrel prototypes = </A>\nint[] protoIndices = [0]\npoint3f[] positions = [(0, 0, 0)]\n}';
  expect(await sizeOf(scene)).toBe("");
});
