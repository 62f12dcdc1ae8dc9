import { describe, expect, test } from "vitest";
import { createDescriber } from "../../../../../src/narration/describer/describer.ts";
import { bodyPlanUnder } from "../../../../../src/scene/index.ts";
import { narrated } from "../../../narrated.ts";
import { prim } from "../staged.ts";
import { ANIMAL, bent, mannequin, ramp, striding } from "./mannequin.ts";

async function performed(seconds, poseAt, { upAxis = "Y", lang = "en", name = "Dancer", ...options } = {}) {
  const metadata = `metersPerUnit = 1\nupAxis = "${upAxis}"\nstartTimeCode = 0\nendTimeCode = ${seconds * 20}\ntimeCodesPerSecond = 20`;
  const { stage, narration } = await narrated(
    `(\n${metadata}\n)\n${mannequin(name, seconds, poseAt, options)}`,
    { lang },
  );
  const describer = createDescriber(stage, narration);
  await describer.prepare();
  const { motion } = describer;
  const cues = motion.cues().map(({ text }) => text);
  return { stage, motion, cues, plan: bodyPlanUnder(stage.primAt(`/${name}`)) };
}

const ops = (lines) =>
  `${lines.join("\n")}\nuniform token[] xformOpOrder = ${JSON.stringify(lines.map((line) => /xformOp:\w+/.exec(line)[0]))}`;
const SMALL_AND_Z_UP = {
  upAxis: "Z",
  ops: ops([
    "float xformOp:rotateZ = 70",
    "float xformOp:rotateX = 90",
    "float3 xformOp:scale = (0.01, 0.01, 0.01)",
  ]),
};

/** It walks at 3 seconds, jumps at 10, turns at 13, sits at 17, stands at 21, raises an arm at 25 and falls at 29. */
function longTake(time) {
  const [z, yaw] = [6 * ramp(time, 3, 7.8), 90 * ramp(time, 13, 14)];
  if (time < 9) return { ...striding(8 * ramp(time, 3, 7.8), 24), z };
  const dip =
    40 * (ramp(time, 9.6, 9.85) - ramp(time, 9.85, 10) + ramp(time, 10.6, 10.75) - ramp(time, 10.75, 11.1));
  const flight = ramp(time, 10, 10.6);
  if (time < 16) return { ...bent(dip, dip), y: bent(dip, dip).y + 1.8 * flight * (1 - flight), z, yaw };
  if (time < 24) return { ...bent(88 * (ramp(time, 17, 18) - ramp(time, 21, 22)), 0), z, yaw };
  const fall = ramp(time, 29, 29.7) ** 2;
  const armL = -170 * (ramp(time, 25, 25.6) - ramp(time, 26, 26.5));
  return { y: -0.88 * fall, z, yaw, pitch: { armL, hips: -88 * fall } };
}

describe("a figure", () => {
  test.each([{}, SMALL_AND_Z_UP])(
    "has each action of a long take told when it starts: %#",
    async (options) => {
      const { motion } = await performed(32, longTake, options);
      const actions = motion.events().filter(({ kind }) => kind !== "stand");
      const expected = Object.entries({
        walk: 3,
        jump: 10,
        turnToFace: 13,
        sitDown: 17,
        standUp: 21,
        raiseArm: 25,
        fallDown: 29,
      });
      expect(actions.map(({ kind }) => kind)).toEqual(expected.map(([kind]) => kind));
      for (const [i, [kind, start]] of expected.entries())
        expect(Math.abs(actions[i].start - start), kind).toBeLessThan(0.3);
      expect(actions[2].sentence).toContain("turns to its left");
    },
  );

  test.each([
    ["The dancer walks on the spot.", (time) => striding(2 + time / 0.6, 24)],
    ["The dancer walks backwards on the spot.", (time) => striding(9 - time / 0.6, 24)],
    ["The dancer runs on the spot.", (time) => striding(2 + time / 0.3, 40)],
    ["The dancer walks 3 metres.", (time) => ({ ...striding(2 + time / 0.6, 24), z: 1.25 * time })],
    ["The dancer crouches.", (time) => bent(100 * ramp(time, 0.3, 1), 45 * ramp(time, 0.3, 1))],
    [
      "The dancer lies down.",
      (time) => ({ y: -0.88 * ramp(time, 0.2, 2), pitch: { hips: -88 * ramp(time, 0.2, 2) } }),
    ],
    [
      "The dancer kicks.",
      (time) => ({ pitch: { thighL: -85 * (ramp(time, 1, 1.3) - ramp(time, 1.3, 1.6)) } }),
    ],
    ["The dancer stands nearly still.", (time) => ({ pitch: { chest: 2 * Math.sin(time * 3) } })],
    // One foot goes to and fro, which is no walk, and a bow is no lying down.
    ["The dancer moves a leg.", (time) => ({ pitch: { thighL: 25 * Math.sin(time * 2.5 * Math.PI) } })],
    [
      "The dancer moves its arms and its body.",
      (time) => ({
        pitch: {
          chest: 0,
          hips: 85 * ramp(time, 0, 2.4),
          thighL: -85 * ramp(time, 0, 2.4),
          thighR: -85 * ramp(time, 0, 2.4),
        },
      }),
    ],
  ])("%s", async (sentence, poseAt) => {
    expect((await performed(2.4, poseAt)).cues).toEqual([sentence]);
  });

  test("travels once, though its transform does the travelling", async () => {
    const moved = ops(["double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 48: (0, 0, 3) }"]);
    const { cues } = await performed(2.4, (time) => striding(2 + time / 0.6, 24), { ops: moved, lang: "fr" });
    expect(cues.map((text) => text.replaceAll("\u00a0", " "))).toEqual([
      expect.stringMatching(/ marche sur 3 mètres\.$/),
    ]);
  });

  test("carries what is fixed to a joint, which is no mover", async () => {
    const extra = prim(
      "Cube",
      "Helmet",
      { translate: "{ 0: (0, 1.7, 0), 48: (0, 1.7, 3) }" },
      "double size = 0.2",
    );
    const { stage, motion, cues } = await performed(
      2.4,
      (time) => ({ ...striding(2 + time / 0.6, 24), z: 1.25 * time }),
      { extra },
    );
    expect(cues).toEqual(["The dancer walks 3 metres."]);
    expect(motion.sentences(stage.primAt("/Dancer/Helmet"))).toEqual(["It moves with the dancer."]);
  });

  test("is not the room that it is in", async () => {
    const extra = prim("Cube", "Table", { translate: [6, 0, 0] });
    const { cues } = await performed(2.4, (time) => striding(2 + time / 0.6, 24), { name: "Kitchen", extra });
    expect(cues).toEqual(["The figure walks on the spot."]);
  });
});

test("a body plan comes from structure, and controls are no limbs", async () => {
  const { plan } = await performed(0.1, () => ({}));
  expect([plan.kind, plan.legs.map(({ root }) => root.joint), plan.arms.length, plan.head]).toEqual([
    "biped",
    [4, 14],
    2,
    3,
  ]);
});

test("a four-legged rig is told only which parts it moves, and when", async () => {
  const { plan, motion } = await performed(8, (time) => striding(4 * ramp(time, 5, 7), 24), {
    body: ANIMAL,
    name: "Dog",
  });
  expect([plan.kind, plan.legs.length]).toEqual(["quadruped", 4]);
  expect(motion.overview()).toEqual(["The dog moves its legs between 5 and 7 seconds."]);
});
