import { describe, expect, test } from "vitest";
import { arrangementDescriberOf } from "../../../../../src/narration/describer/aspects/arrangement/index.ts";
import { ball, block, crowd, group, staged } from "../staged.ts";

const range = (count) => Array.from({ length: count }, (_, i) => i);
const grid = (columns, rows, at) =>
  range(columns * rows).map((i) => at(i % columns, Math.floor(i / columns)));
const circle = (count, turn = 1) =>
  range(count).map((i) => [
    3 * Math.sin((turn * 2 * Math.PI * i) / count),
    0,
    3 * Math.cos((turn * 2 * Math.PI * i) / count),
  ]);

async function arranged(points, { others = [], size = (_) => 0.5, ...options } = {}) {
  const crates = points.map((point, i) => block(`Crate_${i}`, point, Array(3).fill(size(i))));
  const { stage, context } = await staged([group("Yard", [...crates, ...others])], options);
  const prims = points.map((_, i) => stage.primAt(`/Yard/Crate_${i}`));
  const describer = arrangementDescriberOf(context);
  return {
    phrase: describer.phrase(prims, 0),
    place: (i) => describer.sentences(prims[i], 0).join(" "),
    part: (...chosen) =>
      describer.nameOfPart(
        chosen.map((i) => prims[i]),
        0,
      ),
    oddColour: (odd) =>
      describer.oddColour(prims, 0, async (prim) => (prim === prims[odd] ? "red" : "white")),
  };
}

describe("a pattern", () => {
  test.each([
    ["in a row from left to right", range(5).map((i) => [i, 0, 0])],
    ["in a row from front to back", [0, 1, 2.7, 3.5].map((z) => [0, 0, z])],
    ["in a diagonal row", range(4).map((i) => [i, 0, i])],
    ["in a sloping line", range(4).map((i) => [i, i / 2, 0])],
    ["in a row from left to right, with one empty place", [0, 1, 2, 4, 5].map((x) => [x, 0, 0])],
    ["in a row from left to right, with one out of line", range(6).map((i) => [i, 0, i === 2 ? 1 : 0])],
    ["in a stack", range(3).map((i) => [(i % 2) / 10, i / 2, 0])],
    ["in a column, one above another", range(3).map((i) => [0, i, 0])],
    ["in 2 rows of 3", grid(2, 3, (x, z) => [x, 0, z])],
    ["in a grid of 3 rows of 4", grid(4, 3, (x, z) => [x * 0.96 + z * 0.28, 0, z * 0.96 - x * 0.28])],
    ["in a grid of 3 rows of 3, with one empty place", grid(3, 3, (x, z) => [x, 0, z]).slice(1)],
    ["in an upright grid of 2 rows of 4", grid(4, 2, (x, y) => [x, y, 0])],
    ["in 3 layers of 3 by 3", grid(9, 3, (i, y) => [i % 3, y, Math.floor(i / 3)])],
    ["at the corners of a rectangle", grid(2, 2, (x, z) => [2 * x, 0, z])],
    ["in a triangle", circle(3)],
    ["in a ring", circle(8)],
    ["in a ring, with one empty place", circle(10).slice(1)],
    ["in a ring, with one in the centre", [...circle(6), [0, 0, 0]]],
    ["in an upright ring", circle(12).map(([x, , z]) => [x, z, 0])],
    ["in an arc", circle(6, 0.5)],
    [
      "in 2 groups of 3",
      [0, 20].flatMap((x) => [
        [x, 0, 0],
        [x + 1, 0, 0.3],
        [x + 0.2, 0, 1.4],
      ]),
    ],
    [
      "one to the left of the other",
      [
        [0, 0, 0],
        [1, 0, 0],
      ],
    ],
    [
      null,
      [
        [0, 0, 0],
        [1, 0, 0.4],
      ],
    ],
    [null, range(4).map((i) => [i / 100, 0, 0])],
  ])("%s", async (phrase, points) => {
    expect((await arranged(points)).phrase).toBe(phrase);
  });

  test("notes one of another size or colour", async () => {
    const { phrase, place, oddColour } = await arranged(
      range(5).map((i) => [i, 0, 0]),
      { size: (i) => (i === 1 ? 0.8 : 0.5) },
    );
    expect(phrase).toBe("in a row from left to right, with one larger than the rest");
    expect(place(1)).toBe("In a row of 5, it is 2nd from the left. It is larger than the others.");
    expect(await oddColour(0)).toEqual(["The one on the left is red, and the others are white."]);
    expect(await oddColour(-1)).toEqual([]);
  });

  test("is found among the copies of a point instancer", async () => {
    const positions = grid(4, 3, (x, z) => `(${x}, 0, ${z})`);
    const { stage, context } = await staged([crowd("Marbles", 12, ` = [${positions}]`)]);
    expect(arrangementDescriberOf(context).sentences(stage.primAt("/Marbles"), 0)).toEqual([
      "They are in a grid of 3 rows of 4.",
    ]);
  });
});

describe("a member's place", () => {
  test("in a grid", async () => {
    const { place, part } = await arranged(grid(5, 3, (x, z) => [x, 0, z]));
    expect([7, 9, 1, 10].map(place)).toEqual([
      "It is in the centre.",
      "It is in the middle row, on the right.",
      "It is in the back row, 2nd from the left.",
      "It is in the front row, on the left.",
    ]);
    expect([part(5, 6, 7, 8, 9), part(3, 8, 13), part(5, 6, 7)]).toEqual([
      "the middle row",
      "the 2nd column from the right",
      null,
    ]);
  });

  test("in a grid is counted along its row, unless that has an empty place", async () => {
    const { place } = await arranged(grid(5, 3, (x, z) => [x, 0, z]).slice(1));
    expect([0, 5].map(place)).toEqual([
      "It is in the back row and the 2nd column from the left.",
      "It is in the middle row, 2nd from the left.",
    ]);
  });

  test("has its front towards the home view when Z is up", async () => {
    const { place } = await arranged(
      range(3).map((y) => [0, y, 0]),
      { upAxis: "Z" },
    );
    expect(place(0)).toBe("In a row of 3, it is at the front.");
  });

  test("out of line, and in a ring", async () => {
    const row = await arranged(range(6).map((i) => [i, 0, i === 2 ? -1 : 0]));
    expect([2, 3].map(row.place)).toEqual([
      "It is out of line, behind the others.",
      "In a row of 6, it is 3rd from the right.",
    ]);
    expect((await arranged(circle(8))).place(1)).toBe("In a ring of 8, it is at the front right.");
  });

  test("at a corner of its whole", async () => {
    const others = [block("Top", [1, 0.5, 0.5], [2.5, 0.5, 1.5])];
    const { phrase, place } = await arranged(
      grid(2, 2, (x, z) => [2 * x, 0, z]),
      { others },
    );
    expect([phrase, place(2)]).toEqual(["at the four corners", "Of the 4, it is the one at the front left."]);
  });

  test("is left to a name that gives a side, which may be the object's own", async () => {
    const parts = [ball("LeftEye", [1, 0, 0]), ball("RightEye", [-1, 0, 0])];
    const { stage, context } = await staged([group("Owl", parts)]);
    expect(arrangementDescriberOf(context).sentences(stage.primAt("/Owl/LeftEye"), 0)).toEqual([]);
  });

  test("in French", async () => {
    const { phrase, place } = await arranged(
      grid(3, 3, (x, y) => [x, y, 0]),
      { lang: "fr" },
    );
    expect([phrase, place(5)]).toEqual([
      "en grille verticale de 3 rangées de 3",
      "Cet élément est dans la rangée du milieu, à droite.",
    ]);
  });
});

test.each([
  ["another name", "Crate", block("Bucket", [1.5, 0, 4], [0.5, 0.5, 0.5])],
  ["no name and another size", "Cube", block("Cube_99", [1.5, 0, 4], [0.9, 0.9, 0.9])],
])("an object with %s is not out of place for standing by a grid", async (_, name, other) => {
  const members = grid(4, 3, (x, z) => block(`${name}_${4 * z + x}`, [x, 0, z], [0.5, 0.5, 0.5]));
  const { stage, context } = await staged([group("Yard", [...members, other])]);
  const prims = stage.primAt("/Yard").children;
  const place = (prim) => arrangementDescriberOf(context).sentences(prim, 0);
  expect(place(prims[0])).toEqual(["It is in the back row, on the left."]);
  expect(place(prims.at(-1))).toEqual([]);
});
