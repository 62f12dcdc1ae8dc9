import { expect, test } from "vitest";
import { primWith } from "../../narration/narrated.ts";
import { editing, refusal, TEN_SECONDS } from "./editing.ts";

const captions = (samples, name = "default") =>
  `string semantics:captions:${name}.timeSamples = { ${samples} }`;

test("a new cue keeps the weaker samples and the static default", async () => {
  const scene = await editing(`(${TEN_SECONDS})\ndef "A" (references = @a.usda@</A> (offset = 10)) {}`, {
    "a.usda": primWith(
      [
        'string semantics:captions:default = "Still"',
        captions('-40: "Before", -20: "", 0: "One", 20: None, 400: "After"'),
      ],
      "timeCodesPerSecond = 20",
    ),
  });
  await scene.cue("add-cue", { start: 5, end: 6, text: "Two" });
  expect(scene.cues()).toEqual([
    [1, 2, "One"],
    [5, 6, "Two"],
  ]);
  const attribute = scene.stage.primAt("/A").attribute("semantics:captions:default");
  expect([undefined, -10, 20, 210].map((time) => attribute.get(time))).toEqual([
    "Still",
    "Before",
    undefined,
    "After",
  ]);
  await scene.cue("delete-cue", { at: 5 });
  expect(scene.draft.prims).toEqual([]);
});

test("a label's cue keeps the static label of an older form, and doesn't start early", async () => {
  const scene = await editing(primWith(['string accessibility:label = "Door"'], TEN_SECONDS));
  await scene.cue("add-cue", { start: 2, end: 3, text: "Open door" }, { kind: "label" });
  expect([undefined, 0, 25, 30].map((time) => scene.words("en", "/A", time).label.text)).toEqual([
    "Door",
    "Door",
    "Open door",
    "Door",
  ]);
});

test("the source's first sample still holds before its time", async () => {
  const scene = await editing(primWith([captions('20: "One", 30: ""')], TEN_SECONDS));
  await scene.cue("add-cue", { start: 5, end: 6, text: "Two" });
  expect(scene.words("en", "/A", 0).captions[0].chain[0].text).toBe("One");
});

test.each([
  ["fr", { lang: "fr" }],
  ["fr", { instance: "fr" }],
  ["default:lang:FR", { lang: "fr" }],
])("captions named %s gain a cue through %j, and can lose them all", async (name, track) => {
  const scene = await editing(primWith([captions('10: "Un", 20: ""', name)], TEN_SECONDS));
  await scene.cue("add-cue", { start: 3, end: 4, text: "Deux" }, track);
  expect(scene.cues("fr")).toEqual([
    [1, 2, "Un"],
    [3, 4, "Deux"],
  ]);
  await scene.cue("delete-cue", { at: 1 }, track);
  await scene.cue("delete-cue", { at: 3 }, track);
  expect(scene.cues("fr")).toEqual([]);
});

test("a cue gives a still scene a timeline, which goes with it", async () => {
  const scene = await editing(primWith([]));
  await scene.cue("add-cue", { start: 2, end: 3, text: "One" });
  expect(scene.cues()).toEqual([[2, 3, "One"]]);
  expect(scene.timeline()).toMatchObject({ start: 0, end: 72 });
  await scene.cue("delete-cue", { at: 2 });
  expect(scene.draft.prims).toEqual([]);
});

test.each(["default", "fr"])(
  "changing the first cue of %s doesn't move an unauthored timeline's start",
  async (instance) => {
    const scene = await editing(
      primWith([captions('24: "One", 48: ""', instance), captions('96: "Other", 120: ""', "sound")]),
    );
    await scene.cue("change-cue", { at: 0, start: 1, end: 2, text: "Later" }, { instance });
    expect(scene.cues()).toEqual([
      [1, 2, "Later"],
      [3, 4, "Other"],
    ]);
    await scene.cue("delete-cue", { at: 1 }, { instance });
    expect(scene.cues()).toEqual([[3, 4, "Other"]]);
  },
);

test("a repeated sample that ends the timeline stays", async () => {
  const scene = await editing(primWith([captions('0: "One", 24: "Two", 240: "Two"')]));
  await scene.cue("change-cue", { at: 0, start: 0, end: 1, text: "First" });
  expect(scene.cues()).toEqual([
    [0, 1, "First"],
    [1, 10, "Two"],
  ]);
});

test("deleting a cue that runs to the end of an unauthored timeline cuts no other short", async () => {
  const scene = await editing(primWith([captions('0: "One", 240: "Two"'), captions('24: "Hum"', "sound")]));
  await scene.cue("delete-cue", { at: 10 });
  expect(scene.cues()).toEqual([
    [0, 10, "One"],
    [1, 10, "Hum"],
  ]);
});

test("past an authored end, a cue is cut short, refused, or if imported kept unheard", async () => {
  const scene = await editing(primWith([], TEN_SECONDS));
  await scene.cue("add-cue", { start: 9, end: 12, text: "Cut" });
  await expect(scene.cue("add-cue", { start: 11, end: 12, text: "Late" })).rejects.toMatchObject(
    refusal("cue-after-end"),
  );
  await scene.cue("import-cues", { mode: "merge", cues: [{ start: 20, end: 21, text: "Kept" }] });
  expect(scene.cues()).toEqual([[9, 10, "Cut"]]);
  expect(scene.stage.primAt("/A").get("semantics:captions:default", 205)).toBe("Kept");
});

test("an import can replace the source's cues", async () => {
  const scene = await editing(primWith([captions('10: "Old"')], TEN_SECONDS));
  await scene.cue("import-cues", { mode: "replace", cues: [{ start: 2, end: 3, text: "New" }] });
  expect(scene.cues()).toEqual([[2, 3, "New"]]);
});

test("a cue that makes the timeline longer doesn't drag the last one out with it", async () => {
  const scene = await editing(primWith([captions('0: "One", 48: "Two"')]));
  await scene.cue("add-cue", { start: 5, end: 6, text: "Three" });
  expect(scene.cues()).toEqual([
    [0, 2, "One"],
    [2, 3, "Two"],
    [5, 6, "Three"],
  ]);
});

test("an import that would pass the limit on cues is refused, and the draft stays", async () => {
  const scene = await editing(primWith([], TEN_SECONDS), {}, { limits: { cues: 2 } });
  const cue = (start) => ({ start, end: start + 1, text: `At ${start}` });
  await scene.cue("import-cues", { mode: "merge", cues: [cue(0), cue(2)] });
  await expect(async () => scene.cue("import-cues", { mode: "merge", cues: [cue(4)] })).rejects.toMatchObject(
    refusal("limit-exceeded"),
  );
  expect(scene.cues()).toHaveLength(2);
});
