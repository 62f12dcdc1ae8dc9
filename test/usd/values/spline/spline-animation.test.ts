import { expect, test } from "vitest";
import { NO_OFFSET } from "../../../../src/usd/sdf/layer-offset.ts";
import { splineAnimation } from "../../../../src/usd/values/spline/spline-animation.ts";
import { layerOf } from "../../formats/plain-layer.ts";
import { stageOf } from "../../memory-stage.ts";

const primWith = (spline, type = "double") => `def "A" { ${type} a.spline = { ${spline} }\n}`;
const attributeOf = async (...layers) => (await stageOf(...layers)).primAt("/A").attribute("a");

const RAMP = "0: 0; post linear, 4: 8";
const JUMPS = "0: 1 & 2; post linear, 4: 10 & 20";
const PEAK = "0: 0; post linear, 2: 4; post linear, 3: 1";

// Each pair is a time and its value.
test.each([
  ["held", "0: 1, 4: 5", [-1, 1], [3.9, 1], [4, 5], [9, 5]],
  ["linear", RAMP, [1, 2]],
  ["a blocked segment", "0: 1; post none, 4: 5", [-1, 1], [0, undefined], [4, 5]],
  ["dual values", JUMPS, [-1, 1], [0, 2], [2, 6], [4, 20]],
  ["Hermite", "hermite, 0: 0; post curve (2), 4: 4; pre (0)", [2, 3]],
  ["Bézier", "0: 0; post curve (2, 0), 4: 8; pre (1, 0)", [2.375, 4]],
  ["regressive tangents", "0: 0; post curve (8, 3), 1: 1; pre (8, -2)", [0.244, 0.811]],
  ["autoEase", "0: 0; post curve (9, 9, autoEase), 3: 3; pre (9, 9, autoEase), 6: 12", [1.5, 0.75]],
  ["autoEase at a peak", "0: 0; post curve (1, 0), 3: 4; pre (9, 9, autoEase), 6: 0", [1.5, 2]],
  ["no extrapolation", `pre: none, post: none, ${RAMP}`, [-1, undefined], [0, 0], [4, undefined]],
  ["linear extrapolation", `pre: linear, post: linear, ${RAMP}`, [-1, -2], [5, 10]],
  ["linear extrapolation from a jump", `pre: linear, post: linear, ${JUMPS}`, [-1, 1], [5, 20]],
  ["sloped extrapolation", `pre: sloped(1), post: sloped(-1), ${RAMP}`, [-2, -2], [6, 6]],
  ["repeat", `pre: loop repeat, post: loop repeat, ${PEAK}`, [-1, 3], [3, 1], [8, 6]],
  ["repeat with jumps", `pre: loop repeat, post: loop repeat, ${JUMPS}`, [-2, -3], [6, 24]],
  ["reset", `pre: loop reset, post: loop reset, ${RAMP}`, [-1, 6], [4, 0], [9, 2]],
  ["oscillate", `pre: loop oscillate, post: loop oscillate, ${JUMPS}`, [-1, 4], [4, 10], [9, 4]],
  ["loop boundaries", `pre: loop reset(2), post: loop reset(2), ${PEAK}`, [-1, 2], [3.5, 2.5]],
  ["a boundary with no knot", `post: loop reset(1), ${PEAK}`, [5, undefined]],
  ["a loop of one knot, whatever its boundary", "post: loop reset(3), 1: 5", [9, 5]],
  ["an inner loop", `loop: (0, 3, 1, 1, 10), ${PEAK}`, [-9, -10], [-2, -8], [2.5, 7], [4, 12], [9, 20]],
  ["an inner loop that no knot starts", `loop: (1, 3, 1, 1, 10), ${PEAK}`, [4, 1]],
  ["a billion inner loops", `loop: (0, 3, 0, 1000000000, 0), ${PEAK}`, [3e8 + 1, 2]],
  ["no knots", "", [0, undefined]],
])("%s", async (_, spline, ...pairs) => {
  const attribute = await attributeOf(primWith(spline));
  for (const [time, value] of pairs) {
    expect(attribute.get(time), `at ${time}`).toEqual(value === undefined ? value : expect.closeTo(value, 4));
  }
});

test("a spline has no time samples, and ignores held interpolation", async () => {
  const attribute = await attributeOf(primWith(RAMP));
  expect(attribute.timeSamples).toEqual([]);
  expect(attribute.get(1, "held")).toBe(2);
});

test.each([
  ["double", 1 / 3],
  ["float", Math.fround(1 / 3)],
  ["half", 0.333251953125],
  ["timecode", 10 + 2 / 3],
])("a %s spline under a layer offset", async (type, value) => {
  const weak = primWith("0: 0; post linear, 3: 1", type);
  const attribute = await attributeOf("(subLayers = [@weak.usda@ (offset = 10; scale = 2)])", {
    "weak.usda": weak,
  });
  expect(attribute.get(12)).toBe(value);
});

test("key times are on the stage, and include an inner loop's echoes", () => {
  const layer = layerOf(primWith(`loop: (0, 3, 0, 1, 0), ${PEAK}`));
  const from = { node: { offsetToRoot: { offset: 10, scale: 2 } }, at: { layer, offset: NO_OFFSET } };
  const spline = layer.primAt("/A").properties.get("a").get("spline");
  expect(splineAnimation(spline, "double", from).keyTimes).toEqual([10, 14, 16, 20, 22]);
});
