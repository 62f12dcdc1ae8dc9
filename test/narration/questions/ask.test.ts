import fc from "fast-check";
import { expect, test } from "vitest";
import { ask, readsAsQuestion } from "../../../src/narration/questions/ask.ts";
import { narrated } from "../narrated.ts";
import { block, STUDY } from "./study.ts";

async function asking(layer, lang = "en") {
  const { stage, narration } = await narrated(layer, { lang });
  return (question, options = {}) => ask(stage, narration, question, options);
}

const METRES = "(metersPerUnit = 1)\n";
const at = (name, x) => block(name, "brown", [x, 0, 0], [0.5, 0.5, 0.5]);

test("“it” is the selection, and the time is the one asked about", async () => {
  const asked = await asking(STUDY);
  expect((await asked("what colour is it", { selection: "/World/Sofa" })).answer).toBe("The sofa is blue.");
  expect((await asked("is the ball on the left")).answer).toMatch(/^Yes/);
  expect((await asked("is the ball on the left", { time: 96 })).answer).toMatch(/^No/);
  expect((await asked("is the ball on the left at the start", { time: 96 })).answer).toMatch(/^Yes/);
  await expect(asked("where is it", { selection: "/Gone" })).rejects.toThrow(/\/Gone/);
});

test.each([
  ["one mesh", at("Car", 0)],
  ["an object with no name", `${at("Car", 0)}\n${at("Mesh_2", 2)}`],
  ["a missing layer", `${at("Car", 0)}\n${at("Bus", 2)}\ndef "More" (references = @gone.usda@) {}`],
])("with %s, what isn't named may still be there", async (_, prims) => {
  const { answer, source } = await (await asking(METRES + prims))("is there a piano");
  expect(answer).toMatch(/^Nothing is named “piano”/);
  expect(source).toBe("none");
});

test("a name is counted by its noun, and a plural name isn't counted", async () => {
  const asked = await asking(
    METRES + ["ChairLeft", "Chair_02", "ChairLeg", "Books"].map((name, i) => at(name, 2 * i)).join("\n"),
  );
  expect((await asked("how many chairs")).paths).toEqual(["/ChairLeft", "/Chair_02"]);
  expect(await asked("how many books")).toMatchObject({ source: "none", paths: ["/Books"] });
});

test("point instances are counted, placed and measured one by one", async () => {
  const asked = await asking(`${METRES}def PointInstancer "Trees" {
    rel prototypes = </Trees/Tree>
    int[] protoIndices = [0, 0, 0]
    point3f[] positions = [(-9, 0, 0), (-6, 0, 0), (9, 0, 0)]
    ${block("Tree", "brown", [0, 0, 0], [1, 4, 1])}
  }`);
  expect((await asked("how many trees")).answer).toBe("3 trees.");
  expect((await asked("how many trees are on the left")).answer).toBe("2 trees.");
  expect((await asked("how wide is a tree")).answer).toBe("3 trees are each about 1 metre wide.");
});

test("a length comes with a warning where the file states no units", async () => {
  expect((await (await asking(at("Box", 0)))("how tall is the box")).answer).toMatch(/states no units/);
});

test("the author's words come before ours, and are quoted where no name answers", async () => {
  const words = `string accessibility:default:description = "It has a copper spout."
    string semantics:captions:default.timeSamples = { 0: "It warms.", 48: "It whistles." }`;
  const asked = await asking(
    `(endTimeCode = 96; startTimeCode = 0)\n${block("Kettle", "red", [0, 0, 0], [1, 1, 1], words)}`,
  );
  for (const question of ["what happens at 3 seconds", "when does the kettle whistle"])
    expect((await asked(question)).answer).toMatch(/^At 2 seconds.*: It whistles\.$/);
  expect((await asked("is there a spout")).answer).toMatch(
    /^Nothing .* named “spout”\. The author says .*copper spout/,
  );
});

test("words that may be a search are left to search", async () => {
  const read = (texts) => Promise.all(texts.map((text) => readsAsQuestion(text, "en")));
  expect(await read(["red ball", "lower deck", "car parts", "can opener", "colour"])).not.toContain(true);
  expect(
    await read(["tallest", "second tallest", "what moves", "how many pawns", "is it red", "chairs?"]),
  ).not.toContain(false);
});

test.each([
  [
    "en",
    "what how many is the a not on of and or than it cup table blue tallest moves have 2 seconds far left more , 's",
  ],
  [
    "fr",
    "que combien est la un pas sur de et ou il tasse table bleue plus haut bouge a 2 secondes distance entre qui",
  ],
])("any words in %s get an answer, and an unknown word is never passed over", async (lang, words) => {
  const asked = await asking(STUDY, lang);
  const question = fc.array(fc.constantFrom(...words.split(" ")), { minLength: 1, maxLength: 7 });
  await fc.assert(
    fc.asyncProperty(question, fc.nat(7), async (parts, index) => {
      expect((await asked(parts.join(" "))).answer).toMatch(/\S/);
      const { answer, source } = await asked(parts.toSpliced(index, 0, "zxqv").join(" "));
      // Where the subject itself is missing, nothing else in the question can change the answer.
      if (source !== "none") expect(answer).toMatch(/^[^.]*(is named|ne s’appelle)[^.]*\.$/);
    }),
    { seed: 17, numRuns: 200 },
  );
});

test("what is called a box only for its shape is no crate", async () => {
  const asked = await asking(
    `${METRES}${at("Crate", 0)}\n${block("Cube_1", "red", [3, 0, 0], [1, 0.5, 0.3])}`,
  );
  expect((await asked("how many crates")).paths).toEqual(["/Crate"]);
  expect((await asked("how many boxes")).paths).toContain("/Cube_1");
});

test("what rests on the bottom of a crate is in it, not on it", async () => {
  const sides = [-0.5, 0.5].flatMap((side, i) => [
    block(`Mesh_1${i}`, "brown", [side, 0, 0], [0.05, 0.8, 1]),
    block(`Mesh_2${i}`, "brown", [0, 0, side], [1, 0.8, 0.05]),
  ]);
  const crate = `def "Crate" {\n${[block("Mesh_0", "brown", [0, 0, 0], [1, 0.05, 1]), ...sides].join("\n")}\n}`;
  const asked = await asking(`${METRES}${crate}\n${block("Book", "red", [0, 0.05, 0], [0.2, 0.2, 0.2])}`);
  expect((await asked("is the book in the crate")).answer).toMatch(/^Yes/);
  expect((await asked("is the book on the crate")).answer).toMatch(/^No/);
});

test("things that touch have no gap between them", async () => {
  const asked = await asking(`${METRES}${at("Book", 0)}\n${at("Radio", 0.5000001)}`);
  expect((await asked("how far is the book from the radio")).answer).toMatch(/centre to centre\.$/);
});

test("copies of models in different colours aren't all counted as the usual colour", async () => {
  const places = Array.from({ length: 12 }, (_, i) => `(${i}, 0, 0)`);
  const asked = await asking(`${METRES}def PointInstancer "Copies" {
    rel prototypes = [</Copies/Vase_1>, </Copies/Vase_2>]
    int[] protoIndices = [${places.map((_, i) => Number(i === 3))}]
    point3f[] positions = [${places}]
    ${block("Vase_1", "red", [0, 0, 0], [0.2, 0.4, 0.2])}
    ${block("Vase_2", "blue", [0, 0, 0], [0.2, 0.4, 0.2])}
  }`);
  for (const colour of ["red", "blue"])
    expect((await asked(`how many ${colour} vases`)).answer).toContain("can’t tell");
});

test("with nothing selected, “it” is a model of loose parts, and “they” are a scene's things", async () => {
  const parts = [0, 1].map((y) => block(`Mesh_${y}`, "red", [0, y, 0], [1 - y / 2, 1, 1]));
  const model = await asking(`${METRES}${parts.join("\n")}`);
  for (const question of ["what is its main colour", "what colour is most of it", "colour?"])
    expect(await model(question)).toEqual({ answer: "The scene is red.", paths: [], source: "scene" });
  const unknown = await model("what colour is its tip");
  expect(unknown.answer).toMatch(/“tip”.* As a whole: The scene is red\.$/);
  expect(unknown.source).toBe("none");
  expect((await model("is it curved")).answer).toMatch(/^The scene doesn’t say whether “curved” applies/);

  const row = await asking(`${METRES}${["Book", "Radio", "Vase"].map((name, i) => at(name, i)).join("\n")}`);
  expect((await row("how are they arranged")).answer).toMatch(/are in a row from left to right\.$/);
  expect((await row("what colour is it")).source).toBe("none");
  expect((await row("what is in view")).paths.sort()).toEqual(["/Book", "/Radio", "/Vase"]);
});

test("one mesh isn't said to have nothing on it", async () => {
  const asked = await asking(`${METRES}${at("Cake", 0)}`);
  expect((await asked("what is on it")).answer).toBe("On the cake: no separate object.");
  expect((await asked("how many things stand on top")).source).toBe("none");
  const sliced = await asking(`${METRES}def "Cake" {\n${at("Slice_1", 0)}\n${at("Slice_2", 0.5)}\n}`);
  expect((await sliced("how many things stand on top")).source).toBe("none");
});

test("a thing doesn't travel because its part turns", async () => {
  const turns = `float xformOp:rotateX.timeSamples = { 0: 0, 24: 180, 48: 360 }
    uniform token[] xformOpOrder = ["xformOp:rotateX"]`;
  const asked = await asking(`(startTimeCode = 0; endTimeCode = 48)
    def Xform "Truck" { ${block("Cab", "red", [0, 0, 0], [4, 2, 2])}\n def Cube "Wheel" {\n${turns}\n}\n}`);
  expect((await asked("does the whole thing travel anywhere")).answer).toMatch(/^No\./);
});

test("a name is found by its start, by a number within it, and where it is also a word of the grammar", async () => {
  const names = ["Portal_circle", "Screen", "Kettle_4_big_red_001", "Kettle_5_big_red_001"];
  const asked = await asking(`${METRES}${names.map((name, i) => at(name, i)).join("\n")}`);
  expect((await asked("how tall is the portal")).answer).toMatch(/^Nothing is named just .* tall\.$/);
  expect((await asked("what is on the screen")).answer).toMatch(/^On the screen/);
  expect((await asked("where is kettle 4")).paths).toEqual(["/Kettle_4_big_red_001"]);
});
