import { expect, test } from "vitest";
import { describeStage, narrate } from "../../../../src/narration/index.ts";
import { boundMaterial, boundsAt } from "../../../../src/scene/index.ts";
import { readSurface } from "../../../../src/scene/shading/surface.ts";
import { openStage, UsdError } from "../../../../src/usd/index.ts";
import { codesOf, memoryReader, stageOf } from "../../memory-stage.ts";
import { modelOf, numbersAt, outlineOf, refusalOf } from "./plain-model.ts";

const SQUARE = "v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\n";
const MESH = "/Scene/Mesh";
const obj = (text, others = {}) => modelOf({ "a.obj": text, ...others });
const surfaceOn = (stage, path = MESH) => readSurface(boundMaterial(stage.primAt(path)), 0, () => {});
const mapped = (mtl, name = "a.mtl") =>
  obj(`mtllib ${name}\n${SQUARE}vt 0 0\nusemtl m\nf 1/1 2/1 3/1`, {
    [name.replace("\\", "/")]: `newmtl m\n${mtl}`,
  });
const near = (...values) => values.map((value) => expect.closeTo(value, 3));

const CAFE = `o Café\n${SQUARE}f 1 2 3 4\n`;
test.each([
  ["plain", CAFE],
  ["with Windows line ends", CAFE.replaceAll("\n", "\r\n")],
  ["with classic Mac line ends", CAFE.replaceAll("\n", "\r")],
  ["with a byte-order mark", `\ufeff${CAFE}`],
  ["in UTF-16", new Uint8Array(Buffer.from(`\ufeff${CAFE}`, "utf16le"))],
  ["in big-endian UTF-16 with no mark", new Uint8Array(Buffer.from(CAFE, "utf16le").swap16())],
  ["in Windows-1252", new Uint8Array(Buffer.from(CAFE, "latin1"))],
  ["with negative indices", CAFE.replace("1 2 3 4", "-4 -3 -2 -1")],
  ["with a continued line", CAFE.replace("f 1 2 ", "f 1 2\\ \r\n")],
  ["with tabs and comments", CAFE.replace("v 2 0 0", "\tv\t2  0 0 # one").replace("4\n", "4# face")],
  ["with other spellings of numbers", CAFE.replace("v 2 2 0", "v +.2E+1 2,0 -0. 1.0")],
  ["with its face first", `o Café\nf 1 2 3 4\n${SQUARE}`],
  ["with indices of values that it lacks", CAFE.replace("1 2 3 4", "1/1/1 2// 3/0 4//4")],
])("a square %s", async (_, text) => {
  const stage = await obj(text);
  expect(numbersAt(stage, "/Scene/Café", "points")).toEqual([0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0]);
  expect(numbersAt(stage, "/Scene/Café", "faceVertexIndices")).toEqual([0, 1, 2, 3]);
  expect(stage.primAt("/Scene/Café").get("subdivisionScheme")).toBe("none");
  expect(stage.diagnostics).toEqual([]);
});

test("content tells the format, whatever the name", async () => {
  expect(outlineOf(await modelOf({ "download.usd": `# Made by hand\n${SQUARE}f 1 2 3` }))).toContain(
    `Mesh ${MESH}`,
  );
});

test("objects and groups are prims, with only their own points", async () => {
  const stage =
    await obj(`g default\n${SQUARE}g base\nf 1 2 3\no Desk lamp\ng arm\nf 2 3 4\ng shade\nf 1 2 3\ng arm
f 4 3 2\no Empty\no Cord\ng Cord_Mesh\nl 1 2 3\no Both\nf 1 2 3\np 4 1`);
  expect(outlineOf(stage)).toEqual([
    "Xform /Scene",
    "Mesh /Scene/base",
    "Xform /Scene/Desk_lamp",
    "Mesh /Scene/Desk_lamp/arm",
    "Mesh /Scene/Desk_lamp/shade",
    "BasisCurves /Scene/Cord",
    "Xform /Scene/Both",
    "Mesh /Scene/Both/Mesh",
    "Points /Scene/Both/Points",
  ]);
  expect(stage.primAt("/Scene/Desk_lamp").metadata("displayName")).toBe("Desk lamp");
  expect(numbersAt(stage, "/Scene/Desk_lamp/arm", "points")).toEqual([2, 0, 0, 2, 2, 0, 0, 2, 0]);
  expect(numbersAt(stage, "/Scene/Desk_lamp/arm", "faceVertexIndices")).toEqual([0, 1, 2, 2, 1, 0]);
  expect(numbersAt(stage, "/Scene/Cord", "curveVertexCounts")).toEqual([3]);
});

test("several materials make subsets", async () => {
  const stage = await obj(
    `${SQUARE}usemtl Red paint\nf 1 2 3\nusemtl Oak\nf 1 3 4\nusemtl Red paint\nf 2 3 4`,
  );
  expect(numbersAt(stage, `${MESH}/Red_paint`, "indices")).toEqual([0, 2]);
  expect(boundMaterial(stage.primAt(`${MESH}/Oak`)).path).toBe("/Scene/Materials/Oak");
});

test.each([
  ["s 1\nf 1 2 3\nf 2 1 4", [0, expect.closeTo(Math.SQRT1_2), expect.closeTo(Math.SQRT1_2)]],
  ["s 1\nf 1 2 3\ns 2\nf 2 1 4", [0, 0, 1]],
  ["s off\nf 1 2 3\ns 1\nf 2 1 4", [0, 0, 1]],
  ["vn 1 0 0\nf 1 2 3\nf 2//1 1//1 4//1", [0, 0, 1]],
  ["vn 1 0 0\ns 1\nf 1//1 2//1 3//1\nf 2 1 4", [1, 0, 0]],
])("the first corner's normal in %j", async (faces, normal) => {
  const stage = await obj(`v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\n${faces}`);
  const [index] = numbersAt(stage, MESH, "primvars:normals:indices");
  expect(numbersAt(stage, MESH, "primvars:normals").slice(index * 3, index * 3 + 3)).toEqual(normal);
});

test.each(["1 0.5 0", "255 127.5 0"])(
  "the vertex colour %s is sRGB, and beats a plain material",
  async (color) => {
    const stage = await obj(`mtllib a.mtl\nv 0 0 0 ${color}\nv 1 0 0 0 0 0\nv 0 1 0\nusemtl m\nf 1 2 3`, {
      "a.mtl": "newmtl m\nKd 0.7 0.7 0.7",
    });
    const half = expect.closeTo(0.215, 2);
    expect(numbersAt(stage, MESH, "primvars:displayColor")).toEqual([1, half, 0, 0, 0, 0, 1, 1, 1]);
    expect(surfaceOn(stage).diffuseColor.primvar).toBe("displayColor");
  },
);

test("vertices alone are a cloud, without those that are nowhere", async () => {
  const stage = await obj("v 1 2 3\nv nan -1.#IND00 inf\nv 4 5 6");
  expect(numbersAt(stage, "/Scene/Points", "points")).toEqual([1, 2, 3, 4, 5, 6]);
});

test("broken faces and free-form surfaces are left out, and said", async () => {
  const stage = await obj(
    `${SQUARE}v nan 0 0\nvt 0 0\nvt 1 1\nf 1/1 2/1\nf 5/1 2/1 3/1\nf 1/2 2/2 3/2\nsurf 0 1 0 1 1 2 3 4`,
  );
  expect(numbersAt(stage, MESH, "faceVertexCounts")).toEqual([3]);
  expect(numbersAt(stage, MESH, "primvars:st")).toEqual([1, 1]);
  expect(codesOf(stage)).toEqual(["model-part-omitted", "mesh-invalid"]);
});

test("map coordinates keep their precision", async () => {
  const stage = await obj("v 500000.01 4000000.01 0\nv 500000.02 4000000.03 0");
  expect(boundsAt(0)(stage.defaultPrim).max).toEqual(near(500000.02, 4000000.03, 0));
});

test.each([
  ["Kd 0.5 1 0", "diffuseColor", [0.214, 1, 0]],
  ["KD 0.5", "diffuseColor", [0.214, 0.214, 0.214]],
  ["Ke 1 0 0", "emissiveColor", [1, 0, 0]],
  ["d 0.25\nTr 0.25", "opacity", [0.25]],
  ["Tr 0.25", "opacity", [0.75]],
  ["Tr 1", "opacity", [1]],
  ["Ns 30", "roughness", [0.5]],
  ["Ns 900\nKs 0 0 0", "roughness", [1]],
  ["Pr 0.1\nNs 30", "roughness", [0.1]],
  ["Pm 1", "metallic", [1]],
  ["Pc 0.5", "clearcoat", [0.5]],
])("%j gives the %s", async (mtl, input, value) => {
  expect(surfaceOn(await mapped(mtl))[input].value).toEqual(near(...value));
});

test.each([
  [
    "map_Kd .\\maps\\old oak #2.png",
    "diffuseColor",
    { identifier: "looks/maps/old oak #2.png", isSrgb: true },
  ],
  [
    'map_Kd "C:\\Users\\me\\oak.png"',
    "diffuseColor",
    { identifier: "looks/oak.png", wrap: ["repeat", "repeat"] },
  ],
  [
    "map_Kd -s 2 3 1 -o 0.5 -clamp on -blendu off 1 oak.png",
    "diffuseColor",
    { identifier: "looks/1 oak.png", uvTransform: [2, 0, 0, 3, 0.5, 0], wrap: ["clamp", "clamp"] },
  ],
  ["map_Kd leaf.png\nmap_d leaf.png", "opacity", { channels: [3] }],
  ["map_Pr -imfchan g orm.png", "roughness", { channels: [1], isSrgb: false }],
  ["map_Bump -bm 1.0 oak_normal.png", "normal", { scale: [2, 2, 2, 1] }],
])("%j, in another folder, gives the %s", async (mtl, input, texture) => {
  expect(surfaceOn(await mapped(mtl, "looks\\my looks.mtl"))[input].texture).toMatchObject(texture);
});

test.each([
  ["first.mtl b.mtl", "b.mtl"],
  ["exports/b.mtl", "b.mtl"],
  ["before renaming.mtl", "a.mtl"],
])("mtllib %s finds %s", async (statement, name) => {
  const stage = await obj(`mtllib ${statement}\n${SQUARE}usemtl m\nf 1 2 3`, {
    [name]: "newmtl m\nKd 1 0 0",
  });
  expect(surfaceOn(stage).diffuseColor.value).toEqual([1, 0, 0]);
  expect(stage.layersInUse.flatMap(({ neighbours }) => neighbours)).toEqual([name]);
});

test("a missing MTL is a warning, and the model is still measured", async () => {
  const stage = await obj(`mtllib b.mtl\n${SQUARE}usemtl m\nf 1 2 3`);
  expect(stage.diagnostics).toMatchObject([
    { code: "materials-missing", severity: "warning", asset: "b.mtl" },
  ]);
  expect((await describeStage(stage, narrate(stage, "en"))).scene.generated).toContain("2 units");
});

test("an MTL that needs consent names its origin, and no other file is tried", async () => {
  const origin = "https://other.example";
  const files = memoryReader({ "a.obj": `mtllib ${origin}/b.mtl\n${SQUARE}f 1 2 3`, "a.mtl": "newmtl m" });
  const refusal = new UsdError({ code: "origin-blocked", message: "Not allowed.", origin });
  const read = (name) => (name.startsWith(origin) ? Promise.reject(refusal) : files.read(name));
  const stage = await openStage("a.obj", { reader: { read } });
  expect(stage.diagnostics).toMatchObject([{ code: "materials-unreadable", origin }]);
});

test.each([
  [`${SQUARE}f 1 2 3\r\nf 1 2 9\nf 1 2 3\n`, 6, "vertex 9 is used, but there are only 4."],
  [`${SQUARE}f 0 1 2\n`, 5, "there is no vertex 0."],
  [`${SQUARE}f 1 2 -5\n`, 5, "there is no vertex -5."],
  [`${SQUARE}f 1 two 3\n`, 5, "expected a vertex’s number but found “two”."],
  ["v 1 2 3\nv 1 2x 3\n", 2, "expected a number but found “2x”."],
  ["v 1 2 3\nv 1 2", 2, "expected a number but found the end of the line. The file may be cut short."],
])("%j is refused by line", async (text, line, cause) => {
  expect(await refusalOf({ "a.obj": text })).toMatchObject({
    code: "syntax-error",
    line,
    message: expect.stringContaining(cause),
  });
});

test("limits and emptiness are refusals", async () => {
  expect((await refusalOf({ "a.obj": SQUARE }, { limits: { arrayLength: 3 } })).limit.name).toBe(
    "arrayLength",
  );
  expect((await refusalOf({ "a.obj": SQUARE }, { limits: { unpackedSize: 40 } })).limit.name).toBe(
    "unpackedSize",
  );
  expect((await refusalOf({ "a.obj": "# nothing\n" })).message).toContain("holds no OBJ geometry");
});

test.each([
  ["en", /states no units.* 2 units/],
  ["fr", /pas d’unité.* 2 unités/],
])("lengths are bare units in %s", async (lang, sentence) => {
  const stage = await obj(`o Tile\n${SQUARE}f 1 2 3 4`);
  const { scene, prims } = await describeStage(stage, narrate(stage, lang));
  expect(scene).toMatchObject({ generated: expect.stringMatching(sentence), unitless: true });
  expect([scene, ...prims].map(({ generated }) => generated).join()).not.toMatch(/metre|mètre|roughly/);
});

test("a layer that references a model gives it units", async () => {
  const stage = await stageOf(`(metersPerUnit = 1)\ndef "Tile" (references = @a.obj@) {}`, {
    "a.obj": `${SQUARE}f 1 2 3 4`,
  });
  const { scene } = await describeStage(stage, narrate(stage, "en"));
  expect(scene.generated).toContain("2 metres");
  expect(scene).not.toHaveProperty("unitless");
});
