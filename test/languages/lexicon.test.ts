import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { deriveTable } from "../../scripts/lexicon/derive.ts";
import { isWord, synonymsOf, thingOf } from "../../src/languages/en/lexicon/index.ts";

test("the table is what `npm run lexicon` writes", () => {
  expect(readFileSync("src/languages/en/lexicon/table.ts", "utf8") === deriveTable()).toBe(true);
});

test.each([
  ["mug", "mug", false],
  ["stool feet", "foot", true],
  ["knives", "knife", true],
  ["cookies", "cookie", true],
  ["lens", "lens", false],
  ["tyre", "tyre", false],
  ["old chess set", "chess set", false],
  ["wine glass", "wineglass", false],
])("%s is a thing", (phrase, noun, isPlural) => {
  expect(thingOf(phrase)).toMatchObject({ noun, isPlural });
});

test.each(["int", "cal", "capot", "rip bump", "generated", "constructor x", ""])(
  "“%s” is no thing",
  (phrase) => {
    expect(thingOf(phrase)).toBeUndefined();
  },
);

test("a thing has its usual kinds and synonyms, and no slang", () => {
  expect(thingOf("pawn")?.kinds).toEqual(["chess piece"]);
  expect(thingOf("taco")?.kinds).toEqual(["food"]);
  expect(thingOf("sedan")?.kinds).toEqual(["vehicle", "car"]);
  expect(synonymsOf("sofa")).toContain("couch");
  expect(synonymsOf("tyre")).toEqual(["tire"]);
  expect(thingOf("seat")?.kinds).toContain("furniture");
  expect(synonymsOf("seat")).not.toContain("arse");
});

test("words are known in their inflections, and abbreviations aren't", () => {
  expect(["damaged", "running", "wooden", "cherries"].filter(isWord)).toHaveLength(4);
  expect(["int", "grp", "capot", "xq"].filter(isWord)).toEqual([]);
});
