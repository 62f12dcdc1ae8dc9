import { expect, test } from "vitest";
import { limitsWith } from "../../../src/usd/limits.ts";
import { crateOf, moreLength } from "../../fuzz/crate-tables.ts";
import { joined, uint } from "../../fuzz/mutate-bytes.ts";
import { readLayer } from "./any-format.ts";
import { bytesOf, fixture, plainLayer, problemOf } from "./plain-layer.ts";

const VALUES_AT = 88;
const [INT, DICTIONARY, TOKEN_VECTOR, SELECTIONS, TIME_SAMPLES] = [3, 31, 41, 45, 46];
const [ARRAY, INLINED, COMPRESSED] = [0x80, 0x40, 0x20];
const rep = (type, payload, flags = 0) => joined(uint(payload, 6), Uint8Array.of(type, flags));
const range = (length) => Array.from({ length }, (_, index) => index);

/** A chain of prims called `__proto__`, each inside the last. All share one field, whose data is `values`. */
function chain(prims, field, fieldRep, values = uint(0, 0)) {
  const header = joined(bytesOf("PXR-USDC\0\x08"), new Uint8Array(VALUES_AT - 10));
  const paths = range(prims + 1);
  return crateOf({
    body: joined(header, values, uint(1, 8), uint(0, 4)),
    tokens: ["__proto__", "primChildren", field],
    strings: [0, 1],
    fieldNames: [1, 2],
    reps: [rep(TOKEN_VECTOR, VALUES_AT + values.length), fieldRep],
    fieldSets: [0, 1, -1],
    pathCount: paths.length,
    pathIndices: paths,
    pathNames: paths.map(() => 0),
    pathJumps: paths.map((path) => (path < prims ? -1 : -2)),
    specPaths: paths,
    specFieldSets: paths.map(() => 0),
    specTypes: paths.map(() => 6),
  });
}

/** Dictionaries, each of which holds the next one twice. `last` is what the innermost holds. */
function doubling(levels, prims = 0, last = rep(INT, 1, INLINED)) {
  const level = (index) => {
    const inner = index + 1 < levels ? rep(DICTIONARY, VALUES_AT + 48 * (index + 1)) : last;
    return joined(uint(2, 8), ...[0, 1].flatMap((key) => [uint(key, 4), uint(8, 8), inner]));
  };
  return chain(prims, "customData", rep(DICTIONARY, VALUES_AT), joined(...range(levels).map(level)));
}

/** An array of zeros, as one literal and one long match. */
function zeros(count, claimed = count) {
  const block = joined(Uint8Array.of(0, 0x1f, 0, 1, 0), moreLength(count / 4 - 1));
  const values = joined(uint(claimed, 8), uint(block.length, 8), block);
  return chain(0, "default", rep(INT, VALUES_AT, ARRAY | COMPRESSED), values);
}

const read = (bytes, limits?) => plainLayer(readLayer(bytes, "scene.usdc", limitsWith(limits)));
const problemIn = (bytes, limits?) => problemOf(() => read(bytes, limits));
const refusal = (name) => ({ code: "limit-exceeded", layer: "scene.usdc", limit: { name } });

test("a compressed array is held to arrayLength and to unpackedSize", () => {
  expect(read(zeros(4000), { arrayLength: 4000 })["/"].default).toEqual(new Int32Array(4000));
  expect(problemIn(zeros(4000), { arrayLength: 3999 })).toMatchObject(refusal("arrayLength"));
  expect(problemIn(zeros(40_000), { unpackedSize: 100_000 })).toMatchObject(refusal("unpackedSize"));
});

test.each([2 ** 40, 8000])("a count of %i that the data can't hold is damage, not a limit", (claimed) => {
  expect(problemIn(zeros(4000, claimed)).code).toBe("file-damaged");
});

test("an attribute's samples are counted", () => {
  expect(problemIn(fixture("classic-0.8.0.usdc"), { samples: 2 })).toMatchObject(refusal("samples"));
});

test("prims are held to depth, and __proto__ is a name", () => {
  const nested = chain(3, "hidden", rep(INT, 1, INLINED));
  expect(Object.keys(read(nested, { depth: 3 })).at(-1)).toBe("/__proto__/__proto__/__proto__");
  expect(problemIn(nested, { depth: 2 })).toMatchObject(refusal("depth"));
});

test("values are held to depth, and to what the stack can take when that is lifted", () => {
  expect(problemIn(doubling(6), { depth: 4 })).toMatchObject(refusal("depth"));
  expect(problemIn(doubling(5000), { depth: Infinity }).message).toBe("scene.usdc is nested too deeply.");
});

test("a value that contains itself is damage", () => {
  expect(problemIn(doubling(3, 0, rep(DICTIONARY, VALUES_AT))).message).toContain("a value contains itself");
});

test("a shared value is paid for at each use, by other values and by prims", () => {
  expect(problemIn(doubling(60))).toMatchObject(refusal("unpackedSize"));
  const limits = { unpackedSize: 1_000_000 };
  expect(read(doubling(8), limits)["/"].customData.size).toBe(2);
  expect(problemIn(doubling(8, 20), limits)).toMatchObject(refusal("unpackedSize"));
});

test("an attribute's value can't be samples, or any other field's kind of value", () => {
  const bytes = chain(0, "default", rep(TIME_SAMPLES, VALUES_AT));
  expect(problemIn(bytes).message).toContain("a value of the wrong kind");
});

test("variant selections are never taken for a dictionary", () => {
  const selections = rep(SELECTIONS, VALUES_AT);
  const bytes = chain(0, "customData", selections, joined(uint(1, 8), uint(0, 8)));
  expect(read(bytes)["/"]).toEqual({ children: [] });
  expect(problemIn(doubling(1, 0, selections)).message).toContain("holds one of the wrong kind");
});

test("an array edit is only ever an attribute's value", () => {
  const [TOKEN, ARRAY_EDIT] = [11, 0x10];
  const edit = rep(TOKEN, 0, ARRAY_EDIT);
  expect(read(chain(0, "typeName", edit))["/"]).toEqual({ children: [] });
  expect(read(chain(0, "primOrder", rep(TOKEN, 0, ARRAY_EDIT | ARRAY)))["/"]).toEqual({ children: [] });
  expect(problemIn(doubling(1, 0, edit)).message).toContain("holds one of the wrong kind");
});
