import { expect, test } from "vitest";
import { readLayer } from "../usd/formats/any-format.ts";
import { plainLayer } from "../usd/formats/plain-layer.ts";
import { crateOf, tablesOf } from "./crate-tables.ts";
import { exercise } from "./exercise.ts";
import { FORMATS, inputOf } from "./inputs.ts";
import { FIXTURES } from "./originals.ts";

const INPUTS = 40;

test("a crate that is taken apart and packed again holds the same", () => {
  const read = (bytes) => plainLayer(readLayer(bytes, "words.usdc"));
  const original = FIXTURES.get("words.usdc");
  expect(read(crateOf(tablesOf(original)))).toEqual(read(original));
});

test.each(Object.keys(FORMATS))("a seed names one %s input", (format) => {
  expect(inputOf(format, 3, 7)).toEqual(inputOf(format, 3, 7));
  expect(inputOf(format, 3, 7)).not.toEqual(inputOf(format, 4, 7));
});

test.each(Object.keys(FORMATS))(
  "mutated %s gives a scene or a diagnostic, and often each",
  async (format) => {
    let opened = 0;
    for (let index = 0; index < INPUTS; index++) opened += Number(await exercise(inputOf(format, 0, index)));
    expect(opened).toBeGreaterThan(INPUTS / 5);
    expect(opened).toBeLessThan(INPUTS);
  },
  60_000,
);
