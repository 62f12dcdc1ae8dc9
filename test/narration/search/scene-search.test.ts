import { expect, test } from "vitest";
import { createDescriber, narrate } from "../../../src/narration/index.ts";
import { SceneSearch } from "../../../src/narration/search/scene-search.ts";
import { openStage } from "../../../src/usd/index.ts";
import { pickedReader } from "../../../src/worker/sources/picked-reader.ts";
import { PLAYROOM } from "../../ui/features/search/playroom.ts";
import { crowd, pickedLayers } from "../../worker/picked-layers.ts";

async function searchOf(scene, { lang = "en", until = "complete" } = {}) {
  const stage = await openStage("scene.usda", {
    reader: pickedReader(pickedLayers({ "scene.usda": scene })),
  });
  const narration = narrate(stage, lang, { spoilers: false });
  const search = new SceneSearch({ stage, narration, describer: createDescriber(stage, narration) });
  while ((await search.step()) !== until);
  return search;
}

const found = (search, text, filters = {}) =>
  search
    .find({ text, ...filters })
    .hits.map(({ label, reasons }) => [label.text, ...reasons.map(({ field }) => field)].join(" "));

test.each([
  ["red ball", "Cherry generated"],
  ["the blue balls", "Marble generated"],
  ["whistling", "Kettle cue"],
  ["kettle whistle", "Kettle cue"],
  ["rumble", "Kettle cue"],
  ["whsitle", "Kettle cue"],
  ["paces", "Wall detail"],
  ["wall texture", "Wall texture name"],
])("“%s” finds only %s", async (text, hit) => {
  expect(found(await searchOf(PLAYROOM), text)).toEqual([hit]);
});

test.each([
  ["ketle", "Kettle label"],
  ["ket", "Kettle label"],
  ["toys", "Marble tag"],
  ["sphere", "Wall description"],
])("“%s” finds %s first", async (text, hit) => {
  expect(found(await searchOf(PLAYROOM), text)[0]).toBe(hit);
});

test("a reason is the sentence that matched", async () => {
  const { hits } = (await searchOf(PLAYROOM)).find({ text: "poster" });
  expect(hits[0].reasons.map(({ words }) => words.text)).toEqual(["A poster shows a sphere."]);
});

test("French is found without its accents, and by everyday words", async () => {
  const search = await searchOf(PLAYROOM, { lang: "fr" });
  expect(found(search, "THEIERE")[0]).toBe("Théière label");
  expect(found(search, "balle rouge")).toEqual(["Cherry generated"]);
});

test("non-object prims give way, and a word that exists is no typo", async () => {
  const search = await searchOf(PLAYROOM);
  expect(found(search, "wall")).not.toContain("Wall texture name");
  expect(search.find({ text: "wall" }).isRespelt).toBe(false);
  expect(search.find({ text: "wakl" }).isRespelt).toBe(true);
  expect(["zebra", "?!", ""].map((text) => search.find({ text }).total)).toEqual([0, 0, 0]);
});

test("filters narrow a search, or list what they let through", async () => {
  const search = await searchOf(PLAYROOM);
  expect(search.tags).toEqual(["kitchenware", "toy"]);
  expect(found(search, "sphere", { tag: "toy" })).toEqual(["Marble generated"]);
  expect(found(search, "", { priority: "high" })).toEqual(["Kettle", "Kettle cue", "Kettle cue"]);
});

test("authored words can be found before any is generated", async () => {
  expect(found(await searchOf(PLAYROOM, { until: "generated" }), "sphere")).toEqual(["Wall description"]);
});

test("numbers match exactly, and a long list is cut short but counted", async () => {
  const search = await searchOf(crowd(200), { until: "generated" });
  expect(found(search, "fan 012")).toEqual(["Fan 12 name"]);
  const { hits, total } = search.find({ text: "fan" });
  expect([hits.length, total]).toEqual([50, 200]);
});

test("the name of a whole tells its parts from their namesakes", async () => {
  const side = (name) => `def Xform "${name}" { def Cube "King" {}\n def Cone "Queen" {} }`;
  const search = await searchOf(`${side("North")}\n${side("South")}`, { until: "generated" });
  const hitsOf = (text) => search.find({ text }).hits.map(({ path, within }) => [path, within?.text]);
  expect(hitsOf("south queen")).toEqual([["/South/Queen", "South"]]);
  expect(hitsOf("south")).toEqual([["/South", undefined]]);
  expect(hitsOf("king")).toEqual([
    ["/North/King", "North"],
    ["/South/King", "South"],
  ]);
});

test("the end of a compound name is found, after the word itself", async () => {
  const scene = ["Chessboard", "Board", "Parking"].map((name) => `def Cube "${name}" {}`).join("\n");
  const search = await searchOf(scene, { until: "generated" });
  expect(found(search, "board")).toEqual(["Board name", "Chessboard name"]);
  expect(found(search, "king")).toEqual([]);
});
