import { describe, expect, test, vi } from "vitest";
import { boundsAt, metersPerUnit } from "../../../src/scene/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { moved, rounded } from "../render-scene/read-render-scene.ts";

async function boundsOf(text, path = "/A", time = 0, limits = {}) {
  const bounds = boundsAt(time)((await stageOf(text, {}, { limits })).primAt(path));
  return bounds && rounded([...bounds.min, ...bounds.max]);
}

const around = (x, y = x, z = x) => rounded([-x, -y, -z, x, y, z]);
const turned = (value) =>
  `float xformOp:rotateZ${value}\n uniform token[] xformOpOrder = ["xformOp:rotateZ"]\n`;
const LINE = "point3f[] points = [(0, 0, 0), (10, 0, 0)]\n";

describe("extents", () => {
  test.each([
    ["Cube", "double size = 4", around(2)],
    ["Sphere", "double radius.timeSamples = { -1: 1, 1: 5 }", around(3)],
    ["Cone", 'token axis = "Y"\n double height = 6', around(1, 3, 1)],
    ["Capsule", 'token axis = "X"', around(1, 0.5, 0.5)],
    ["Cylinder_1", "double radiusBottom = 4", around(4, 4, 1)],
    [
      "Capsule_1",
      "double radiusTop = 3\n double radiusBottom = 1",
      [-6.7082, -6.7082, -0.7361, 6.7082, 6.7082, 13.2082],
    ],
    ["Plane", 'token axis = "X"\n double width = 4\n double length = 6', around(0, 3, 2)],
    ["Plane", "double width.timeSamples = { 0: 8 }", around(4, 1, 0)],
    ["Mesh", LINE, [0, 0, 0, 10, 0, 0]],
    ["Mesh", "point3f[] points = [(nan, 0, 0), (1, 0, 0)]", [1, 0, 0, 1, 0, 0]],
    ["Mesh", "", null],
    ["Points", `${LINE} float[] widths = [2, 4]`, [-1, -2, -2, 12, 2, 2]],
    ["Points", `${LINE} float[] widths = [2]`, [-1, -1, -1, 11, 1, 1]],
    ["BasisCurves", `${LINE} float[] widths = [2, 4]`, [-2, -2, -2, 12, 2, 2]],
    ["SphereLight", "", around(0.5)],
    ["DiskLight", "", around(0.5, 0.5, 0)],
    ["RectLight", "float inputs:width = 4", around(2, 0.5, 0)],
    ["CylinderLight", "float inputs:length = 4", around(2, 0.5, 0.5)],
    ["DistantLight", "", null],
    [
      "Cube",
      "float3[] extent.timeSamples = { -1: [(0, 0, 0), (2, 2, 2)], 1: [(0, 0, 0), (4, 4, 4)] }",
      [0, 0, 0, 3, 3, 3],
    ],
    ["Cube", "float3[] extent = [(5, 5, 5)]", around(1)],
    ["Cube", "float3[] extent = [(1, 1, 1), (-1, -1, -1)]", null],
    ["Cube", 'def Cube "Larger" { double size = 9 }', around(1)],
    ["SkelRoot", 'def Cube "Unskinned" {}', around(1)],
  ])("%s with %s", async (type, body, expected) => {
    expect(await boundsOf(`def ${type} "A" {\n${body}\n}`)).toEqual(expected);
  });

  test("an authored one spares the points", async () => {
    const mesh = (await stageOf(`def Mesh "A" { ${LINE} float3[] extent = [(0, 0, 0), (1, 1, 1)] }`)).primAt(
      "/A",
    );
    const read = vi.spyOn(mesh, "attribute");
    expect(boundsAt(0)(mesh).max).toEqual([1, 1, 1]);
    expect(read).toHaveBeenCalledWith("extent");
    expect(read).not.toHaveBeenCalledWith("points");
  });
});

describe("a group", () => {
  test.each([
    ['def Cube "B" { token visibility = "invisible" }', null],
    ['def Scope "B" { token purpose = "proxy"\n def Cube "C" {} }', null],
    ['def Scope "B" { token purpose = "guide"\n def Cube "C" { token purpose = "render" } }', around(1)],
    ['def Material "B" { def Cube "C" {} }', null],
    ['def Unheard "B" { def Cube "C" {} }', around(1)],
    [
      'float xformOp:scaleY = 0\n uniform token[] xformOpOrder = ["xformOp:scaleY"]\n def Cube "B" {}',
      around(1, 0, 1),
    ],
  ])("with %s", async (body, expected) => {
    expect(await boundsOf(`def Xform "A" {\n${body}\n}`)).toEqual(expected);
  });

  test("is boxed along the axes of its component", async () => {
    const scene = (kind) =>
      `def Xform "A" (kind = "${kind}") { ${turned(" = 45")} def Cube "B" { ${turned(" = -45")} } }`;
    expect(await boundsOf(scene("group"))).toEqual(around(1));
    expect(await boundsOf(scene("component"))).toEqual(around(2, 2, 1));
  });

  test("inside an instance is boxed along its component's unanimated axes", async () => {
    const scene = `class "P" { def Scope "B" { def Cube "C" {} } }
      def Xform "A" (kind = "component"\n instanceable = true\n references = </P>) {
        float xformOp:rotateZ = 45\n ${turned(".timeSamples = { 0: 0 }")}
      }`;
    expect(await boundsOf(scene)).toEqual(around(1));
    expect(await boundsOf(scene, "/A/B")).toEqual(around(2, 2, 1));
  });

  test("turns each part of a turned instance by itself", async () => {
    const scene = `class "P" { def Cube "B" { ${moved(9, 9, 0)} } def Cube "C" { ${moved(-9, -9, 0)} } }
      def Xform "A" (instanceable = true\n references = </P>) { ${turned(" = 45")} }`;
    expect(await boundsOf(scene)).toEqual(around(Math.SQRT2, 10 * Math.SQRT2, 1));
  });

  test("reads one instance of a prototype for each purpose", async () => {
    const instance = (name, body) =>
      `def Xform "${name}" (instanceable = true\n references = </P>) { ${body} }`;
    const stage = await stageOf(`class "P" { def Cube "C" {} }
      def Xform "A" {
        ${instance("Guide", `token purpose = "guide" ${moved(-9, 0, 0)}`)}
        ${instance("First", "")}
        ${instance("Second", moved(5, 0, 0))}
      }`);
    const read = vi.spyOn(stage.primAt("/A/Second/C"), "attribute");
    expect(boundsAt(0)(stage.primAt("/A"))).toEqual({ min: [-1, -1, -1], max: [6, 1, 1] });
    expect(read).not.toHaveBeenCalled();
  });
});

test("instancers that each use the next one twice are measured once each", async () => {
  const level = (i) => `def Xform "L${i}" { def PointInstancer "I" {
    rel prototypes = [</L${i + 1}>, </L${i + 1}/I>]
    int[] protoIndices = [0, 1]
    point3f[] positions = [(0, 0, 0), (1, 0, 0)]
  } }`;
  const levels = Array.from({ length: 40 }, (_, i) => level(i)).join("\n");
  const lifted = { instances: Infinity, prims: Infinity };
  expect(await boundsOf(`${levels} def Xform "L40" { def Cube "I" {} }`, "/L0/I", 0, lifted)).toEqual([
    -1, -1, -1, 41, 1, 1,
  ]);
});

describe("a point instancer", () => {
  const instancer = (prototype, indices, body) => `def PointInstancer "A" {
    rel prototypes = <${prototype}>
    int[] protoIndices = [${indices}]
    point3f[] positions = [(0, 0, 0), (10, 0, 0)]
    ${body}
  }`;

  test.each([
    ["/A/P", "0, 0", `def Cube "P" { ${moved(0, 5, 0)} }`, [-1, 4, -1, 11, 6, 1]],
    ["/A/P", "0, 0", 'int64[] invisibleIds = [0]\n def Cube "P" {}', [9, -1, -1, 11, 1, 1]],
    ["/A/P", "0, 7", 'def Cube "P" {}', around(1)],
    [
      "/A/O/P",
      "0, 0",
      `over Xform "O" { ${moved(0, 5, 0)} def Xform "P" { def Cube "C" {} } }`,
      [-1, -1, -1, 11, 1, 1],
    ],
    ["/A", "0, 0", "", null],
  ])("of %s, with the indices %s and %s", async (prototype, indices, body, expected) => {
    expect(await boundsOf(instancer(prototype, indices, body))).toEqual(expected);
  });
});

test.each([
  ["", 0.01],
  ["(metersPerUnit = 2)", 2],
  ["(metersPerUnit = -1)", 0.01],
])("the metadata %j makes a unit %d metres", async (metadata, metres) => {
  expect(metersPerUnit(await stageOf(metadata))).toBe(metres);
});
