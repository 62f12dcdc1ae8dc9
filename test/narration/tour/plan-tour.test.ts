import { expect, test } from "vitest";
import { objectIndexOf } from "../../../src/narration/describer/objects/object-index.ts";
import { planTour } from "../../../src/narration/tour/plan-tour.ts";
import { narrated } from "../narrated.ts";

const cube = (name, size = 1, more = "") => `def Cube "${name}" {\n double size = ${size}\n ${more}\n}`;
const group = (name, ...parts) => `def Xform "${name}" {\n${parts.join("\n")}\n}`;
const priority = (level) => `string accessibility:default:priority = "${level}"`;
const described = (text) => `string accessibility:default:description = "${text}"`;

async function stopsOf(...parts) {
  const { stage, narration } = await narrated(group("Shop", ...parts));
  return planTour(objectIndexOf(stage, narration), narration, 0).stops.map(({ text }) => text.text);
}

const FRUIT = "Apple Pear Plum Fig Lime Lemon Mango Peach Melon Cherry Grape Olive".split(" ");

test("wholes come before their parts, and large before small", async () => {
  const desk = group("Desk", cube("Drawer", 1), cube("Top", 3));
  expect(await stopsOf(cube("Bin", 2), desk)).toEqual(["Desk", "Top", "Drawer", "Bin"]);
});

test("a part that is its whole over again is no stop", async () => {
  const cart = group("Cart", cube("Cart", 3), cube("Handle", 1));
  expect(await stopsOf(cart, group("Shelf", cube("Plank", 2)))).toEqual(["Cart", "Handle", "Shelf"]);
});

test("repeats are one stop, without their parts", async () => {
  const chairs = [1, 2, 3].map((number) => group(`Chair_${number}`, cube("Seat"), cube("Back")));
  expect(await stopsOf(...chairs, cube("Rug", 4))).toEqual(["Rug", "3 chairs"]);
});

test("repeats that the author told apart are separate stops", async () => {
  const jars = [cube("Jar_1", 2, described("Jam.")), cube("Jar_2", 1, described("Honey."))];
  expect(await stopsOf(...jars)).toEqual(["Jar 1", "Jar 2"]);
});

test("leaves out what is hidden or of low priority", async () => {
  const parts = [cube("Ghost", 1, 'token visibility = "invisible"'), cube("Floor", 9, priority("low"))];
  expect(await stopsOf(...parts, cube("Till", 2), cube("Bell"))).toEqual(["Till", "Bell"]);
});

test("a crowded scene keeps its largest objects, and a small important part", async () => {
  const box = group("Tin", cube("Lid", 0.2), cube("Key", 0.1, priority("high")));
  const stops = await stopsOf(...FRUIT.map((name, i) => cube(name, 20 - i)), box);
  expect(stops).toEqual([...FRUIT.slice(0, 8), "Key"]);
});

test("high priority makes the tour longer", async () => {
  expect(await stopsOf(...FRUIT.map((name) => cube(name, 1, priority("high"))))).toEqual(FRUIT);
});
