import { expect, test } from "vitest";
import {
  isTooShort,
  parseSeconds,
  usualDuration,
} from "../../../../../src/ui/features/editing/cues/cue-timing.ts";

test.each([
  ["2", 2],
  [" 2,5 ", 2.5],
  [".5", 0.5],
  ["1:05.5", 65.5],
  ["1:00:02", 3602],
  ["", null],
  ["-1", null],
  ["1e3", null],
  ["1,000.5", null],
  ["soon", null],
])("%j is read as %s seconds", (typed, seconds) => {
  expect(parseSeconds(typed)).toBe(seconds);
});

test("a cue of the usual duration is never too short, wherever it starts", () => {
  for (let words = 1; words < 40; words++) {
    const text = "word ".repeat(words);
    const start = words / 7;
    expect(isTooShort({ start, end: start + usualDuration(text), text })).toBe(false);
    expect(isTooShort({ start, end: start + usualDuration(text) / 2, text })).toBe(true);
  }
});
