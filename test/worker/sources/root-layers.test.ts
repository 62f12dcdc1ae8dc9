import { expect, test } from "vitest";
import { pickedReader } from "../../../src/worker/sources/picked-reader.ts";
import { findRootLayers } from "../../../src/worker/sources/root-layers.ts";
import { pickedLayers } from "../picked-layers.ts";

const uses = (path) => `(subLayers = [@${path}@])`;
const inVariant = (path) =>
  `def "A" (variantSets = "v") {\n variantSet "v" = {\n "x" (references = @${path}@) {}\n}\n}`;

test.each([
  ["the layer that no other uses", { "f/a.usda": "", "f/z.usda": uses("a.usda") }, ["f/z.usda"]],
  ["one deep in the folder", { "f/a.usda": "", "f/shots/1.usda": uses("../a.usda") }, ["f/shots/1.usda"]],
  ["not that of an unselected variant", { "a.usda": "", "b.usda": inVariant("a.usda") }, ["b.usda"]],
  ["not one used in the wrong case", { "f/Sub/a.usda": "", "f/b.usda": uses("sub/A.usda") }, ["f/b.usda"]],
  ["one of a cycle", { "a.usda": uses("b.usda"), "b.usda": uses("a.usda") }, ["a.usda"]],
  ["several, shallowest first", { "a/a.usda": "", "z.usda": "def {" }, ["z.usda", "a/a.usda"]],
  ["no macOS companion or texture", { "._a.usda": "", "a.usda": "", "a.png": "" }, ["a.usda"]],
  ["a lone file of any name", { "scene.txt": "" }, ["scene.txt"]],
  ["a model that will be refused by its format", { "a.png": "", "b.fbx": "" }, ["b.fbx"]],
  ["none among pictures", { "a.png": "", "b.png": "" }, []],
])("finds %s", async (_, layers, roots) => {
  const files = pickedLayers(layers);
  expect(await findRootLayers([...files.keys()], pickedReader(files))).toEqual(roots);
});
