import { expect, test } from "vitest";
import { stackOf, stageOf } from "../../memory-stage.ts";

const chair = (arc) => `class "Furniture" {}\ndef "Chair" (${arc} = </Furniture>) {}`;
const room = 'class "Furniture" {}\ndef "A" (references = @chair.usda@</Chair>) {}';

test("an inherited class is implied in the referencing layer, where it beats the reference", async () => {
  const stage = await stageOf(room, { "chair.usda": chair("inherits") });
  expect(stackOf(stage, "/A")).toEqual([
    "root.usda /A",
    "root.usda /Furniture",
    "chair.usda /Chair",
    "chair.usda /Furniture",
  ]);
});

test("a specialized class is implied too, but stays weaker than the reference", async () => {
  const stage = await stageOf(room, { "chair.usda": chair("specializes") });
  expect(stackOf(stage, "/A")).toEqual([
    "root.usda /A",
    "chair.usda /Chair",
    "root.usda /Furniture",
    "chair.usda /Furniture",
  ]);
});

test("a class inside a model is implied inside each use of that model", async () => {
  const stage = await stageOf('def "A" (references = @car.usda@</Car>) { over "Wheel" { int size = 2 } }', {
    "car.usda": 'def "Car" { class "Wheel" { int size = 1 }\n def "Left" (inherits = </Car/Wheel>) {} }',
  });
  expect(stage.primAt("/A/Left").get("size")).toBe(2);
});

test("inheriting a class doesn't make a defined prim abstract", async () => {
  const stage = await stageOf(
    'class "C" {}\ndef "R" {}\nover "A" (inherits = </C>; references = </R>) {}\nover "B" (inherits = </C>) {}',
  );
  expect(["/A", "/B"].map((path) => stage.primAt(path).specifier)).toEqual(["def", "class"]);
});
