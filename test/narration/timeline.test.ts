import { expect, test } from "vitest";
import { narrated, primWith } from "./narrated.ts";

const samples = [
  "double size.timeSamples = { 10: 1, 20: 2 }",
  'string semantics:captions:a.timeSamples = { 30: "" }',
];

test.each([
  ["startTimeCode = 0\nendTimeCode = 15", samples, 0, 15],
  ["", samples, 10, 30],
  ["startTimeCode = 0", samples, 0, 30],
  ["endTimeCode = 100", samples, 10, 100],
  ["startTimeCode = 50", samples, 50, 50],
  ["endTimeCode = 5", samples, 5, 5],
  ["", [], 0, 0],
  ["startTimeCode = -5", [], -5, -5],
  ["endTimeCode = 48", [], 0, 48],
])("with %j and %j, the timeline is %d to %d", async (metadata, attributes, start, end) => {
  const { narration } = await narrated(primWith(attributes, metadata));
  expect(narration.timeline).toEqual({ start, end, timeCodesPerSecond: 24 });
});

test("a reversed range is turned round, with a warning", async () => {
  const { narration } = await narrated(primWith([], "startTimeCode = 48\nendTimeCode = 0"));
  expect(narration.diagnostics).toMatchObject([{ code: "timeline-reversed", severity: "warning" }]);
  expect(narration.timeline).toMatchObject({ start: 0, end: 48 });
});
