import fc from "fast-check";
import { expect, test } from "vitest";
import { UsdError } from "../../../src/usd/diagnostic.ts";
import { readLayer } from "./any-format.ts";
import { fixture, plainLayer, problemOf } from "./plain-layer.ts";

// fixtures/generate.py writes the crate files.
const read = (bytes) => plainLayer(readLayer(bytes, "scene.usd"));

test.each([
  ...[4, 5, 6, 7, 8].map((minor) => [`classic-0.${minor}.0.usdc`, "classic.usda"]),
  ["recent.usdc", "recent.usda"],
])("%s holds the same as %s", (crate, text) => {
  expect(read(fixture(crate))).toEqual(read(fixture(text)));
});

test("a crate reads from any offset in a Node buffer, which it leaves unchanged", () => {
  const bytes = fixture("classic-0.8.0.usdc");
  const shifted = Buffer.concat([Buffer.alloc(3), bytes]).subarray(3);
  expect(read(shifted)).toEqual(read(bytes));
  expect(new Uint8Array(shifted)).toEqual(bytes);
});

test("a damaged value fails only when it is wanted", () => {
  const bytes = Buffer.from(fixture("classic-0.8.0.usdc"));
  const times = bytes.indexOf(Buffer.from(new Float64Array([-1.5, 2, 4]).buffer));
  bytes.fill(0x7f, times - 8, times);
  const { properties } = readLayer(bytes, "scene.usd").primAt("/Shelf");
  expect(properties.get("a").get("default")).toBe("x");
  expect(problemOf(() => properties.get("moving").get("timeSamples")).code).toBe("file-damaged");
});

// Later versions only add kinds of value: usd-core writes this layer with no other byte changed.
test.each([9, 10, 11, 12, 13, 14, 15, 16])("version 0.%i is read", (minor) => {
  expect(read(fixture("classic-0.8.0.usdc").fill(minor, 9, 10))).toEqual(read(fixture("classic.usda")));
});

test.each(["0.3.0", "0.17.0", "1.8.0"])(
  "version %s is refused by number, as usd-core refuses it",
  (version) => {
    const bytes = fixture("recent.usdc");
    bytes.set(version.split(".").map(Number), 8);
    expect(problemOf(() => read(bytes))).toMatchObject({
      code: "layer-unsupported",
      message: expect.stringContaining(`version ${version}`),
    });
  },
);

test("regressive tangents are shortened as a crate is read, but not as text is", () => {
  const widthIn = (name) => read(fixture(name))["/A.a"].spline.knots[0].postTangent.width;
  expect([widthIn("regressive.usdc"), widthIn("regressive.usda")]).toEqual([0.99999, 8]);
});

test.each([8, 40, 500, -1])("a file cut at byte %i says so", (end) => {
  const { message } = problemOf(() => read(fixture("classic-0.8.0.usdc").subarray(0, end)));
  expect(message).toMatch(/^scene.usd is damaged or cut short/);
});

test.each(["classic-0.4.0.usdc", "classic-0.8.0.usdc", "recent.usdc", "edits-and-names.usdc"])(
  "damage to %s is only ever a UsdError",
  (name) => {
    const original = fixture(name);
    const change = fc.tuple(fc.nat(original.length - 1), fc.nat(255));
    const survives = (changes) => {
      const bytes = original.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      try {
        return "/" in read(bytes);
      } catch (error) {
        return error instanceof UsdError;
      }
    };
    fc.assert(fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), survives), {
      seed: 1,
      numRuns: 300,
    });
  },
);
