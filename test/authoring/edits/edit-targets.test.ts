import { expect, test } from "vitest";
import { applyDraft, EMPTY_DRAFT, parseDraft, strandedEdits } from "../../../src/authoring/edits/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { editing, refusal } from "./editing.ts";

const CARS = `
class "Wheel" { def "Nut" (variantSets = "metal") {
  variantSet "metal" = { "brass" { string accessibility:default:description = "Brass" } }
} }
class "Car" { def "Wheel" (instanceable = true; references = </Wheel>) {} }
def "A" (instanceable = true; references = </Car>) {}
def "B" (instanceable = true; references = </Car>) {}`;
const NUT = "/A/Wheel/Nut";
const BRASS = { path: NUT, set: "metal", variant: "brass" };

test("inside nested instances an edit is refused, and both of the offers work", async () => {
  const scene = await editing(CARS);
  await expect(scene.set({ label: "Loose nut" }, null, NUT)).rejects.toMatchObject(
    refusal("edit-inside-instance"),
  );
  expect(scene.form(null, NUT).instance).toBe("/A");
  await scene.set({ label: "Red car" });
  await scene.edit({ kind: "uninstance", path: NUT });
  await scene.set({ label: "Loose nut" }, null, NUT);
  const labels = ["/A", NUT, "/B", "/B/Wheel/Nut"].map((path) => scene.words("en", path).label.text);
  expect(labels).toEqual(["Red car", "Loose nut", "B", "Nut"]);
  await scene.show(EMPTY_DRAFT);
  expect(scene.stage.primAt(NUT).isInstanceProxy).toBe(true);
});

test("an edit in an instance that a variant switch has split works without that switch", async () => {
  const scene = await editing(CARS);
  await scene.stage.selectVariant(BRASS);
  await scene.set({ label: "Loose nut" }, null, NUT);
  expect(scene.words("en", NUT).description.text).toBe("Brass");
  const fresh = await stageOf(CARS);
  await applyDraft(fresh, scene.draft);
  expect(fresh.primAt(NUT).get("accessibility:default:label")).toBe("Loose nut");
});

test("a variant switch outlasts the edit that split its instance", async () => {
  const scene = await editing(CARS);
  await scene.edit({ kind: "uninstance", path: NUT });
  await scene.stage.selectVariant(BRASS);
  await scene.show(EMPTY_DRAFT);
  expect(scene.words("en", NUT).description.text).toBe("Brass");
});

test("edits to a prim that a variant takes away are kept and reported, and come back with it", async () => {
  const scene = await editing(`def "A" (variantSets = "lid"; variants = { string lid = "on" }) {
    variantSet "lid" = { "on" { def "Lid" {} } "off" {} }
  }`);
  await scene.set({ label: "Tin lid" }, null, "/A/Lid");
  await scene.stage.selectVariant({ path: "/A", set: "lid", variant: "off" });
  await scene.set({ label: "Pot" });
  expect(scene.stage.primAt("/A").children).toEqual([]);
  expect(strandedEdits(scene.stage, scene.draft)).toMatchObject([{ code: "edit-stranded", path: "/A/Lid" }]);
  await expect(scene.set({ label: "x" }, null, "/A/Lid")).rejects.toMatchObject(refusal("edit-prim-missing"));
  await scene.stage.selectVariant({ path: "/A", set: "lid", variant: "on" });
  expect(scene.words("en", "/A/Lid").label.text).toBe("Tin lid");
  expect(strandedEdits(scene.stage, scene.draft)).toEqual([]);
});

test("an edit reaches the prims that reference or inherit its prim", async () => {
  const scene = await editing(`def "A" { def "Part" {} }
    def "B" (instanceable = true; references = </A>) {}
    def "C" (inherits = </A>) {}`);
  for (const label of ["Cog", "Gear"]) {
    await scene.set({ label }, null, "/A/Part");
    expect(["/B/Part", "/C/Part"].map((path) => scene.words("en", path).label.text)).toEqual([label, label]);
  }
});

test("an edit composes no other prim again, and prims from before it still answer", async () => {
  const scene = await editing('def "A" { def "B" { double size.timeSamples = { 0: 1, 2: 3 } } }');
  await scene.set({ label: "One" });
  const [parent, child] = [scene.stage.primAt("/A"), scene.stage.primAt("/A/B")];
  await scene.set({ label: "Two" });
  expect(scene.stage.primAt("/A/B").data.index).toBe(child.data.index);
  expect([parent.get("accessibility:default:label"), child.get("size", 1)]).toEqual(["One", 2]);
  expect(scene.stage.layers).toEqual(["root.usda"]);
});

const withAttribute = (fields) => ({
  prims: [{ path: "/A", apiSchemas: [], attributes: [{ name: "a:b", typeName: "string", ...fields }] }],
});

test.each([
  [null, "list of prims"],
  [{ prims: [{ path: "A/", apiSchemas: [], attributes: [] }] }, "path"],
  [{ prims: [...withAttribute({}).prims, ...withAttribute({}).prims] }, "list of prims"],
  [withAttribute({ name: "a b" }), "name"],
  [withAttribute({ typeName: "int" }), "type of /A.a:b"],
  [withAttribute({ default: ["x"] }), "value of /A.a:b"],
  [
    withAttribute({
      timeSamples: [
        [2, "x"],
        [1, "y"],
      ],
    }),
    "time sample",
  ],
  [withAttribute({ timeSamples: [[null, "x"]] }), "time sample"],
])("the stored draft %j is refused", (stored, cause) => {
  expect(() => parseDraft(stored)).toThrow(cause);
});
