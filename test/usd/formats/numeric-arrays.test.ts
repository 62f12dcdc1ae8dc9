import fc from "fast-check";
import { expect, test } from "vitest";
import { undeferred } from "../../../src/usd/formats/decoding/time-samples.ts";
import { readPlainArray } from "../../../src/usd/formats/usda/numeric-arrays.ts";
import { Scanner } from "../../../src/usd/formats/usda/scanner.ts";
import { readValue } from "../../../src/usd/formats/usda/values.ts";
import { type ValueType, valueType } from "../../../src/usd/sdf/value-types.ts";

const typeOf = (name: string) => valueType(name) as ValueType;
const plain = (type: string, text: string) => readPlainArray(text, 0, text.length, typeOf(type));
const read = (type: string, text: string) => undeferred(readValue(new Scanner(text, "a.usda"), typeOf(type)));
/** A comment is enough to have an array read token by token. */
const byTokens = (type: string, text: string) => read(type, text.replace("[", "[/**/"));

test("what exporters write never needs the scanner", () => {
  expect(plain("point3f[]", "[(0.5, -1, 2e-1),\n\t( 3 ,4.,-0 ) ]")).toEqual(
    Float32Array.of(0.5, -1, 0.2, 3, 4, -0),
  );
  expect(plain("int[]", "[-2147483648, -0, 2147483647]")).toEqual(Int32Array.of(-(2 ** 31), 0, 2 ** 31 - 1));
});

test("decimals of any length round as the language's own do", () => {
  const decimal = fc.stringMatching(/^-?\d{1,20}(\.\d{0,25})?([eE][-+]?\d{1,3})?$/);
  fc.assert(
    fc.property(fc.array(decimal, { minLength: 1 }), (numbers) => {
      expect(plain("double[]", `[${numbers}]`)).toEqual(Float64Array.from(numbers, Number));
      expect(plain("float[]", `[${numbers}]`)).toEqual(Float32Array.from(numbers, Number));
    }),
    { seed: 1 },
  );
});

test("whatever the quick loop accepts, the scanner reads alike", () => {
  const piece = fc.constantFrom(..."1|1|255|256|-|.|e|+|,|,|,| |(|)|(1,2)|(1,2),|1,|4294967296".split("|"));
  const type = fc.constantFrom("uchar[]", "uint[]", "int2[]", "float[]", "double2[]");
  let accepted = 0;
  fc.assert(
    fc.property(type, fc.array(piece, { maxLength: 5 }), (name, pieces) => {
      const text = `[${pieces.join("")}]`;
      const array = plain(name, text);
      if (!array) return;
      accepted++;
      expect(array).toEqual(byTokens(name, text));
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(accepted).toBeGreaterThan(50);
});

test.each([10, 1000, 400_000])("an array of %i numbers may end in something unusual", (count) => {
  const numbers = "12,".repeat(count);
  expect(read("float[]", `[${numbers}3]`)).toHaveLength(count + 1);
  expect((read("float[]", `[${numbers}-inf,]`) as Float32Array).slice(count - 1)).toEqual(
    Float32Array.of(12, -Infinity),
  );
  expect(() => read("uchar[]", `[${numbers}\n256]`)).toThrow("line 2: expected a whole number from 0 to 255");
});
