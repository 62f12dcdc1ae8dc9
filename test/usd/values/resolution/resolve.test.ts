import { expect, test } from "vitest";
import { stageOf } from "../../memory-stage.ts";

const primWith = async (body, type = "") => (await stageOf(`def ${type} "A" {\n${body}\n}`)).primAt("/A");
const at = (prim, name, times) => times.map((time) => prim.get(name, time));

test("numbers blend between samples and hold beyond them; the default ignores samples", async () => {
  const prim = await primWith("double x = 7\ndouble x.timeSamples = { 10: 0, 20: 4 }");
  expect(at(prim, "x", [undefined, 0, 15, 30])).toEqual([7, 0, 2, 4]);
  expect(prim.attribute("x").get(15, "held")).toBe(0);
});

test("text, whole numbers and arrays that change length are held", async () => {
  const prim = await primWith(`string s.timeSamples = { 0: "a", 2: "b" }
    int n.timeSamples = { 0: 0, 2: 10 }
    float[] list.timeSamples = { 0: [0], 2: [2], 4: [4, 4] }`);
  expect([prim.get("s", 1), prim.get("n", 1)]).toEqual(["a", 0]);
  expect(at(prim, "list", [1, 3])).toEqual([Float32Array.of(1), Float32Array.of(2)]);
});

test("quaternions turn the short way, at an even speed", async () => {
  const prim = await primWith(
    "quatd q.timeSamples = { 0: (1, 0, 0, 0), 3: (-0.5, 0, 0, -0.8660254037844386) }",
  );
  const angle = Math.PI / 9;
  expect(prim.get("q", 1)).toEqual([Math.cos(angle), 0, 0, Math.sin(angle)].map((n) => expect.closeTo(n, 9)));
});

test("a blocked sample ends the value, which holds until then", async () => {
  const prim = await primWith("double x.timeSamples = { 0: 1, 2: None, 4: 5 }");
  expect(at(prim, "x", [1, 2, 3, 4])).toEqual([1, undefined, undefined, 5]);
});

test("schemas give fallbacks, which are not authored values", async () => {
  const prim = await primWith("double height = None", "Cylinder");
  expect([prim.get("radius"), prim.get("height", 0), prim.get("visibility")]).toEqual([1, 2, "inherited"]);
  expect(prim.attribute("radius").hasAuthoredValue).toBe(false);
  expect([prim.isA("Gprim"), prim.isA("Camera")]).toEqual([true, false]);
});

test("a block hides the fallback at the default time, and a schema's type outranks the authored one", async () => {
  const prim = await primWith("float radius = None\npoint3f[] extent = []", "Sphere");
  expect(at(prim, "radius", [undefined, 0])).toEqual([undefined, 1]);
  expect(["radius", "extent"].map((name) => prim.attribute(name).typeName)).toEqual(["double", "float3[]"]);
  expect((await primWith("float3[] points = []", "Mesh")).attribute("points").typeName).toBe("point3f[]");
});

test("under an AnimationBlock, a block gives the fallback at the default time too", async () => {
  const stage = await stageOf(`def "B" { double radius = None }
    def Sphere "A" (references = </B>) { double radius = AnimationBlock }`);
  expect(stage.primAt("/A").get("radius")).toBe(1);
});

test("an asset path can be an expression, and a faulty one is a warning", async () => {
  const stage = await stageOf(`(expressionVariables = { string WOOD = "oak" })
    def "A" { asset good = @\`"./\${WOOD}.png"\`@\n asset bad = @\`nonsense(\`@ }`);
  expect(["good", "bad"].map((name) => stage.primAt("/A").get(name).identifier)).toEqual(["oak.png", ""]);
  expect(stage.diagnostics).toMatchObject([{ code: "expression-invalid", path: "/A" }]);
});

test("an applied schema gives fallbacks to its instance", async () => {
  const stage = await stageOf('def "A" (apiSchemas = ["AccessibilityAPI:size"]) {}');
  expect(stage.primAt("/A").get("accessibility:size:priority")).toBe("standard");
});

test.each([
  ["double x = 9", [9, 9]],
  ["double x = None", [undefined, undefined]],
  ["double x = AnimationBlock", [3, 3]],
  ["double x.timeSamples = { 5: 8 }", [3, 8]],
])("a stronger layer's %s hides the weaker samples", async (stronger, values) => {
  const stage = await stageOf(`(subLayers = [@weak.usda@])\nover "A" { ${stronger} }`, {
    "weak.usda": 'def "A" { double x = 3\n double x.timeSamples = { 0: 0, 1: 1 } }',
  });
  expect(at(stage.primAt("/A"), "x", [undefined, 0])).toEqual(values);
});

test("offsets and frame rates move samples and time codes, and asset paths are anchored", async () => {
  const stage = await stageOf(
    '(timeCodesPerSecond = 48)\ndef "A" (references = @in/a.usda@</A> (offset = 100; scale = 2)) {}',
    {
      "in/a.usda": "(subLayers = [@b.usda@ (offset = 1)])",
      "in/b.usda":
        'def "A" { int x.timeSamples = { 0: 0, 10: 1 }\n timecode t = 10\n asset file = @./wood.png@ }',
    },
  );
  const prim = stage.primAt("/A");
  expect(prim.attribute("x").timeSamples).toEqual([104, 144]);
  expect(prim.get("t")).toBe(144);
  expect(prim.get("file").identifier).toBe("in/wood.png");
});

test("dictionaries merge key by key", async () => {
  const stage = await stageOf(`
    def "Weak" (customData = { dictionary d = { int a = 1; int b = 1 } }) {}
    def "A" (references = </Weak>; customData = { dictionary d = { int b = 2 } }) {}`);
  const merged = stage.primAt("/A").metadata("customData").get("d").value;
  expect([...merged].map(([key, { value }]) => [key, value])).toEqual([
    ["a", 1],
    ["b", 2],
  ]);
});
