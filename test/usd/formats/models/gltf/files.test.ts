import { expect, test } from "vitest";
import { claimedCounts } from "../../../../../src/usd/formats/models/gltf/source/draco-header.ts";
import { openStage } from "../../../../../src/usd/index.ts";
import { memoryReader } from "../../../memory-stage.ts";
import { drawnByUs } from "../oracle/primitives.ts";
import { data, glb, glbOf, openGlb, openModel, packed, view } from "./build.ts";
import { animation, MODELS, quad, single } from "./models.ts";

const PLAIN = single([quad()]);
const { json, binary } = packed(PLAIN);
const bytesOf = (text) => new TextEncoder().encode(text);

const openText = (uri, others = {}) => {
  const text = `\ufeff${JSON.stringify({ ...json, buffers: [{ uri, byteLength: binary.length }] })}`;
  return openStage("a/model.gltf", { reader: memoryReader({ "a/model.gltf": text, ...others }) });
};

/** The first problem, whether it is found on opening or when the data is first used. */
async function problemOf(opening) {
  try {
    const stage = await opening;
    await drawnByUs(stage, 0);
    return stage.diagnostics[0];
  } catch (error) {
    return error.diagnostic ?? error;
  }
}

test("a buffer may be in a data URI, or in a file whose name is encoded or not", async () => {
  const stages = [
    openText(`data:application/octet-stream;base64,${Buffer.from(binary).toString("base64")}`),
    openText(`data:,${Buffer.from(binary).toString("hex").replace(/../g, "%$&")}`),
    openText("my%20data.bin", { "a/my data.bin": binary }),
    openText("100%.bin", { "a/100%.bin": binary }),
  ];
  for (const stage of await Promise.all(stages))
    expect((await drawnByUs(stage, 0)).triangles).toHaveLength(2);
});

test("a buffer that is missing or cut short is named", async () => {
  expect(await problemOf(openText("data.bin"))).toMatchObject({
    code: "file-missing",
    layer: "a/data.bin",
    message: expect.stringContaining("model.gltf keeps its data in data.bin, which was not found"),
  });
  expect((await problemOf(openText("data.bin", { "a/data.bin": binary.slice(0, 9) }))).message).toContain(
    "but data.bin has 9",
  );
});

const dracoHeader = (...rest) => Uint8Array.of(...bytesOf("DRACO"), 2, 2, 1, ...rest);
const draco = (bytes) =>
  single([
    quad(
      {},
      {
        extensions: { KHR_draco_mesh_compression: { bufferView: view(bytes), attributes: { POSITION: 0 } } },
      },
    ),
  ]);
const meshopt = (members) => {
  const compressed = { buffer: 0, byteLength: 8, byteStride: 12, count: 4, mode: "ATTRIBUTES", ...members };
  const bufferViews = json.bufferViews.with(0, {
    ...json.bufferViews[0],
    extensions: { EXT_meshopt_compression: compressed },
  });
  return glbOf({ json: { ...json, bufferViews }, binary });
};

test.each([
  ["is glTF 1.0, but only glTF 2.0 can be read", bytesOf('{"asset": {"version": "1.0"}, "nodes": {}}')],
  ["is glTF 1.0", glb(PLAIN).with(4, 1)],
  [
    "requires the glTF extension ACME_magic,",
    glb({ extensionsRequired: ["ACME_magic", "KHR_materials_unlit"] }),
  ],
  ["it ends within its header", bytesOf("glTF\x02")],
  ["but needs", glb(PLAIN).slice(0, -9)],
  ["its JSON is not valid", bytesOf('{"asset": {"vers')],
  ["is JSON, but not a glTF model", bytesOf('{"meshes": []}')],
  ["nodes is not a list of objects", glb({ nodes: [7] })],
  ["nodes[0].mesh refers to item 3 of a list of 0", glb({ nodes: [{ mesh: 3 }] })],
  ["nodes[0].scale is not a list of 3 numbers", glb({ nodes: [{ scale: [1, "2", 3] }] })],
  ["nodes[1] is its own ancestor", glb({ nodes: [{}, { children: [2, 0] }, { children: [1] }] })],
  [
    "uses vertex 9, but has 4 vertices",
    glb(single([quad({}, { indices: data("SCALAR", [0, 1, 9], Uint8Array) })])),
  ],
  [
    "accessors[0] reaches past the end",
    glb(single([quad({ POSITION: data("VEC3", [0, 0, 0], Float32Array, { count: 1e9 }) })])),
  ],
  ["accessors[0].type does not suit", glb(single([quad({ POSITION: data("VEC2", [0, 0]) })]))],
  ["is not a Draco 2.2 mesh", glb(draco(bytesOf("DRACULA")))],
  ["KHR_draco_mesh_compression can’t be decompressed", glb(draco(dracoHeader(1, 0, 0, 0, 4, 2, 9)))],
  ["EXT_meshopt_compression can’t be decompressed", meshopt({})],
  ["that meshopt doesn’t allow", meshopt({ byteStride: 7 })],
])("a bad file says: %s", async (cause, bytes) => {
  expect(await problemOf(openGlb(bytes))).toMatchObject({
    code: expect.any(String),
    message: expect.stringContaining(cause),
  });
});

const painted = (material, members) =>
  single([quad({}, { material: 0 })], { materials: [material], ...members });
const TEXTURED = { pbrMetallicRoughness: { baseColorTexture: { index: 0 } } };
const mappings = [{ material: 1, variants: [0] }];

test.each([
  ["a material", single([quad({}, { material: -1 })])],
  ["a material", painted({ emissiveFactor: "red" })],
  ["a texture", painted(TEXTURED)],
  ["a texture", painted(TEXTURED, { textures: [{ source: 2 }] })],
  ["a sampler", painted(TEXTURED, { textures: [{ source: 0, sampler: 0 }], images: [{ uri: "a.png" }] })],
  [
    "a material variant",
    single([quad({}, { material: 0, extensions: { KHR_materials_variants: { mappings } } })], {
      materials: [{}],
      extensions: { KHR_materials_variants: { variants: [{ name: "Beach" }] } },
    }),
  ],
  ["an animation", { ...PLAIN, animations: [animation("Slide", [9, "translation", [0], [0, 0, 0]])] }],
  ["an animation", { ...PLAIN, animations: [{ samplers: [{ input: 99 }] }] }],
  ["a camera", { ...PLAIN, nodes: [{ mesh: 0, camera: 0 }] }],
  ["a camera’s lens", { ...PLAIN, nodes: [{ mesh: 0, camera: 0 }], cameras: [{}] }],
])("%s that is faulty is named, and the rest of the model opens (%#)", async (part, model) => {
  const stage = await openModel(model);
  expect(stage.diagnostics).toMatchObject([
    { code: "model-part-omitted", message: expect.stringContaining(`has ${part} that is faulty`) },
  ]);
  expect([...stage.traverse()].filter(({ typeName }) => typeName === "Mesh")).toHaveLength(1);
});

test("an animation without its model is said to be one", async () => {
  const animations = [animation("Jump", [0, "translation", [0, 1], [0, 0, 0, 0, 1, 0]])];
  const stage = await openModel({ nodes: [{ name: "Hips" }], animations });
  expect(stage.diagnostics).toMatchObject([{ code: "animation-only" }]);
});

test("a base colour may lack its alpha", async () => {
  const stage = await openModel(
    painted({ name: "Red", pbrMetallicRoughness: { baseColorFactor: [1, 0, 0] } }),
  );
  const surface = [...stage.traverse()].find(({ name }) => name === "Surface");
  expect([...surface.attribute("inputs:diffuseColor").get()]).toEqual([1, 0, 0]);
});

const chain = (length) => ({ nodes: Array.from({ length }, (_, i) => (i ? { children: [i - 1] } : {})) });
const zeros = (count) =>
  single([{ attributes: { POSITION: data("VEC3", [], Float32Array, { count, bufferView: undefined }) } }]);

test.each([
  ["depth", glb(chain(20_000)), {}],
  ["prims", glb(chain(11)), { prims: 10 }],
  ["samples", glb(MODELS.motions), { samples: 2 }],
  ["instances", glb(MODELS.shapes), { instances: 1 }],
  ["arrayLength", glb(zeros(4e9)), {}],
  ["unpackedSize", glb(zeros(4e7)), { unpackedSize: 1e8 }],
  ["arrayLength", glb(draco(dracoHeader(1, 0, 0, 0, 4, 255, 255, 255, 255, 1))), {}],
  ["unpackedSize", meshopt({ count: 4e7, byteStride: 256 }), {}],
])("the limit %s applies before anything is allocated", async (name, bytes, limits) => {
  expect((await problemOf(openGlb(bytes, { limits }))).limit.name).toBe(name);
});

test("Draco’s counts are found behind its metadata", () => {
  const entry = [1, 65, 2, 7, 7];
  const metadata = [1, 0, 1, ...entry, 0, 0, 1, 1, 66, 1, ...entry, 0];
  expect(claimedCounts(dracoHeader(0, 0, 128, ...metadata, 0x81, 1, 5))).toEqual({ faces: 129, points: 5 });
});

test("what is left out is said", async () => {
  const stage = await openModel({
    ...PLAIN,
    extensionsUsed: ["ACME_magic", "KHR_materials_unlit"],
    scenes: [{ nodes: [0] }, { name: "Night", nodes: [0] }],
  });
  expect(stage.diagnostics.map(({ code, message }) => `${code}: ${message}`)).toEqual([
    "model-part-omitted: model.glb uses the glTF extension ACME_magic, which is left out.",
    "model-part-omitted: model.glb has another scene, “Night”, which is left out.",
  ]);
});

test("credits come from the asset, its extras and its XMP", async () => {
  const packet = {
    "dc:title": { "@type": "rdf:Alt", "rdf:_1": { "@language": "en", "@value": "Lamp" } },
    "dc:creator": { "@list": ["A", "B"] },
  };
  const stage = await openModel({
    asset: {
      version: "2.0",
      copyright: "2020 A",
      extras: { license: "CC-BY-4.0", source: "https://example.org" },
      extensions: { KHR_xmp_json_ld: { packet: 0 } },
    },
    extensions: { KHR_xmp_json_ld: { packets: [packet] } },
  });
  expect(
    Object.fromEntries([...stage.metadata("customLayerData")].map(([key, { value }]) => [key, value])),
  ).toEqual({
    title: "Lamp",
    author: "A, B",
    license: "CC-BY-4.0",
    copyright: "2020 A",
    source: "https://example.org",
  });
});
