import { describe, expect, test } from "vitest";
import { AssetPath } from "../../../src/usd/sdf/value.ts";
import { readLayer } from "../formats/any-format.ts";
import { fixture, layerOf, problemOf } from "../formats/plain-layer.ts";

const editOf = (statement) =>
  layerOf(`def "A" {\n${statement}\n}`).primAt("/A").properties.get("a").get("default");

describe.each(["usda", "usdc"])("from %s", (format) => {
  const { properties } = readLayer(fixture(`edits-and-names.${format}`), "edits").primAt("/Edits");

  test.each([
    ["every", Int32Array.of(1, 2, 3), Int32Array.of(7, 9, 8, 2, 9, 9, 0, 6, 0, 5)],
    ["idle", Int32Array.of(1), Int32Array.of(1)],
    ["long", undefined, BigInt64Array.of(9007199254740993n, 0n)],
    ["turns", undefined, Float32Array.of(1, 2, 3, 4)],
    ["words", ["a", "b"], ["b"]],
    ["files", [], [new AssetPath("a.png")]],
    ["flags", [false], [false, true]],
  ])("%s", (name, weaker, edited) => {
    expect(properties.get(name).get("default").applyTo(weaker)).toEqual(edited);
  });

  test("a sample edits whole elements, and leaves the weaker array as it was", () => {
    const samples = properties.get("moving").get("timeSamples");
    expect(samples.valueAt(0).applyTo(samples.valueAt(1))).toEqual(Float32Array.of(1, 2, 3));
    expect(samples.valueAt(1)).toEqual(Float32Array.of(4, 5, 6));
  });
});

test("steps that are out of range do nothing", () => {
  const edit = editOf(
    "int[] a = edit [write 5 to [2]; erase [-3]; insert 5 at [3]; append [2]; minsize 1; maxsize 9]",
  );
  expect(edit.applyTo(Int32Array.of(1, 2))).toEqual(Int32Array.of(1, 2));
});

test.each([
  ["int a = edit [append 1]", "only an array"],
  ["int[] a = edit [resize -1]", "expected a size"],
  ["int[] a = edit [resize 99999999999]", "the limit “arrayLength”"],
  ["int[] a = edit [write 1 to 0]", "expected “[”"],
])("%s is refused", (statement, cause) => {
  expect(problemOf(() => editOf(statement)).message).toContain(cause);
});
