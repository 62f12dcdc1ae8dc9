import { describe, expect, test } from "vitest";
import { createDescriber } from "../../../../../src/narration/describer/describer.ts";
import { narrated } from "../../../narrated.ts";
import { prim } from "../staged.ts";

/** A shot at 10 frames a second. */
async function shot(seconds, prims) {
  const metadata = `metersPerUnit = 1\nstartTimeCode = 0\nendTimeCode = ${seconds * 10}\ntimeCodesPerSecond = 10`;
  const { stage, narration } = await narrated(`(\n${metadata}\n)\n${prims.join("\n")}`);
  const describer = createDescriber(stage, narration);
  await describer.prepare();
  const { motion } = describer;
  return { motion, cues: motion.cues().map(({ start, text }) => [start, text]) };
}

/** A key on every frame, as exporters write. */
const baked = (seconds, valueAt) =>
  `{ ${Array.from({ length: seconds * 10 + 1 }, (_, frame) => `${frame}: ${valueAt(frame / 10)}`)} }`;
const ramp = (time, from, to) => Math.max(0, Math.min(1, (time - from) / (to - from)));
const cube = (name, ops, body = "") => prim("Cube", name, ops, `double size = 1\n${body}`);

describe("with a key on every frame", () => {
  test("each event is told when it starts, however many there are", async () => {
    const starts = [21, 60, 100, 146, 170];
    const height = (time) => starts.reduce((sum, start) => sum + ramp(time, start, start + 1), 0);
    const { cues } = await shot(200, [
      cube("Crate", { translate: baked(200, (time) => `(0, ${height(time)}, 0)`) }),
    ]);
    expect(cues).toEqual(starts.map((start) => [start, "The crate rises 1 metre."]));
  });

  test("a turn that starts during a move has its own time", async () => {
    const { cues } = await shot(20, [
      cube("Crate", {
        translate: baked(20, (time) => `(${20 * ramp(time, 2, 18)}, 0, 0)`),
        rotateY: baked(20, (time) => 90 * ramp(time, 9, 10)),
      }),
    ]);
    expect(cues).toEqual([
      [2, "The crate moves 20 metres horizontally."],
      [9, "The crate turns 90 degrees."],
    ]);
  });

  test("a simulation's jitter is rest", async () => {
    const x = (time) => 3 * ramp(time, 12, 14) + 1e-4 * Math.sin(time * 1000);
    const { cues } = await shot(30, [
      cube("Crate", { translate: baked(30, (time) => `(${x(time)}, 0, 0)`) }),
    ]);
    expect(cues).toEqual([[12, "The crate moves 3 metres horizontally."]]);
  });

  test("slow motion is one event", async () => {
    const { cues } = await shot(300, [
      cube("Crate", { translate: baked(300, (time) => `(0, ${time / 600}, 0)`) }),
    ]);
    expect(cues).toEqual([[0, "The crate rises 50 centimetres."]]);
  });

  test("still props, however many and large, hide nothing", async () => {
    const trees = Array.from({ length: 2100 }, (_, i) =>
      prim("Cube", `Tree${i}`, { translate: `{ 0: (${i}, 0, 9), 20: (${i}, 0, 9), 40: (${i}, 0, 9) }` }),
    );
    const crate = cube("Crate", { translate: baked(4, (time) => `(0, ${ramp(time, 2, 3)}, 0)`) });
    const { cues, motion } = await shot(4, [...trees, crate]);
    expect([cues, motion.isComplete()]).toEqual([[[2, "The crate rises 1 metre."]], true]);
  });

  test("a change of shape is told when it starts", async () => {
    const points = baked(20, (time) => `[(0, 0, 0), (1, 0, 0), (0, ${1 + ramp(time, 7, 9)}, 0)]`);
    const mesh = `int[] faceVertexCounts = [3]\nint[] faceVertexIndices = [0, 1, 2]\npoint3f[] points.timeSamples = ${points}`;
    expect((await shot(20, [prim("Mesh", "Flag", {}, mesh)])).cues).toEqual([[7, "The flag changes shape."]]);
  });

  test("motion that began unseen is told from when it is seen, without its length", async () => {
    const visibility = `token visibility.timeSamples = ${baked(10, (time) => (time < 5 ? '"invisible"' : '"inherited"'))}`;
    const { cues } = await shot(10, [
      cube("Crate", { translate: baked(10, (time) => `(0, ${time}, 0)`) }, visibility),
    ]);
    expect(cues).toEqual([[5, "The crate appears. The crate moves."]]);
  });
});

test("beyond the budget, less is said, and that is said", async () => {
  const { cues, motion } = await shot(
    4,
    Array.from({ length: 2001 }, (_, i) =>
      cube(`Crate${i}`, { translate: `{ 10: (${i * i}, 0, 0), 30: (${i * i}, 1, 0) }` }),
    ),
  );
  expect(motion.isComplete()).toBe(false);
  expect(cues).toEqual([
    [0, "There is too much animation to describe it all."],
    [1, "At least 2,000 crates rise 1 metre."],
  ]);
});
