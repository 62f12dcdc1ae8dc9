import { expect, test } from "vitest";
import { MapFunction } from "../../../src/usd/composition/map-function.ts";

const reference = MapFunction.of([["/Model", "/World/Car"]], { offset: 10, scale: 2 });
const inherit = MapFunction.of([["/Class", "/Model"]], { offset: 1, scale: 3 }).keepingOtherPaths();

test("a reference maps only what is under its prim", () => {
  expect(reference.toTarget("/Model/Door.size")).toBe("/World/Car/Door.size");
  expect(reference.toSource("/World/Car")).toBe("/Model");
  expect(reference.toTarget("/Looks")).toBeUndefined();
});

test("a class keeps other paths, but can't name its own instance", () => {
  expect(inherit.toTarget("/Looks")).toBe("/Looks");
  expect(inherit.toTarget("/Model/Door")).toBeUndefined();
});

test("composing applies the inner function first, to paths and to time", () => {
  const both = reference.after(inherit);
  expect(both.toTarget("/Class/Door")).toBe("/World/Car/Door");
  expect(both.toTarget("/Looks")).toBeUndefined();
  expect(both.offset).toEqual({ offset: 12, scale: 6 });
});

test("an implied class maps the class to its instance, under the names that they have outside", () => {
  const outside = MapFunction.of([["/Model", "/Car"]]).keepingOtherPaths();
  const implied = MapFunction.of([["/Model", "/Twin"]])
    .keepingOtherPaths()
    .impliedAcross(outside);
  expect(implied.toTarget("/Car/Door")).toBe("/Twin/Door");
  expect(implied.toSource("/Car")).toBeUndefined();
  expect(implied.toTarget("/Model")).toBe("/Model");
});

test("an implied class follows a part that is relocated out of its instance", () => {
  const outside = MapFunction.ofRelocates([["/Car/Door", "/Spare"]]).after(
    MapFunction.of([["/Model", "/Car"]]).keepingOtherPaths(),
  );
  expect(inherit.impliedAcross(outside).toTarget("/Class/Door")).toBe("/Spare");
});
