import { expect, test } from "vitest";
import { cueAtPlayhead } from "../../../../src/ui/features/transcript/cue-pages.ts";

test.each([
  [[], 1, 0],
  [[2], 1, 0],
  [[1, 2], 5, 1],
  [[1, 2, 2, 2, 3], 2.5, 1],
  [[1, 2, 3, 4], 4 - 1e-9, 3],
])("among cues at %j, the playhead at %d is on number %i", (starts, seconds, index) => {
  const cues = starts.map((start) => ({ start }));
  expect(cueAtPlayhead(cues, seconds)).toBe(cues[index]);
});
