import { describe, expect, test } from "vitest";
import { createDescriber } from "../../../../../src/narration/describer/describer.ts";
import { narrate } from "../../../../../src/narration/index.ts";
import { openStage } from "../../../../../src/node.ts";
import { perspectiveView, project } from "../../../../../src/scene/raster/index.ts";
import { ball, block, staged } from "../staged.ts";

const WAYS = {
  left: "right",
  right: "left",
  above: "below",
  below: "above",
  front: "behind",
  behind: "front",
};

/** Balls of several sizes, on a floor and over it, seen from a seeded side. */
async function scattered(seed: number) {
  let state = seed * 7919;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const balls = Array.from({ length: 9 }, (_, i) => {
    const radius = 0.1 + 0.2 * random();
    return {
      name: `Ball${i}`,
      radius,
      at: [8 * random() - 4, radius + (i % 3 ? 0 : 2 * random()), 8 * random() - 4],
    };
  });
  const { stage, spatial } = await staged([
    block("Floor", [0, -0.05, 0], [10, 0.1, 10]),
    ...balls.map(({ name, at, radius }) => ball(name, at, radius)),
  ]);
  const angle = 2 * Math.PI * random();
  const position = [16 * Math.sin(angle), 4 + 6 * random(), 16 * Math.cos(angle)];
  const eye = {
    position,
    forward: position.map((part) => -part),
    up: [0, 1, 0],
    fovDegrees: 40,
    aspect: 1.5,
  };
  const xOf = (prim) =>
    project(perspectiveView(eye, 0.01), balls.find(({ name }) => name === prim.name).at)[0];
  const prims = balls.map(({ name }) => stage.primAt(`/${name}`));
  return { prims, xOf, random, move: (from, way) => spatial.nearest(from, way, eye, 0) };
}

describe.each([1, 2, 3, 4, 5, 6, 7, 8])("among scattered balls (seed %i)", (seed) => {
  test("any run of moves can be retraced", async () => {
    const { prims, move, random } = await scattered(seed);
    for (const start of prims) {
      const steps = [];
      let at = start;
      for (let i = 0; i < 6; i++) {
        const way = Object.keys(WAYS)[Math.floor(random() * 6)];
        const next = way === WAYS[steps.at(-1)?.way] ? undefined : move(at, way);
        if (next) steps.push({ from: at, way });
        at = next ?? at;
      }
      for (const { from, way } of steps.reverse()) {
        at = move(at, WAYS[way]);
        expect(at?.name).toBe(from.name);
      }
    }
  });

  test.each([
    ["left", -1],
    ["right", 1],
  ])("a move %s goes that way in the picture, and stops only at the edge", async (way, sign) => {
    const { prims, move, xOf } = await scattered(seed);
    for (const from of prims) {
      const to = move(from, way);
      const beyond = prims.filter((other) => sign * (xOf(other) - xOf(from)) > (to ? 0 : 0.04));
      if (to) expect(beyond.map(({ name }) => name)).toContain(to.name);
      else expect(beyond.map(({ name }) => name)).toEqual([]);
    }
  });
});

test("a move sideways passes over what is hidden, which is found behind", async () => {
  const { stage, spatial } = await staged([
    ball("Ball", [-2, 0, 0]),
    block("Screen", [0, 0, 4], [1.5, 1.5, 0.1]),
    ball("Mouse", [0, 0, 0]),
    ball("Melon", [3, 0, 0]),
  ]);
  const eye = { position: [0, 0, 10], forward: [0, 0, -1], up: [0, 1, 0], fovDegrees: 40, aspect: 1.5 };
  expect(spatial.nearest(stage.primAt("/Ball"), "right", eye, 0)?.name).toBe("Melon");
  expect(spatial.nearest(stage.primAt("/Screen"), "behind", eye, 0)?.name).toBe("Mouse");
});

test("on the sample, the cottage is left of the lighthouse, and the lighthouse right of the cottage", async () => {
  const stage = await openStage("public/sample/lighthouse.usda");
  const move = (from: string, way) => {
    const { spatial } = createDescriber(stage, narrate(stage, "en"));
    return spatial.nearest(stage.primAt(from), way, spatial.homeEye(0), 0)?.path;
  };
  expect(move("/Story/Lighthouse", "left")).toBe("/Story/Island/Cottage");
  expect(move("/Story/Island/Cottage", "right")).toBe("/Story/Lighthouse");
});

test("a row that runs into the picture is walked sideways, though each overlaps the next", async () => {
  const { stage, spatial } = await staged([0, 1, 2].map((i) => block(`Box${i}`, [0, 0, -i], [0.4, 1, 0.4])));
  const eye = { position: [2, 0, 8], forward: [-2, 0, -8], up: [0, 1, 0], fovDegrees: 40, aspect: 1.5 };
  const from = (way) => spatial.nearest(stage.primAt("/Box1"), way, eye, 0)?.name;
  expect([from("left"), from("right")]).toEqual(["Box0", "Box2"]);
});
