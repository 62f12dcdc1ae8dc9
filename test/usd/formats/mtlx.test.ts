import { expect, test } from "vitest";
import { collectDependencies } from "../../../src/usd/index.ts";
import { codesOf, memoryReader, stageOf } from "../memory-stage.ts";
import { readLayer } from "./any-format.ts";
import { bytesOf } from "./plain-layer.ts";

const doc = (body, attributes = "") =>
  `<?xml version="1.0"?>\n<materialx version="1.39" ${attributes}>\n${body}\n</materialx>`;
const layerOf = (text) => readLayer(bytesOf(text), "looks.mtlx");
const material = (name, shader, more = "") => `<surfacematerial name="${name}" type="material" ${more}>
  <input name="surfaceshader" type="surfaceshader" nodename="${shader}"/></surfacematerial>`;
const GRAIN = `<nodegraph name="Grain" fileprefix="maps/">
    <input name="picture" type="filename" value="oak.<UDIM>.png" colorspace="srgb_texture"/>
    <image name="planks" type="color3"><input name="file" type="filename" interfacename="picture"/></image>
    <output name="tint" type="color3" nodename="planks"/>
  </nodegraph>`;
const OAK = `<standard_surface name="Varnish" type="surfaceshader">
    <input name="base_color" type="color3" nodegraph="Grain"/>
    <input name="coat" type="float" value="0.5"/>
  </standard_surface>${material("Oak", "Varnish")}`;
const LOOKS = 'def "Looks" (references = @lib/looks.mtlx@</MaterialX/Materials>) {}';
const open = (text, others = {}) => stageOf(LOOKS, { "lib/looks.mtlx": text, ...others });
const sourceOf = (stage, path, name) => stage.primAt(path).attribute(name).connections[0];

test("a material holds its shader, its interface and the graphs that it uses", async () => {
  const stage = await open(doc(GRAIN + OAK));
  expect([...stage.traverse()].map(({ path, typeName }) => `${typeName} ${path}`)).toEqual([
    " /Looks",
    "Material /Looks/Oak",
    "Shader /Looks/Oak/Varnish",
    "NodeGraph /Looks/Oak/Grain",
    "Shader /Looks/Oak/Grain/planks",
  ]);
  expect(sourceOf(stage, "/Looks/Oak", "outputs:mtlx:surface")).toBe("/Looks/Oak/Varnish.outputs:surface");
  expect(sourceOf(stage, "/Looks/Oak/Varnish", "inputs:base_color")).toBe("/Looks/Oak/Grain.outputs:tint");
  expect(sourceOf(stage, "/Looks/Oak/Varnish", "inputs:sheen")).toBe("/Looks/Oak.inputs:sheen");
  expect(sourceOf(stage, "/Looks/Oak/Grain/planks", "inputs:file")).toBe("/Looks/Oak/Grain.inputs:picture");
  expect(stage.primAt("/Looks/Oak").get("inputs:coat")).toBe(0.5);
  expect(stage.primAt("/Looks/Oak/Varnish").get("info:id")).toBe("ND_standard_surface_surfaceshader");
  const picture = stage.primAt("/Looks/Oak/Grain").attribute("inputs:picture");
  expect(picture.get().identifier).toBe("lib/maps/oak.<UDIM>.png");
  expect(picture.metadata("colorSpace")).toBe("srgb_texture");
  expect(stage.diagnostics).toEqual([]);
});

test("a document can be a sublayer, whatever its extension and however long its licence", async () => {
  const text = doc(GRAIN + OAK).replace("\n", `\n<!-- ${"free -- ".repeat(300)} -->`);
  const stage = await stageOf("(subLayers = [@looks.xml@])", { "looks.xml": `\n${text}` });
  expect(stage.primAt("/MaterialX/Materials/Oak").typeName).toBe("Material");
});

test("nodes outside any graph are reached through NodeGraphs", async () => {
  const stage = await open(
    doc(`<constant name="red" type="color3"/>
      <nodegraph name="Pass"><input name="in" type="color3" nodename="red"/>
        <output name="out" type="color3" interfacename="in"/></nodegraph>
      <open_pbr_surface name="S" type="surfaceshader">
        <input name="base_color" type="color3" nodename="red"/>
        <input name="coat_color" type="color3" nodegraph="Pass"/>
      </open_pbr_surface>${material("M", "S")}`),
  );
  expect(sourceOf(stage, "/Looks/M/S", "inputs:base_color")).toBe("/Looks/M/NodeGraphs/red.outputs:out");
  expect(sourceOf(stage, "/Looks/M/S", "inputs:coat_color")).toBe("/Looks/M/NodeGraphs/Pass.outputs:out");
  expect(sourceOf(stage, "/Looks/M/NodeGraphs/Pass", "inputs:in")).toBe(
    "/Looks/M/NodeGraphs/red.outputs:out",
  );
  expect(stage.diagnostics).toEqual([]);
});

test("an included document gives its graphs and its materials", async () => {
  const stage = await open(doc(`<xi:include href="parts/grain.mtlx"/>${OAK}`), {
    "lib/parts/grain.mtlx": doc(`${GRAIN}<gltf_pbr name="P" type="surfaceshader"/>${material("Plain", "P")}`),
  });
  expect(stage.primAt("/Looks/Oak/Grain").get("inputs:picture").identifier).toBe(
    "lib/parts/maps/oak.<UDIM>.png",
  );
  expect(stage.primAt("/Looks/Plain").typeName).toBe("Material");
});

test("a material inherits another's values", async () => {
  const stage = await open(doc(`${GRAIN + OAK}<surfacematerial name="Ash" type="material" inherit="Oak"/>`));
  expect(stage.primAt("/Looks/Ash").get("inputs:coat")).toBe(0.5);
  expect(sourceOf(stage, "/Looks/Ash", "outputs:mtlx:surface")).toBe("/Looks/Ash/Varnish.outputs:surface");
});

test("a look binds its materials to geometry under the prim that uses it", async () => {
  const look = '<look name="Rustic"><materialassign name="top" material="Oak" geom="/Top"/></look>';
  const stage = await stageOf(
    'def "Table" (references = @a.mtlx@</ModelRoot>\n variants = { string LookVariant = "Rustic" }) {}',
    { "a.mtlx": doc(GRAIN + OAK + look) },
  );
  const table = stage.primAt("/Table");
  expect(table.relationship("material:binding:collection:top").targets).toEqual([
    "/Table.collection:geom_1",
    "/Table/Materials/top",
  ]);
  expect(table.relationship("collection:geom_1:includes").targets).toEqual(["/Table/Top"]);
  expect(stage.primAt("/Table/Materials/top").typeName).toBe("Material");
});

test.each([
  ["multiply", "color3", "in2", "float", "ND_multiply_color3FA"],
  ["multiply", "float", "in2", "float", "ND_multiply_float"],
  ["convert", "color3", "in", "vector3", "ND_convert_vector3_color3"],
  ["separate3", "multioutput", "in", "vector3", "ND_separate3_vector3"],
  ["mix", "color3", "mix", "color3", "ND_mix_color3_color3"],
  ["normalmap", "vector3", "in", "vector3", "ND_normalmap_float"],
  ["UsdUVTexture", "multioutput", "st", "vector2", "ND_UsdUVTexture"],
])("a %s of type %s whose %s is a %s is %s", (category, type, input, inputType, id) => {
  const layer = layerOf(
    doc(`<${category} name="n" type="${type}"><input name="${input}" type="${inputType}"/></${category}>`),
  );
  expect(layer.primAt("/MaterialX/NodeGraphs/n").properties.get("info:id").get("default")).toBe(id);
});

test.each([
  ["boolean", "true", "bool", true],
  ["integer", "3", "int", 3],
  ["vector2", " 0.5,1e1 ", "float2", [0.5, 10]],
  ["floatarray", "1, 2", "float[]", Float32Array.of(1, 2)],
  ["string", "R&D &amp; co", "string", "R&D & co"],
])("a %s of %j is a %s", (type, text, typeName, value) => {
  const layer = layerOf(
    doc(`<nodegraph name="g"><input name="a" type="${type}" value="${text}"/></nodegraph>`),
  );
  const input = layer.primAt("/MaterialX/NodeGraphs/g").properties.get("inputs:a");
  expect([input.get("typeName"), input.get("default")]).toEqual([typeName, value]);
});

test("a broken document is a warning with its line, and the rest opens", async () => {
  const stage = await open(doc('<!--\n-->\n<nodegraph name="g">\n</image>'));
  expect(stage.primAt("/Looks")).toBeDefined();
  expect(stage.diagnostics).toMatchObject([
    {
      severity: "warning",
      message: expect.stringContaining("looks.mtlx has a syntax error on line 6"),
    },
  ]);
});

test("a bad value and a loose connection are left out, each with its line", async () => {
  const stage = await open(doc(OAK.replace("0.5", "half")));
  expect(codesOf(stage)).toEqual(["materialx-invalid", "materialx-invalid"]);
  expect(stage.diagnostics.map(({ line }) => line)).toEqual([4, 5]);
  expect(stage.primAt("/Looks/Oak").get("inputs:coat")).toBeUndefined();
});

test("a scene depends on its documents, their includes and their textures", async () => {
  const { layers, assets } = await collectDependencies(
    "root.usda",
    memoryReader({
      "root.usda": `#usda 1.0\n${LOOKS}`,
      "lib/looks.mtlx": doc(`<xi:include href="grain.mtlx"/>${OAK}`),
      "lib/grain.mtlx": doc(GRAIN),
      "lib/maps/oak.1002.png": "",
    }),
  );
  expect([...layers.keys()]).toEqual(["root.usda", "lib/looks.mtlx", "lib/grain.mtlx"]);
  expect([...assets.keys()]).toEqual(["lib/maps/oak.1002.png"]);
});
