import { expect, test } from "vitest";
import { stageOf } from "../../memory-stage.ts";

async function attributeOver(stronger, weaker) {
  const stage = await stageOf(
    `def "A" (references = @weak.usda@</W> (offset = 10; scale = 2)) {\n${stronger}\n}`,
    {
      "weak.usda": `def "W" {\n${weaker}\n}`,
    },
  );
  return stage.primAt("/A").attribute("x");
}

test("an array edit applies to the weaker default, and to each weaker sample", async () => {
  const x = await attributeOver(
    "int[] x = edit [append 3]",
    "int[] x = [9]\nint[] x.timeSamples = { 0: [1], 10: [2] }",
  );
  expect([undefined, 10, 30].map((time) => [...x.get(time)].join())).toEqual(["9,3", "1,3", "2,3"]);
  expect(x.timeSamples).toEqual([10, 30]);
});

test("weaker samples count only while an edit holds, and the results blend", async () => {
  const x = await attributeOver(
    "float[] x.timeSamples = { 5: edit [append 3], 15: edit [append 13], 25: [7, 7] }",
    "float[] x.timeSamples = { 0: [0], 10: [10] }",
  );
  expect(x.timeSamples).toEqual([5, 10, 15, 25]);
  expect([12, 20].map((time) => [...x.get(time)].join())).toEqual(["0,7", "3.5,10"]);
});

test("the time codes in an edit move with its layer", async () => {
  expect([...(await attributeOver("", "timecode[] x = edit [append 1]")).get()]).toEqual([12]);
});

test.each([
  ["%_", "/W/a b//c /Other ../x //foo", "/A/a /A/b//c //foo"],
  ["q %_ /Z", "/W/a + c", "/A/q (/A/a + /A/c) /Z"],
  ["q - %_ %:foo %../x:bar", "", "/A/q - %:foo %/x:bar"],
  ["// - %_", "y* - z", "~(/A/y* - /A/z)"],
  ["/a & %_", "", ""],
  [".// ../b . ..", "", "/A// /b /A /"],
])("the path expression %j over %j is %j", async (stronger, weaker, composed) => {
  const x = await attributeOver(`pathExpression x = "${stronger}"`, `pathExpression x = "${weaker}"`);
  expect(x.get()).toBe(composed);
});

test.each([
  ["double x", "timecode x = 1", 12],
  ["timecode x", "double x = 1", 1],
  ["", "duration x = 3", 6],
  ["double x", "float x.timeSamples = { 0: 1, 10: 2 }", Math.fround(1.1)],
])("under %j, %s keeps its own type", async (stronger, weaker, value) => {
  expect((await attributeOver(stronger, weaker)).get(12)).toBe(value);
});
