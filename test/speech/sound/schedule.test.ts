import { expect, test } from "vitest";
import { runFrom } from "../../../src/speech/sound/schedule.ts";

/** Ten seconds, from time code 100. The file lasts three. */
const TIMELINE = { start: 100, end: 200, timeCodesPerSecond: 10 };
const ONCE = { start: 120, end: null, loops: false, mediaOffset: 0 };

test.each([
  ["waits for its start", 0, {}, [2, 0, 3]],
  ["joins in part of the way through", 3, {}, [0, 1, 2]],
  ["is over when its file is", 5, {}, null],
  ["is cut at its end time", 0, { end: 130 }, [2, 0, 1]],
  ["doesn't last until a late end time", 0, { end: 190 }, [2, 0, 3]],
  ["is cut at the end of the timeline", 0, { start: 190 }, [9, 0, 1]],
  ["may have begun before the timeline", 0, { start: 90 }, [0, 1, 2]],
  ["never starts after the timeline", 0, { start: 300, end: 400 }, null],
  ["skips its media offset", 0, { mediaOffset: 1 }, [2, 1, 2]],
  ["has nothing beyond its file", 0, { mediaOffset: 4 }, null],
  ["loops to the end of the timeline", 6, { loops: true }, [0, 1, 4]],
  ["loops to its end time", 0, { loops: true, end: 190 }, [2, 0, 7]],
  ["loops from the start of the timeline", 0, { loops: true, start: null }, [0, 0, 10]],
  ["skips the offset only the first time round", 4.5, { loops: true, mediaOffset: 1 }, [0, 0.5, 5.5]],
  ["loops from the top after an offset beyond its file", 0, { loops: true, mediaOffset: 4 }, [2, 0, 8]],
])("a sound %s", (_, now, change, expected) => {
  const run = runFrom(now, { ...ONCE, ...change }, 3, TIMELINE);
  expect(run && [run.delay, run.offset, run.duration]).toEqual(expected);
});

test("an empty file never plays", () => {
  expect(runFrom(0, { ...ONCE, loops: true }, 0, TIMELINE)).toBeNull();
});
