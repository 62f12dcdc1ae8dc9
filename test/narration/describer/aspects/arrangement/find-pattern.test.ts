import { expect, test } from "vitest";
import { findPattern } from "../../../../../src/narration/describer/aspects/arrangement/patterns/find-pattern.ts";

function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
const range = (count) => Array.from({ length: count }, (_, i) => i);
const patternOf = (points) =>
  findPattern(
    points.map((centre) => ({ centre, sides: [0.2, 0.2, 0.2] })),
    10,
  );
const turned =
  (angle) =>
  ([x, y, z]) => [x * Math.cos(angle) + z * Math.sin(angle), y, z * Math.cos(angle) - x * Math.sin(angle)];

test.each([5, 6, 7, 8, 10, 15, 40, 300])("%i members scattered at random make no pattern", (count) => {
  const random = randomFrom(count);
  const found = range(count > 20 ? 20 : 200).flatMap(
    (i) => patternOf(range(count).map(() => [10 * random(), (i % 2) * 10 * random(), 10 * random()])) ?? [],
  );
  expect(found).toEqual([]);
});

test("a slightly untidy grid is found at any angle", () => {
  const random = randomFrom(1);
  for (const _ of range(100)) {
    const [columns, rows] = [3 + Math.floor(random() * 6), 2 + Math.floor(random() * 5)];
    const untidy = (line) => line + (random() - 0.5) * 0.06;
    const points = range(columns * rows).map((i) => [
      untidy(i % columns),
      0,
      1.3 * untidy(Math.floor(i / columns)),
    ]);
    const pattern = patternOf(points.map(turned(random() * 7)));
    expect(pattern?.axes?.map(({ count }) => count).sort()).toEqual([columns, rows].sort());
    expect(pattern.gaps + pattern.strays.size).toBe(0);
  }
});

test("the member that is moved out of a row is the one reported, at any angle", () => {
  const random = randomFrom(2);
  for (const _ of range(100)) {
    const count = 5 + Math.floor(random() * 12);
    const odd = Math.floor(random() * count);
    const points = range(count).map((i) => [i, 0, i === odd ? 0.6 + random() : 0]);
    const pattern = patternOf(points.map(turned(random() * 7)));
    expect([pattern?.axes?.length, pattern?.gaps, [...(pattern?.strays.keys() ?? [])]]).toEqual([
      1,
      0,
      [odd],
    ]);
  }
});

test("100,000 members are counted exactly", () => {
  const pattern = patternOf(range(100_000).map((i) => [i % 400, 0, Math.floor(i / 400)]));
  expect(pattern.axes.map(({ count }) => count)).toEqual([400, 250]);
});
