import { expect, test } from "vitest";
import { createDescriber } from "../../../../../src/narration/describer/describer.ts";
import { narrated } from "../../../narrated.ts";
import { crowd, group, prim } from "../staged.ts";

async function overviewOf(text) {
  const { stage, narration } = await narrated(text);
  return (await createDescriber(stage, narration).overview()).text;
}

test("the overview gives the pattern of a point instancer's copies", async () => {
  const text = await overviewOf(crowd("Marbles", 4, " = [(0, 0, 0), (1, 0, 0), (2, 0, 0), (3, 0, 0)]"));
  expect(text).toContain("4 marbles in a row from left to right");
});

test("the overview points out the one part of another colour", async () => {
  const colours = ["(1, 0, 0)", "(1, 1, 1)", "(1, 1, 1)", "(1, 1, 1)"];
  const cubes = colours.map((colour, i) =>
    prim("Cube", `Cube_${i}`, { translate: [3 * i, 0, 0] }, `color3f[] primvars:displayColor = [${colour}]`),
  );
  expect(await overviewOf(group("Wall", cubes))).toContain(
    "The one on the left is red, and the others are white.",
  );
});
