import { expect, test } from "vitest";
import { boundMaterial, boundsAt } from "../../../../src/scene/index.ts";
import { readSurface } from "../../../../src/scene/shading/surface.ts";
import { binaryPly, modelOf, numbersAt, outlineOf, PACKED_SPLAT, refusalOf } from "./plain-model.ts";

const MESH = "/Scene/Mesh";
const properties = (type, names) =>
  names
    .split(" ")
    .map((name) => `property ${type} ${name}\n`)
    .join("");
const vertices = (count) => `element vertex ${count}\n${properties("float", "x y z")}`;
const faces = (count) => `element face ${count}\nproperty list uchar int vertex_indices\n`;
const SQUARE = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n";
const text = (header, body) => ({ "a.ply": `ply\nformat ascii 1.0\n${header}end_header\n${body}` });
const ply = (header, body) => modelOf(text(header, body));

test.each([
  [true, "\n"],
  [false, "\n"],
  [true, "\r\n"],
  [true, "\r"],
])("binary, little-endian %s, with the line end %j", async (isLittleEndian, lineEnd) => {
  const stage = await modelOf({ unnamed: binaryPly(isLittleEndian, lineEnd) });
  expect(numbersAt(stage, MESH, "points")).toEqual([0, 0, 0, 0.5, -300, -1, 1, 0, -2]);
  expect(numbersAt(stage, MESH, "faceVertexIndices")).toEqual([0, 1, 2]);
  expect(numbersAt(stage, MESH, "primvars:displayColor")).toEqual([1, 0, 0]);
});

test.each([
  ["uchar", "red green blue", "255 128 0"],
  ["float", "r g b", "1 0.502 0"],
  ["float", "diffuse_red diffuse_green diffuse_blue", "255 128 0"],
])("a cloud's %s %s are sRGB", async (type, names, color) => {
  const stage = await ply(
    vertices(3) + properties(type, names) + faces(0),
    `1 2 3 ${color}\nnan nan nan 0 0 0\n4 5 6 0 0 0\n`,
  );
  expect(numbersAt(stage, "/Scene/Points", "points")).toEqual([1, 2, 3, 4, 5, 6]);
  expect(numbersAt(stage, "/Scene/Points", "primvars:displayColor")).toEqual([1, 0.216, 0, 0, 0, 0]);
});

test.each([
  ["0", "0", undefined],
  ["255", "255", undefined],
  ["255", "51", [1, expect.closeTo(0.2)]],
])("the alphas %s and %s", async (first, second, opacities) => {
  const stage = await ply(
    vertices(2) + properties("uchar", "red green blue alpha"),
    `0 0 0 9 9 9 ${first}\n1 1 1 9 9 9 ${second}`,
  );
  const values = stage.primAt("/Scene/Points").get("primvars:displayOpacity");
  expect(values && [...values]).toEqual(opacities);
});

test("faces keep their own colours when one is dropped", async () => {
  const stage = await ply(
    vertices(4) + faces(3) + properties("uchar", "red green blue"),
    `${SQUARE}2 0 1 0 255 0\n3 0 1 2 255 0 0\n3 0 2 3 0 0 255\n`,
  );
  expect(numbersAt(stage, MESH, "primvars:displayColor")).toEqual([1, 0, 0, 0, 0, 1]);
});

test("each face has its coordinates and one of the header's textures", async () => {
  const stage = await ply(
    `comment TextureFile a.png\ncomment TextureFile maps\\my b.png\n${vertices(4)}${faces(2)}property list uchar float texcoord\nproperty int texnumber\n`,
    `${SQUARE}3 0 1 2 0 0\n3 0 2 3 6 0 0 1 1 0 1 1\n`,
  );
  expect(numbersAt(stage, MESH, "primvars:st")).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 1]);
  const imageOf = (subset) => readSurface(boundMaterial(subset), 0, () => {}).diffuseColor.texture.identifier;
  expect(stage.primAt(MESH).children.map(imageOf)).toEqual(["a.png", "maps/my b.png"]);
});

test("strips become triangles that face one way", async () => {
  const stage = await ply(
    `${vertices(4)}element tristrips 1\nproperty list int int vertex_indices\n`,
    `${SQUARE}8 0 1 3 2 -1 0 1 2\n`,
  );
  expect(numbersAt(stage, MESH, "faceVertexIndices")).toEqual([0, 1, 3, 3, 1, 2, 0, 1, 2]);
});

test("only edges that leave the faces are lines", async () => {
  const stage = await ply(
    `${vertices(4)}${faces(1)}element edge 2\n${properties("int", "vertex1 vertex2")}`,
    `${SQUARE}3 0 1 2\n0 1\n2 3\n`,
  );
  expect(outlineOf(stage)).toEqual(["Xform /Scene", "BasisCurves /Scene/Curves", `Mesh ${MESH}`]);
  expect(numbersAt(stage, "/Scene/Curves", "points")).toEqual([1, 1, 0, 0, 1, 0]);
});

test.each([
  ["", "Y"],
  ["comment Created in Blender version 4.1.0\n", "Z"],
])("with %j, %s is up", async (comment, axis) => {
  expect((await ply(comment + vertices(4), SQUARE)).metadata("upAxis")).toBe(axis);
});

test("splats are turned upright, with their values as USD has them", async () => {
  const names = "f_dc_0 f_dc_1 f_dc_2 f_rest_0 opacity scale_0 scale_1 scale_2 rot_0 rot_1 rot_2 rot_3";
  const stage = await ply(vertices(1) + properties("float", names), "1 2 3  1 0 -1 9  0  0 1 -1  0 2 0 0\n");
  const read = (name) => numbersAt(stage, "/Scene/Points", name);
  expect(stage.primAt("/Scene/Points").typeName).toBe("ParticleField3DGaussianSplat");
  expect(
    ["scales", "opacities", "orientations", "radiance:sphericalHarmonicsCoefficients"].map(read),
  ).toEqual([[1, Math.round(Math.E * 1000) / 1000, 0.368], [0.5], [0, 1, 0, 0], [1, 0, -1]]);
  expect(boundsAt(0)(stage.defaultPrim).min).toEqual([1, expect.closeTo(-2), expect.closeTo(-3)]);
});

test.each([
  [text(vertices(4e9), SQUARE), "ends before the last of its 4000000000 “vertex” elements"],
  [{ "a.ply": binaryPly(true).slice(0, -1) }, "ends before the last of its 1 “face” elements"],
  [text(vertices(4) + faces(1), `${SQUARE}3 0 1 4\n`), "line 14: vertex 4 is used, but there are only 4"],
  [text(vertices(4) + faces(1), `${SQUARE}-3 0 1 2\n`), "line 14: a list has a length of -3"],
  [
    text("element vertex 1\nproperty real x\n", ""),
    "line 4: expected a type, such as “float”, but found “real”",
  ],
  [{ "a.ply": "ply\nformat ascii 1.0\nelement vertex 1\n" }, "has no “end_header” line"],
  [
    text(`${vertices(1)}property\u00a0 uchar red\n`, "0 0 0 1"),
    "line 7: “property” or “element” has a stray",
  ],
  [text(vertices(0), ""), "holds no PLY geometry"],
])("damage is named: %#", async (files, cause) => {
  expect((await refusalOf(files)).message).toContain(cause);
});

test("compressed splats are unpacked", async () => {
  const stage = await modelOf({ "a.ply": PACKED_SPLAT });
  const read = (name) => numbersAt(stage, "/Scene/Points", name);
  expect(
    ["positions", "scales", "opacities", "orientations", "radiance:sphericalHarmonicsCoefficients"].map(read),
  ).toEqual([[4, 2, 6], [0.368, 1, 0.368], [0.2], [0.001, 0.001, 1, 0.001], [1.772, -1.772, -1.772]]);
});

test("the limits apply", async () => {
  expect((await refusalOf(text(vertices(4), SQUARE), { limits: { arrayLength: 3 } })).limit.name).toBe(
    "arrayLength",
  );
});
