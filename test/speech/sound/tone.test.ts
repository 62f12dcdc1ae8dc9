import { expect, test } from "vitest";
import { toneFor } from "../../../src/speech/index.ts";

const toward = (across, upward = 0, share = 2) => {
  const [a, b] = [across, upward].map((degrees) => (degrees * Math.PI) / 180);
  return toneFor({
    right: Math.sin(a) * Math.cos(b),
    up: Math.sin(b),
    forward: Math.cos(a) * Math.cos(b),
    share,
  });
};
const expectRising = (values) => expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));

test.each([
  [0, [0, 0, -1]],
  [90, [1, 0, 0]],
  [-90, [-1, 0, 0]],
  [180, [0, 0, 1]],
])("what is %d degrees to the right sounds from there", (degrees, position) => {
  expect(toward(degrees).position).toEqual(position.map((value) => expect.closeTo(value)));
});

test("the sides of a narrow view are well apart, and keep their order", () => {
  expect(toward(15).position[0]).toBeGreaterThan(0.8);
  expectRising([-60, -15, -5, 0, 5, 15, 60].map((degrees) => toward(degrees).position[0]));
});

test("pitch follows height, an octave each way", () => {
  expect([-90, 0, 90].map((degrees) => toward(0, degrees).hertz)).toEqual([261.5, 523, 1046]);
  expectRising([-40, -10, 0, 10, 40].map((degrees) => toward(0, degrees).hertz));
});

test("loudness falls with distance, but never to silence", () => {
  expect([0, 2, 1e9].map((share) => toward(0, 0, share).gain)).toEqual([0.3, 0.15, 0.04]);
});
