import fc from "fast-check";
import { expect, test } from "vitest";
import { activeCues } from "../../src/speech/index.ts";
import { cuesCrossed } from "../../src/speech/timing/cue-times.ts";
import { narrated, primWith } from "./narrated.ts";

const END = 10;
const samples = fc.uniqueArray(
  fc.tuple(fc.integer({ min: -3, max: END + 3 }), fc.constantFrom('"a"', '"b"', '""', "None")),
  {
    selector: ([time]) => time,
    minLength: 1,
  },
);

async function cuesOf(pairs) {
  const attribute = `string semantics:captions:default.timeSamples = { ${pairs.map((pair) => pair.join(": "))} }`;
  const range = `startTimeCode = 0\nendTimeCode = ${END}\ntimeCodesPerSecond = 1`;
  return (await narrated(primWith([attribute], range))).narration.cues;
}

const law = (name, check) =>
  test(name, () => fc.assert(fc.asyncProperty(samples, check), { seed: 9, numRuns: 60 }));

law("the cue in force is the last sample, unless that is empty or blocked", async (pairs) => {
  const cues = await cuesOf(pairs);
  for (let time = 0; time < END; time += 0.5) {
    const [, value] = pairs.toSorted(([a], [b]) => a - b).findLast(([at]) => at <= time) ?? [];
    const expected = value?.match(/[ab]/g) ?? [];
    expect(activeCues(cues, time, END).map(({ text }) => text)).toEqual(expected);
  }
});

law("playing through meets each cue once, and none repeats the one that it follows", async (pairs) => {
  const cues = await cuesOf(pairs);
  const met = Array.from({ length: END + 1 }, (_, time) => cuesCrossed(cues, time - 1, time)).flat();
  expect(met).toEqual(cues);
  expect(
    cues.filter(({ start, text }, i) => start === cues[i - 1]?.end && text === cues[i - 1].text),
  ).toEqual([]);
});
