import fc from "fast-check";
import { expect, test } from "vitest";
import { activeCues } from "../../../src/speech/index.ts";
import { cue, kettleCues } from "../listening.ts";

const textsAt = (cues, seconds) => activeCues(cues, seconds, 10).map(({ text }) => text);

test("a cue holds from its start until just before its end", () => {
  const texts = [0, 2.99, 3, 5, 6].map((seconds) => textsAt(kettleCues, seconds));
  expect(texts).toEqual([["Cold."], ["Cold."], ["Warm."], [], ["Boiling."]]);
});

test("on the last time code, cues still hold unless they are replaced", () => {
  const cues = [cue(0, 10, "Steam.", { path: "/Spout" }), ...kettleCues];
  expect(textsAt(cues, 10)).toEqual(["Steam.", "Click."]);
  expect(textsAt([cue(0, 9, "Over.")], 10)).toEqual([]);
});

test("finds the same cues as a plain search", () => {
  const spans = fc.array(fc.tuple(fc.nat(999), fc.integer({ min: 1, max: 300 })), {
    maxLength: 1000,
    size: "max",
  });
  fc.assert(
    fc.property(spans, fc.nat(999), (pairs, seconds) => {
      const cues = pairs.sort(([a], [b]) => a - b).map(([start, length]) => cue(start, start + length, "…"));
      const expected = cues.filter(({ start, end }) => start <= seconds && seconds < end);
      expect(activeCues(cues, seconds, 2000)).toEqual(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("reads few of 100,000 cues, even when the first lasts throughout", () => {
  let reads = 0;
  const all = Array.from({ length: 100_000 }, (_, i) => cue(i, i === 0 ? 100_000 : i + 1, `${i}`));
  const cues = new Proxy(all, {
    get(target, key) {
      reads++;
      return target[key];
    },
  });
  activeCues(cues, 0, 100_000);
  reads = 0;
  expect(activeCues(cues, 90_000.5, 100_000).map(({ text }) => text)).toEqual(["0", "90000"]);
  expect(reads).toBeLessThan(1000);
});
