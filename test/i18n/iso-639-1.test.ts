import iso6391 from "iso-639-1";
import { expect, test } from "vitest";
import { isLanguageCode } from "../../src/i18n/iso-639-1.ts";

test("of all pairs of letters, the codes are those of the standard", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  expect(pairs.filter(isLanguageCode)).toEqual(iso6391.getAllCodes().sort());
});
