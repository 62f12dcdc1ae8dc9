import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeUsda } from "../../../src/usd/formats/usda/write/write-usda.ts";
import { AssetPath, BLOCKED } from "../../../src/usd/sdf/value.ts";
import { readLayer } from "./any-format.ts";
import { bytesOf, fixture, layerOf, plainLayer, problemOf } from "./plain-layer.ts";

const primWith = (body) => layerOf(`def "A" {\n${body}\n}`);
const parse = (type, literal) => plainLayer(primWith(`${type} a = ${literal}`))["/A.a"].default;

describe("values", () => {
  test.each([
    ["bool", "1", true],
    ["bool", "false", false],
    ["float", "0.1", Math.fround(0.1)],
    ["half", "0.1", 0.0999755859375],
    ["half", "2049", 2048],
    ["half", "65520", Infinity],
    ["double", "-.5e1", -5],
    ["double", "-inf", -Infinity],
    ["double", '"inf"', Infinity],
    ["int64", "1e18", 10n ** 18n],
    ["double", "nan", Number.NaN],
    ["int64", "9007199254740993", 9007199254740993n],
    ["Vec3d", "(1, 2, 3)", [1, 2, 3]],
    ["matrix2d", "((1, 2), (3, 4))", [1, 2, 3, 4]],
    ["point3f[]", "[(1, 2, 3), /* c */ (4, 5, 6), # c\n]", new Float32Array([1, 2, 3, 4, 5, 6])],
    ["string", String.raw`"a\n\"b\" \\ \xc3\xa9 \101 # no comment"`, 'a\n"b" \\ é A # no comment'],
    ["string", `'''two\n'lines' here'''`, "two\n'lines' here"],
    ["string", '""', ""],
    ["asset", String.raw`@tex\a b.png@`, new AssetPath("tex\\a b.png")],
    ["asset", String.raw`@@@a@2x\@@@.png@@@`, new AssetPath("a@2x@@@.png")],
    ["asset[]", "[@@, @a@]", [new AssetPath(""), new AssetPath("a")]],
    ["int[]", "None", BLOCKED],
  ])("%s %s", (type, literal, value) => {
    expect(parse(type, literal)).toEqual(value);
  });

  test("any double is read exactly", () => {
    const short = fc.tuple(fc.integer(), fc.nat(9)).map(([whole, places]) => whole / 10 ** places);
    const double = fc.oneof(short, fc.double({ noNaN: true, noDefaultInfinity: true }));
    fc.assert(
      fc.property(double, (n) => parse("double", String(n)) === n),
      { seed: 1, numRuns: 500 },
    );
  });

  test.each(["", ","])("a long array that ends in “%s” is whole", (ending) => {
    const numbers = Array.from({ length: 600 }, (_, index) => index);
    expect(parse("int2[]", `[${numbers.map((n) => `(${n}, -1)`)}${ending}]`)).toEqual(
      new Int32Array(numbers.flatMap((n) => [n, -1])),
    );
  });

  test("a long array is parsed only when it is wanted", () => {
    const property = primWith(`int[] a = [${"1, ".repeat(600)}\n2 3]`)
      .primAt("/A")
      .properties.get("a");
    expect(problemOf(() => property.get("default"))).toMatchObject({ code: "syntax-error", line: 4 });
  });
});

describe("structure", () => {
  const specs = plainLayer(readLayer(fixture("classic.usda"), "classic.usda"));

  test("metadata has the names that crate files use", () => {
    expect(specs["/"]).toMatchObject({
      documentation: "Classic",
      language: "fr",
      subLayers: ["a.usda", "b.usda"],
      subLayerOffsets: [
        { offset: 10, scale: 2 },
        { offset: 0, scale: 1 },
      ],
    });
    expect(specs["/Shelf"].apiSchemas.edits).toEqual({
      prepended: ["AccessibilityAPI:default"],
      deleted: ["Old"],
    });
    expect(specs["/Shelf"].variantSelection).toEqual(new Map([["size", "big"]]));
  });

  test("relative paths become absolute, without variants", () => {
    expect(specs["/Shelf"].inheritPaths.edits).toEqual({ explicit: ["/Base"] });
    expect(specs["/Shelf.uses"].targetPaths.edits).toEqual({ prepended: ["/Base", "/Shelf.a"] });
    const inVariant = plainLayer(primWith(`variantSet "v" = { "x" { rel a = <B> } }`));
    expect(inVariant["/A{v=x}.a"].targetPaths.edits).toEqual({ explicit: ["/A/B"] });
  });

  test("time samples are sorted, and the last of a time wins", () => {
    expect(plainLayer(primWith("int a.timeSamples = { 2: 1, 1: None, 2: 3, }"))["/A.a"].timeSamples).toEqual([
      [1, BLOCKED],
      [2, 3],
    ]);
  });

  test("comments may stand between any tokens", () => {
    expect(plainLayer(primWith("int /* c */ a = 1 // c\n/* c */ int b = 2; rel c"))["/A"].children).toEqual([
      "a",
      "b",
      "c",
    ]);
  });
});

describe("files as people save them", () => {
  const text = '#usda 1.0\ndef "A" {\n  string a = """Café’s\n€"""\n}\n';
  const utf16 = (source) => Buffer.from(source, "utf16le");
  test.each([
    ["a byte-order mark", bytesOf(`\ufeff${text}`), []],
    ["UTF-16", utf16(`\ufeff${text}`), []],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16(), []],
    ["unmarked UTF-16", utf16(text), []],
    ["CRLF", bytesOf(text.replaceAll("\n", "\r\n")), []],
    ["CR", bytesOf(text.replaceAll("\n", "\r")), []],
    [
      "Windows-1252",
      Buffer.from(text.replace("’", "\x92").replace("€", "\x80"), "latin1"),
      ["encoding-guessed"],
    ],
    ["no header", bytesOf(text.slice(10)), ["header-missing"]],
  ])("%s", (_, bytes, warnings) => {
    const layer = readLayer(bytes, "a.usda");
    expect(plainLayer(layer)["/A.a"].default).toBe("Café’s\n€");
    expect(layer.diagnostics.map(({ code }) => code)).toEqual(warnings);
  });

  test("a missing comma between samples on separate lines is a warning", () => {
    const layer = primWith('string a.timeSamples = {\n1: "x"\n2: "y"\n}');
    expect(plainLayer(layer)["/A.a"].timeSamples).toHaveLength(2);
    expect(layer.diagnostics).toMatchObject([{ code: "comma-missing", severity: "warning", line: 4 }]);
  });

  test("an item that a list repeats is a warning, and is written once", () => {
    const text = `#usda 1.0
      def "A" (append inherits = [</B>, </C>, </B>]
        references = [@a.usda@, @a.usda@ (offset = 1), @a.usda@]
        payload = [@a.usda@, @a.usda@ (offset = 1)]) {
        rel r = [</B>, </C>, <../B>]
      }`;
    const layer = readLayer(bytesOf(text), "a.usda");
    expect(layer.diagnostics).toMatchObject([2, 3, 5].map((line) => ({ code: "item-repeated", line })));
    const written = writeUsda(layer);
    expect(written).toContain("append inherits = [</C>, </B>]");
    expect(written).toContain("references = [@a.usda@, @a.usda@ (offset = 1)]");
    expect(written).toContain("rel r = [</B>, </C>]");
  });

  test.each([["colour3f a = (1, 0, 0)", "type-unknown"]])(
    "%s is passed over with a warning",
    (statement, code) => {
      const layer = primWith(`${statement}\nint b = 1`);
      expect(plainLayer(layer)["/A.a"]).not.toHaveProperty("default");
      expect(plainLayer(layer)["/A.b"].default).toBe(1);
      expect(layer.diagnostics).toMatchObject([{ code, line: 3 }]);
    },
  );
});

test.each([
  ["float a = = 1", 3, "expected a number but found “=”"],
  ["float a = 1,5", 3, "expected a new line after the property “a” but found “,”"],
  ["float3 a = (1, 2)", 3, "expected “,” and 3 numbers in all but found “)”"],
  ["uchar a = 256", 3, "expected a whole number from 0 to 255 but found “256”"],
  ['string a = "open', 3, "the text that starts here has no closing quote"],
  ["int a.timeSamples = { 1: 1 2: 2 }", 3, "expected “,” or “}” but found “2:”"],
  ['def "B" {', 4, "expected “}” to close the “{” on line 2 but found the end of the file"],
  ['def "B" {}\ndef "B" {}', 4, "the prim /A/B is declared twice"],
  ['def "my mug" {}', 3, "“my mug” is not a valid prim name"],
  ["int a\nfloat a", 4, "“a” was already declared as int"],
  ["rel a = <../../B>", 3, "<../../B> is not a valid path"],
  ['def "B" (inherits = </C{v=x}D>) {}', 3, "/C{v=x}D must be the path of a prim, without variants"],
  ['def "B" (references = </C.size>) {}', 3, "/C.size must be the path of a prim, without variants"],
])("syntax error %#", (body, line, problem) => {
  expect(problemOf(() => primWith(body))).toMatchObject({
    code: "syntax-error",
    layer: "/scenes/test.usda",
    line,
    message: expect.stringContaining(`test.usda has a syntax error on line ${line}: ${problem}`),
  });
});

describe("lists that prims repeat", () => {
  const twice = (metadata, body = "") => {
    const layer = layerOf(["A", "B"].map((name) => `def "${name}" (${metadata}) {\n${body}\n}`).join("\n"));
    return ["/A", "/B"].map((path) => layer.primAt(path));
  };

  test("are kept once", () => {
    const [a, b] = twice('prepend apiSchemas = ["SkelBindingAPI"]', 'token[] order = ["x", "y"]');
    expect(b.get("apiSchemas")).toBe(a.get("apiSchemas"));
    expect(b.properties.get("order").get("default")).toBe(a.properties.get("order").get("default"));
  });

  test("still lead from each prim, where a path is relative", () => {
    const targets = twice("inherits = <Inner>").map((prim) => prim.get("inheritPaths").edits.explicit);
    expect(targets).toEqual([["/A/Inner"], ["/B/Inner"]]);
  });

  test("take no edit from another prim", () => {
    const layer = layerOf(`def "A" (delete apiSchemas = ["X"]; prepend apiSchemas = ["Y"]) {}
def "B" (prepend apiSchemas = ["Y"]) {}
def "C" (append apiSchemas = ["Z"]; prepend apiSchemas = ["Y"]) {}`);
    expect(["/A", "/B", "/C"].map((path) => layer.primAt(path).get("apiSchemas").edits)).toEqual([
      { deleted: ["X"], prepended: ["Y"] },
      { prepended: ["Y"] },
      { appended: ["Z"], prepended: ["Y"] },
    ]);
  });
});
