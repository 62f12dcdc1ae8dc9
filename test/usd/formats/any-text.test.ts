import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, decodeUtf8OrLegacy } from "../../../src/usd/formats/decoding/decode-text.ts";
import { writeUsda } from "../../../src/usd/formats/usda/write/write-usda.ts";
import { AssetPath, ListOp, UsdError } from "../../../src/usd/index.ts";
import { readLayer } from "./any-format.ts";
import { bytesOf, fixture, layerOf, plainLayer, problemOf } from "./plain-layer.ts";

const SEEDED = { seed: 9, numRuns: 200 };
const read = (text) => readLayer(bytesOf(text), "a.usda");
const awkward = fc.string({ unit: fc.constantFrom(..."\"'\\@<>#(){}[]\n\r\0\x1b\x85\u2028 é😀x") });

test("a layer with anything spliced in is read, or refused with a diagnostic", () => {
  const sources = ["classic.usda", "recent.usda", "edits-and-names.usda"].map(
    (name) => decodeText(fixture(name)).text,
  );
  const outcomeOf = (text) => {
    try {
      return plainLayer(read(text));
    } catch (error) {
      return error;
    }
  };
  fc.assert(
    fc.property(fc.constantFrom(...sources), fc.nat(), fc.nat(9), awkward, (source, place, cut, added) => {
      const at = place % source.length;
      const outcome = outcomeOf(source.slice(0, at) + added + source.slice(at + cut));
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UsdError);
      else expect(outcome).toHaveProperty("/");
    }),
    SEEDED,
  );
});

test.each([
  [
    '#usda 1.0\ndef Xform "A" (\n  references = @b.usda@</B>\n) {\n  /* a\n b */\n  string a = """Café\nau lait"""\n  custom float3[] b.timeSamples = {\n    1: [(1, -2.5e3, 3)],\n    2: None\n  }\n}',
    "def",
  ],
  [
    '<materialx version="1.38">\n  <!-- a -->\n  <input name="a" type="float" value="1"/>\n</materialx>',
    " version",
  ],
])("wherever a file is cut, it is said to be cut short: %#", (text, from) => {
  const bytes = bytesOf(text);
  for (let end = text.indexOf(from) + 3; end < bytes.length; end++) {
    if (text[end - 1] === "}") continue;
    expect(problemOf(() => readLayer(bytes.subarray(0, end), "a")).message, `at ${end}`).toContain(
      "cut short",
    );
  }
});

test("a mistake in a whole file is not put down to a cut", () => {
  expect(problemOf(() => layerOf('def "A" { int a = = 1 }')).message).not.toContain("cut short");
  expect(problemOf(() => layerOf('def "A" {\nstring a = "x\n}\n')).message).not.toContain("cut short");
});

test("any text comes back from any encoding, with any line ends", () => {
  const encodings = [
    bytesOf,
    (text) => Buffer.from(text, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];
  const lines = fc.array(fc.string({ unit: "grapheme", minLength: 1 }));
  const ends = fc.constantFrom("\n", "\r\n", "\r", "\r\r\n");
  fc.assert(
    fc.property(
      lines,
      ends,
      fc.constantFrom(...encodings),
      fc.constantFrom("", "\ufeff"),
      (rest, end, encode, mark) => {
        const all = ["#usda", ...rest];
        expect(decodeText(encode(mark + all.join(end)))).toEqual({ text: all.join("\n"), isGuess: false });
      },
    ),
    SEEDED,
  );
});

test("any bytes are text, and their ASCII is kept", () => {
  const ascii = (text) => text.replace(/\P{ASCII}/gu, "");
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60, size: "max" }), (bytes) => {
      expect(ascii(decodeUtf8OrLegacy(bytes))).toBe(ascii(String.fromCharCode(...bytes)));
    }),
    SEEDED,
  );
});

test("written text and asset paths never become syntax, or control characters", () => {
  fc.assert(
    fc.property(awkward, fc.string({ unit: fc.constantFrom(..."@\\a") }), (text, path) => {
      const layer = layerOf('def "A" {}');
      layer.primAt("/A").set("documentation", text);
      layer.primAt("/A").set("files", [new AssetPath(path), new AssetPath("b@c")]);
      const written = writeUsda(layer);
      const prim = read(written).primAt("/A");
      expect(written).not.toMatch(/[^\P{Cc}\n]/u);
      expect(prim.get("documentation")).toBe(text);
      const slashed = (authored) => authored.replaceAll("\\", "/");
      expect(prim.get("files").map(({ authored }) => slashed(authored))).toEqual([slashed(path), "b@c"]);
    }),
    SEEDED,
  );
});

test.each([
  ["type name", (prim, text) => prim.set("typeName", text)],
  ["name", (prim, text) => prim.set(text, 1)],
  ["name", (prim, text) => prim.ensureProperty(text, "relationship")],
  ["path", (prim, text) => prim.set("inheritPaths", new ListOp({ explicit: [text] }))],
])("a crate's %s that would pass for statements is not written", (kind, put) => {
  const layer = layerOf('def "A" {}');
  put(layer.primAt("/A"), 'a\n}\ndef "B" {');
  expect(problemOf(() => writeUsda(layer)).message).toContain(`is not a valid ${kind}`);
});
