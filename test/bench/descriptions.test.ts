import { describe, expect, test } from "vitest";
import { judge } from "../../bench/descriptions/judge/judge.ts";
import { listen } from "../../bench/descriptions/listen.ts";
import { coverageOf, faultOf, scoreScene } from "../../bench/descriptions/score.ts";

// Among them, these have unnamed meshes split by material (8, 16), a barely hidden thing (26), and a crate that holds one (42).
test.each([1, 3, 8, 16, 26, 42])(
  "scene %i gets no false statement, and most of its facts are told",
  async (seed) => {
    const { judged, coverage } = await scoreScene(seed);
    expect(judged.filter(({ isTrue }) => isTrue === false).map((each) => faultOf(seed, each))).toEqual([]);
    const sum = (field) => coverage.reduce((total, each) => total + each[field], 0);
    expect(sum("told") / sum("facts")).toBeGreaterThan(0.6);
    expect(judged.filter(({ isTrue }) => isTrue).length / judged.length).toBeGreaterThan(0.8);
  },
);

describe("the judge", () => {
  const scenes = new Map();
  function heardIn(seed, lang) {
    if (!scenes.has(`${seed} ${lang}`)) scenes.set(`${seed} ${lang}`, listen(seed, lang));
    return scenes.get(`${seed} ${lang}`);
  }
  const swap = (a, b) => (word) => (word === a ? b : a);
  const times = (factor) => (amount) => String(Number(amount) * factor);

  test.each([
    ["count", 3, "en", "overview", /\d+(?= bottles)/, (count) => String(count - 1)],
    ["count", 3, "en", "answer", /^Yes(?=: )/, () => "No"],
    [
      "colour",
      5,
      "en",
      "description",
      /\b(red|green|blue|orange)\b/,
      (colour) => (colour === "red" ? "blue" : "red"),
    ],
    ["size", 5, "en", "description", /[\d.]+(?= (centi)?metres tall)/, times(1.4)],
    ["shape", 5, "en", "description", /sphere|cylinder/, swap("sphere", "cylinder")],
    ["relation", 5, "en", "description", /(?<=It is )on(?= the table)/, () => "under"],
    ["relation", 1, "en", "answer", /(?<=^In the crate: )the drum/, () => "nothing"],
    ["arrangement", 5, "en", "description", /a stack of/, () => "a row of"],
    ["place", 3, "en", "description", /(?<=row, .*the )(left|right)/, swap("left", "right")],
    ["view", 7, "en", "view", /left|right/, swap("left", "right")],
    ["view", 7, "en", "view", /(?<=^In view: )/, () => "a table, "],
    ["motion", 5, "en", "cue", /rises/, () => "falls"],
    ["motion", 5, "en", "description", /(?<=between )[\d.]+/, times(0.5)],
    ["place", 8, "fr", "description", /(?<=rangée.*)(gauche|droite)/, swap("gauche", "droite")],
    ["motion", 8, "fr", "cue", /(monte|descend)(?= de)/, swap("monte", "descend")],
  ])("finds each altered %s (scene %i, %s, %s)", async (kind, seed, lang, source, words, alter) => {
    const { truth, heard } = await heardIn(seed, lang);
    const chosen = heard.filter((each) => each.source === source && words.test(each.text));
    expect(chosen).not.toEqual([]);
    for (const utterance of chosen) {
      const text = utterance.text.replace(words, alter);
      const faults = (said) => judge(said, truth, lang).filter(({ isTrue }) => isTrue === false);
      expect(faults(utterance)).toEqual([]);
      expect(
        faults({ ...utterance, text }).map((each) => each.kind),
        text,
      ).toContain(kind);
    }
  });

  test("finds a cue that comes a second late", async () => {
    const { truth, heard } = await heardIn(5, "en");
    const cue = heard.find(({ source }) => source === "cue");
    expect(judge({ ...cue, time: cue.time + 1 }, truth, "en")).toMatchObject([{ isTrue: false }]);
  });

  test("gives no credit for silence, or for words that it doesn't know", async () => {
    const { truth, heard } = await heardIn(5, "en");
    const vague = heard.map((utterance) => ({ ...utterance, text: "All is well." }));
    const judged = vague.flatMap((utterance) => judge(utterance, truth, "en"));
    expect(new Set(judged.map(({ isTrue }) => isTrue))).toEqual(new Set([undefined]));
    expect(new Set(coverageOf(truth.world, vague, judged).map(({ told }) => told))).toEqual(new Set([0]));
  });
});
