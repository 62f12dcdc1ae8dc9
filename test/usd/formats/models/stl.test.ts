import { expect, test } from "vitest";
import { codesOf } from "../../memory-stage.ts";
import { binaryStl, modelOf, numbersAt, outlineOf, refusalOf } from "./plain-model.ts";

const MESH = "/Scene/Mesh";
const facet = (...corners) =>
  `facet normal 0 0 1\n outer loop\n${corners.map((corner) => `  vertex ${corner}\n`).join("")} endloop\nendfacet\n`;
const FACETS = facet("0 0 0", "1.0e+000 0 0", "1 1 0") + facet("-0 0 0", "1 1 0", "0 1 0");
const TEXT = `solid\n${FACETS}endsolid\n`;

test.each([
  ["text", "a.stl", TEXT],
  ["text in capitals, by its content", "a", TEXT.toUpperCase().replaceAll("\n", "\r\n")],
  ["text with “end loop”", "a.stl", TEXT.replaceAll("end", "end ")],
  [
    "text with an exporter's signature for a name",
    "a.stl",
    TEXT.replace("solid", "solid Exported from Blender-4.1"),
  ],
  ["text with normals that are not numbers", "a.stl", TEXT.replace("0 0 1", "-nan(ind) nan 1.#QNAN")],
  ["binary that starts like text, by its length", "a.usd", binaryStl("solid part facet")],
  ["binary with bytes to spare", "a.stl", Uint8Array.of(...binaryStl("solid part"), 13, 10)],
  ["binary with no count", "a.STL", binaryStl("", [0, 0], 0)],
])("%s is one welded mesh", async (_, name, file) => {
  const stage = await modelOf({ [name]: file });
  expect(numbersAt(stage, MESH, "points")).toEqual([0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0]);
  expect(numbersAt(stage, MESH, "faceVertexIndices")).toEqual([0, 1, 2, 0, 2, 3]);
  expect(stage.metadata("upAxis")).toBe("Z");
  expect(stage.diagnostics).toEqual([]);
});

test("each solid is a prim", async () => {
  const solid = (name, facets = FACETS) => `solid ${name}\n${facets}endsolid ${name}\n`;
  const stage = await modelOf({ "a.stl": solid("Left foot") + solid("Empty", "") + solid("Left foot") });
  expect(outlineOf(stage)).toEqual(["Xform /Scene", "Mesh /Scene/Left_foot", "Mesh /Scene/Left_foot_1"]);
});

test.each([
  ["Materialise's", "COLOR=\0\xff\0\xff", [0x001f, 0x8000], [1, 0, 0, 0, 1, 0]],
  ["the header's alone", "COLOR=\0\xff\0\xff", [0, 0], [0, 1, 0]],
  ["VisCAM's", "", [0x801f, 0xfc00], [0, 0, 1, 1, 0, 0]],
  ["none in padding", "", [0x2020, 0x2020], undefined],
])("colours: %s", async (_, header, attributes, colors) => {
  const values = (await modelOf({ "a.stl": binaryStl(header, attributes) }))
    .primAt(MESH)
    .get("primvars:displayColor");
  expect(values && [...values]).toEqual(colors);
});

test("a file that is cut short says so", async () => {
  expect((await refusalOf({ "a.stl": binaryStl("solid", [0, 0], 4e9) })).message).toContain(
    "should have 4000000000 triangles, but has room for 2",
  );
  expect(await refusalOf({ "a.stl": TEXT.slice(0, TEXT.indexOf(" endloop")) })).toMatchObject({
    line: 7,
    message: expect.stringContaining("may be cut short"),
  });
  expect(codesOf(await modelOf({ "a.stl": `solid\n${FACETS}` }))).toEqual(["file-damaged"]);
});

test("the limits apply", async () => {
  expect((await refusalOf({ "a.stl": binaryStl("") }, { limits: { arrayLength: 5 } })).limit.name).toBe(
    "arrayLength",
  );
});
