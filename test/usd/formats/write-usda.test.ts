import { expect, test } from "vitest";
import { assetLiteral, quote } from "../../../src/usd/formats/usda/write/literals.ts";
import { writeUsda } from "../../../src/usd/formats/usda/write/write-usda.ts";
import { awkwardText } from "../../authoring/saving/awkward-text.ts";
import { diceOf } from "../../differential/dice.ts";
import { readLayer } from "./any-format.ts";
import { bytesOf, fixture, layerOf, plainLayer } from "./plain-layer.ts";

const rewritten = (layer) => readLayer(bytesOf(writeUsda(layer)), "copy.usda");
const defaultOf = (layer) => layer.primAt("/A").properties.get("a").get("default");

test.each(["classic.usda", "recent.usda", "edits-and-names.usda", "regressive.usda"])(
  "%s is the same layer after it is written",
  (name) => {
    const layer = readLayer(fixture(name), name);
    const copy = rewritten(layer);
    expect(plainLayer(copy)).toEqual(plainLayer(layer));
    expect(copy.diagnostics).toEqual([]);
  },
);

test.each(["classic-0.8.0.usdc", "recent.usdc", "edits-and-names.usdc"])(
  "%s keeps every field as text",
  (name) => {
    const layer = readLayer(fixture(name), name);
    expect(plainLayer(rewritten(layer))).toMatchObject(plainLayer(layer));
  },
);

test("awkward text comes back exactly, as a value, a key and a comment", () => {
  for (let seed = 0; seed < 300; seed++) {
    const text = awkwardText(diceOf(seed));
    const layer = layerOf('def "A" { string a }');
    layer.primAt("/A").properties.get("a").set("default", text);
    layer.pseudoRoot.set("comment", text);
    layer.pseudoRoot.set("customLayerData", new Map([[text, { type: "token[]", value: [text] }]]));
    expect(plainLayer(rewritten(layer)), `seed ${seed}`).toEqual(plainLayer(layer));
  }
});

test("control characters are escaped, and only lone surrogates are replaced", () => {
  expect(quote("a\0b\ud83d 😀\udc00\x01f")).toBe('"a\\x00b\ufffd 😀\ufffd\\x01f"');
});

test.each(["a@2x.png", "@a", "a@", "a@@", "a@@@b", "a@@@@b", "a@@@", "a\\b", ""])(
  "the asset path %j comes back",
  (path) => {
    expect(defaultOf(layerOf(`def "A" { asset a = ${assetLiteral(path)} }`)).authored).toBe(path);
  },
);

test.each([
  "float a = 0.1",
  "float3 a = (-0, inf, nan)",
  "double a = 1e+20",
  "double a = 0.30000000000000004",
  "uint64 a = 18446744073709551615",
  "matrix2d[] a = [((1, 2), (3, 4)), ((5, 6), (7, 8))]",
  "custom uniform token[] a = []",
])("%s is written as it was read", (statement) => {
  expect(writeUsda(layerOf(`def "A" { ${statement} }`))).toBe(
    `#usda 1.0\n\ndef "A"\n{\n    ${statement}\n}\n`,
  );
});
