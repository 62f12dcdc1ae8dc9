import { expect, test } from "vitest";
import { openStage } from "../../../src/usd/index.ts";
import { memoryReader, stageOf } from "../memory-stage.ts";

const paths = (stage) => [...stage.traverse()].map(({ path }) => path);

test("traversal is depth first, reordered, and passes over what is inactive, undefined or abstract", async () => {
  const stage = await stageOf(`
    def "A" { reorder nameChildren = ["C", "B"]\n def "B" {}\n def "C" { def "D" {} } }
    def "Off" (active = false) { def "Child" {} }
    over "Over" { def "Child" {} }
    class "Class" { def "Child" {} }`);
  expect(paths(stage)).toEqual(["/A", "/A/C", "/A/C/D", "/A/B"]);
  expect(stage.primAt("/Off").allChildren).toEqual([]);
  expect(stage.primAt("/Over/Child").isDefined).toBe(false);
});

test("layers that don't depend on each other are asked for together", async () => {
  const files = memoryReader({
    "root.usda": '#usda 1.0\ndef "A" (references = @a.usda@</X>) {}\ndef "B" (references = @b.usda@</X>) {}',
    "a.usda": '#usda 1.0\ndef "X" {}',
    "b.usda": '#usda 1.0\ndef "X" {}',
  });
  const progress = [];
  await openStage("root.usda", {
    reader: files,
    onProgress: ({ loaded, total }) => progress.push(`${loaded}/${total}`),
  });
  expect(progress).toEqual(["0/1", "1/1", "1/2", "1/3", "2/3", "3/3"]);
});

test("a cancelled read passes through", async () => {
  const cancelled = new Error("cancelled");
  const files = memoryReader({ "root.usda": "#usda 1.0\n(subLayers = [@a.usda@, @b.usda@])" });
  const reader = {
    read: (identifier) => (identifier === "root.usda" ? files.read(identifier) : Promise.reject(cancelled)),
  };
  await expect(openStage("root.usda", { reader })).rejects.toBe(cancelled);
});

const shed = `
  class "Shed" { def "Door" (variantSets = "state"; variants = { string state = "shut" }) {
    variantSet "state" = { "shut" {} "open" (references = @cat.usda@</Doorway>) {} } } }
  def "A" (instanceable = true; references = </Shed>) {}
  def "B" (instanceable = true; references = </Shed>) {}`;
const cat = { "cat.usda": 'def "Doorway" { def "Cat" {} }' };

test("a variant switch loads the layers it needs, and changes only the instance asked for", async () => {
  const stage = await stageOf(shed, cat);
  await stage.selectVariant({ path: "/A/Door", set: "state", variant: "open" });
  expect(paths(stage)).toEqual(["/A", "/A/Door", "/A/Door/Cat", "/B", "/B/Door"]);
  await stage.selectVariant({ path: "/A/Door", set: "state", variant: "shut" });
  expect(paths(stage)).toEqual(["/A", "/A/Door", "/B", "/B/Door"]);
});

test.each([
  [
    "/A/Door",
    "state",
    "ajar",
    'The set "state" on /A/Door has no variant "ajar". Its variants are: shut, open.',
  ],
  ["/A/Door", "paint", "red", '/A/Door has no variant set named "paint". Its sets are: state.'],
  ["/Nowhere", "state", "open", "There is no prim at /Nowhere."],
])("selecting %s{%s=%s} is refused", async (path, set, variant, message) => {
  await expect(stageOf(shed, cat, { variants: [{ path, set, variant }] })).rejects.toThrow(message);
});
