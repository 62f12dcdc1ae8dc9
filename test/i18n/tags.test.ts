import { expect, test } from "vitest";
import { closestLanguage, directionOf } from "../../src/i18n/tags.ts";

test.each([
  ["en", "ltr"],
  ["ar", "rtl"],
  ["he-IL", "rtl"],
  ["fa", "rtl"],
  ["dv", "rtl"],
  ["az", "ltr"],
  ["az-Arab", "rtl"],
  ["zz", "ltr"],
  ["de-1996-1996", "ltr"],
])("%s is written %s", (tag, direction) => {
  expect(directionOf(tag)).toBe(direction);
});

test("a tag may be spelt as in an attribute's name", () => {
  expect(closestLanguage("fr_ca", ["fr", "fr-CA"])).toBe("fr-CA");
});
