import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addSpan,
  changeSpan,
  deleteSpan,
  fromSamples,
  mergeSpans,
  toSamples,
} from "../../../src/authoring/captions/index.ts";

const span = (start, end, text) => ({ start, end, text });
const TIMELINE = { start: 100, timeCodesPerSecond: 10 };
const samplesOf = (...spans) => toSamples(spans, TIMELINE).map(([time, text]) => `${time} ${text}`);
const inMilliseconds = ({ start, end, text }) => [Math.round(start * 1000), Math.round(end * 1000), text];

test("gaps, and the wait for a late first cue, are empty samples", () => {
  expect(samplesOf(span(4, 5, "C"), span(1, 2, "A"), span(2, 3, "B"))).toEqual(
    "100 |110 A|120 B|130 |140 C|150 ".split("|"),
  );
  expect(samplesOf(span(0, Infinity, "A"))).toEqual(["100 A"]);
  expect(samplesOf()).toEqual(["100 "]);
});

test("overlapping cues share their samples, the earliest first", () => {
  expect(samplesOf(span(2, 6, "B"), span(0, 4, "A"))).toEqual(["100 A", "120 A\nB", "140 B", "160 "]);
});

test("a text that is said again stays a cue of its own, and is never doubled", () => {
  const samples = toSamples([span(0, 1, "Knock"), span(1, 3, "Knock"), span(2, 4, "Knock")], TIMELINE);
  expect(fromSamples(samples, TIMELINE).map(inMilliseconds)).toEqual([
    [0, 1000, "Knock"],
    [1000, 2000, "Knock"],
    [2000, 4000, "Knock"],
  ]);
});

test("blocked and blank samples end spans, and a repeated one does not", () => {
  const samples = ["A", "A", null, " ", "B"].map((text, i) => [90 + i * 10, text]);
  expect(fromSamples(samples, TIMELINE)).toEqual([span(-1, 1, "A"), span(3, Infinity, "B")]);
});

test("merging the same cues again changes nothing", () => {
  const cues = [span(0, 4, "A"), span(2, 6, "B"), span(6, 7, "B")];
  const once = mergeSpans([], cues);
  expect(mergeSpans(fromSamples(toSamples(once, TIMELINE), TIMELINE), cues)).toEqual(once);
});

test("a cue is changed or deleted by its start, which may be rounded or clipped", () => {
  const track = [span(-1, 0.2, "A"), span(1 / 3, 1, "B")];
  expect(deleteSpan(track, 0)).toEqual([track[1]]);
  expect(changeSpan(track, 0.333, span(2, 3, "C"))).toEqual([track[0], span(2, 3, "C")]);
  expect(() => deleteSpan(track, 0.5)).toThrow("No cue of this track starts at 0.5 seconds.");
});

test.each([
  [span(0, 1, " "), "needs some text"],
  [span(-1, 1, "A"), "0 seconds or later"],
  [span(1, 1, "A"), "after it starts"],
  [span(1, Number.NaN, "A"), "after it starts"],
])("%j is refused", (cue, cause) => {
  expect(() => addSpan([], cue)).toThrow(cause);
});

test("at any frame rate, each text is there for exactly its own milliseconds", () => {
  const timeline = fc.record({
    start: fc.constantFrom(0, 1, -12.5, 1001, 86400),
    timeCodesPerSecond: fc.constantFrom(1, 24, 24000 / 1001, 29.97, 120, 48000),
  });
  const times = fc.array(fc.tuple(fc.nat(30), fc.integer({ min: 1, max: 12 })), { maxLength: 6 });
  fc.assert(
    fc.property(timeline, fc.nat(10_000_000), times, (clock, base, drawn) => {
      const cues = drawn.map(([from, length], i) => [base + from, base + from + length, `Cue ${i}`]);
      const spans = cues.map(([from, to, text]) => span(from / 1000, to / 1000, text));
      const back = fromSamples(toSamples(spans, clock), clock).map(inMilliseconds);
      const textsAt = (all, time) =>
        all.flatMap(([from, to, text]) => (from <= time && time < to ? text.split("\n") : [])).sort();
      for (let time = base - 1; time < base + 44; time++)
        expect(textsAt(back, time)).toEqual(textsAt(cues, time));
    }),
    { seed: 7, numRuns: 150 },
  );
});

test("thousands of cues that never end are refused before they fill the memory", () => {
  const cues = Array.from({ length: 2000 }, (_, i) => span(i, 9999, `${i} ${"word ".repeat(40)}`));
  expect(() => mergeSpans([], cues)).toThrow("Too many cues overlap");
});
