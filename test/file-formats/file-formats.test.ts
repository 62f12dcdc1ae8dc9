import { expect, test } from "vitest";
import {
  FILE_FORMATS,
  FORMAT_NAMES,
  hasMagic,
  isSceneName,
  isUsdName,
} from "../../src/file-formats/file-formats.ts";

test.each([
  ["kitchen.usd", true],
  ["props/Kettle.USDZ", true],
  ["brass.mtlx", false],
  ["kitchen.usda.bak", false],
  ["usda", false],
])("%s is named as a USD scene: %s", (name, expected) => {
  expect([isUsdName(name), isSceneName(name)]).toEqual([expected, expected]);
});

test.each(Object.entries(FILE_FORMATS))(
  "%s has lower-case extensions, and magic of its own",
  (name, format) => {
    for (const extension of format.extensions) expect(extension).toMatch(/^\.[a-z\d]+$/);
    for (const magic of format.magic ?? []) {
      const bytes = Buffer.from(magic, "latin1");
      expect(FORMAT_NAMES.filter((each) => hasMagic(each, bytes))).toEqual([name]);
      expect(hasMagic(name, bytes.subarray(0, -1))).toBe(false);
    }
  },
);
