import { describe, expect, test } from "vitest";
import { proxyPrimOf, worldTransformsAt } from "../../../src/scene/index.ts";
import { occurrences } from "../../../src/scene/space/occurrences.ts";
import { instanceIndicesAt, placementMightVary, placementsAt } from "../../../src/scene/space/placement.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { chunks, moved, rounded } from "../render-scene/read-render-scene.ts";

/** What becomes of the first cube. */
async function placed(text, time = 0, purposes = undefined) {
  const messages = [];
  const all = [...occurrences(await stageOf(text), time, ({ message }) => messages.push(message), purposes)];
  const cube = all.find(({ prim }) => prim.typeName === "Cube");
  return {
    messages,
    places: cube && chunks(placementsAt(time)(cube), 16).map((matrix) => matrix.slice(12, 15)),
    indices: cube && [...(instanceIndicesAt(time)(cube) ?? [])],
    mightVary: cube && placementMightVary(cube),
  };
}

const instancer = (body, prototype = `def Cube "P" {}`, indices = "0") =>
  `def PointInstancer "I" {\n rel prototypes = </I/P>\n int[] protoIndices = [${indices}]\n ${body}\n ${prototype}\n}`;

describe("half a second after a sample, an instance", () => {
  const MOVING = "point3f[] positions.timeSamples = { 0: [(0, 0, 0)], 24: [(100, 0, 0)] }\n";
  const rate = (name, value, next = 24) =>
    `vector3f[] ${name}.timeSamples = { 0: [${value}], ${next}: [${value}] }\n`;

  test.each([
    ["is interpolated", "", [50, 0, 0]],
    ["follows its velocity", rate("velocities", "(0, 4, 0)"), [0, 2, 0]],
    ["accelerates", rate("velocities", "(0, 4, 0)") + rate("accelerations", "(0, 0, 8)"), [0, 2, 1]],
    ["ignores an acceleration alone", rate("accelerations", "(0, 0, 8)"), [50, 0, 0]],
    ["ignores velocities at other times", rate("velocities", "(0, 4, 0)", 20), [50, 0, 0]],
    ["ignores too many velocities", rate("velocities", "(0, 4, 0), (0, 4, 0)"), [50, 0, 0]],
  ])("%s", async (_, rates, expected) => {
    expect((await placed(instancer(MOVING + rates), 12)).places).toEqual([expected]);
  });

  test("has turned by its angular velocity, though nothing has a second sample", async () => {
    const body = `point3f[] positions = [(0, 0, 0)]
      quath[] orientations.timeSamples = { 0: [(1, 0, 0, 0)] }
      vector3f[] angularVelocities.timeSamples = { 0: [(0, 0, 180)] }`;
    const spun = await placed(instancer(body, `def Cube "P" { ${moved(1, 0, 0)} }`), 12);
    expect(spun).toMatchObject({ places: [[0, 1, 0]], mightVary: true });
  });
});

test("an instance of no prototype is left out, with one warning", async () => {
  const body = "point3f[] positions = [(1, 0, 0), (2, 0, 0), (3, 0, 0)]";
  expect(await placed(instancer(body, undefined, "4, 0, -1"))).toMatchObject({
    places: [[2, 0, 0]],
    indices: [1],
    messages: ["The point instancer /I is not drawn in full: instance 0 uses prototype 4, but it has 1."],
  });
});

test("a reset inside a prototype forgets the prototype, but not the instance", async () => {
  const prototype = `def Xform "P" { ${moved(0, 9, 0)}
    def Cube "C" { uniform token[] xformOpOrder = ["!resetXformStack!"] } }`;
  expect((await placed(instancer("point3f[] positions = [(1, 0, 0)]", prototype))).places).toEqual([
    [1, 0, 0],
  ]);
});

describe("nested instancers", () => {
  function nested(count, outerBody = "") {
    const indices = Array(count).fill(0).join();
    const positions = `point3f[] positions = [${Array(count).fill("(0, 0, 0)")}]\n`;
    const inner = `def PointInstancer "P" {\n rel prototypes = </I/P/C>\n int[] protoIndices = [${indices}]\n ${positions} def Cube "C" {} }`;
    return instancer(positions + outerBody, inner, indices);
  }

  test("give each copy the index of its outermost instance", async () => {
    expect((await placed(nested(3, "int64[] invisibleIds = [1]"))).indices).toEqual([0, 0, 0, 2, 2, 2]);
  });

  test("are refused where they would exhaust memory", async () => {
    await expect(placed(nested(3000))).rejects.toThrow("more than 5,000,000 instances");
  });
});

test.each([
  ["float", "!invert!xformOp:scaleX", "4", [0.25, 0, 0]],
  ["quatf", "xformOp:orient", "(0.5, 0, 0, 0.5)", [-0.5, 0.866, 0]],
])("the %s op %s = %s carries the x axis", async (type, op, value, expected) => {
  const stage = await stageOf(`def Xform "A" {
    ${type} ${op.replace("!invert!", "")} = ${value}
    uniform token[] xformOpOrder = ["${op}"]
  }`);
  expect(rounded(worldTransformsAt(0)(stage.primAt("/A")).slice(0, 3))).toEqual(expected);
});

test("only the included purposes occur", async () => {
  const text = 'def Cube "A" { token purpose = "proxy" }';
  expect((await placed(text)).places).toBeUndefined();
  expect((await placed(text, 0, ["proxy"])).places).toEqual([[0, 0, 0]]);
});

test("a proxy is named at the root of what is for rendering, and must be a proxy", async () => {
  const render = (name, proxy) =>
    `def Xform "${name}" { token purpose = "render"\n rel proxyPrim = <${proxy}>\n def Cube "C" {} }`;
  const stage = await stageOf(
    `${render("A", "/Low")} ${render("B", "/A")} def Cube "Low" { token purpose = "proxy" }`,
  );
  const proxies = ["/A/C", "/B/C", "/Low"].map((path) => proxyPrimOf(stage.primAt(path))?.path);
  expect(proxies).toEqual(["/Low", undefined, undefined]);
});
