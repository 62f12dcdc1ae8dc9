import { expect, test } from "vitest";
import { stageOf } from "../memory-stage.ts";
import { fixture, layerOf, plainLayer } from "./plain-layer.ts";

const primWith = (body) => layerOf(`def "A" {\n${body}\n}`);

test.each(["usda", "usdc"])("names in %s may be in any script", async (format) => {
  const stage = await stageOf("(subLayers = [@names.usd@])", {
    "names.usd": fixture(`edits-and-names.${format}`),
  });
  expect(stage.primAt("/Café").variantSets).toMatchObject([{ name: "色", selection: "赤-1" }]);
  expect(stage.primAt("/Café").relationship("向き").targets).toEqual(["/Café/𐐀ü.größe:höhe"]);
  expect(stage.primAt("/Café/𐐀ü").attribute("größe:höhe").get()).toBe(3);
  expect(stage.diagnostics).toEqual([]);
});

test("a variant may have an empty name", () => {
  const { variantSets } = primWith('variantSet "v" = { "" { } "a" { } }').primAt("/A");
  expect([...variantSets.get("v").keys()]).toEqual(["", "a"]);
});

test("a path may stand for text", () => {
  expect(plainLayer(primWith("string a = </path>"))["/A.a"].default).toBe("/path");
});

test("an empty path is no target", () => {
  expect(plainLayer(primWith("rel a = [<>, </B>]"))["/A.a"].targetPaths.edits).toEqual({ explicit: ["/B"] });
});

test.each([
  ["int a = </path>", "default", undefined],
  ["float3 a.timeSamples = { 1: 5, 2: (1, 2, 3) }", "timeSamples", [[2, [1, 2, 3]]]],
])("%s loses only the mistyped value", (statement, field, kept) => {
  const layer = primWith(statement);
  expect(plainLayer(layer)["/A.a"][field]).toEqual(kept);
  expect(layer.diagnostics).toMatchObject([{ code: "value-mistyped", line: 3 }]);
});
