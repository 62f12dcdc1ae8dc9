import { expect, test } from "vitest";
import { narrated, primWith, primWithClip } from "./narrated.ts";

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

const spline = "double size.spline = { 4: 0; post linear, 12: 1; post held, }";

test.each([
  ["a spline", primWith([spline]), 4, 12],
  ["a spline and samples", primWith([spline, "int count.timeSamples = { 8: 1, 30: 2 }"]), 4, 30],
  ["a retimed spline", 'def "A" (references = @b.usda@</B> (offset = 10; scale = 2)) {}', 18, 34],
  ["a spline under a default", 'def "A" (references = @b.usda@</B>) { double size = 1 }', 0, 0],
  ["a spline in a value clip", primWithClip("b.usda", "/B"), 0, 12],
])("the timeline of %s spans its keys", async (_, text, start, end) => {
  const { narration } = await narrated(text, { files: { "b.usda": `def "B" {\n${spline}\n}` } });
  expect(narration.timeline).toMatchObject({ start, end });
});

test("a reversed range is turned round, with a warning", async () => {
  const { narration } = await narrated(primWith([], "startTimeCode = 48\nendTimeCode = 0"));
  expect(narration.diagnostics).toMatchObject([{ code: "timeline-reversed", severity: "warning" }]);
  expect(narration.timeline).toMatchObject({ start: 0, end: 48 });
});
