import { Writable } from "node:stream";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { commandLine } from "../command-line.ts";

async function dumpOf(files, ...args) {
  const { stdout, stderr, status } = await (await commandLine(files))("dump", "a.usda", "--json", ...args);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

async function propertiesOf(body, ...args) {
  return (await dumpOf({ "a.usda": `def "A" {\n${body}\n}` }, ...args)).prims[0].properties;
}

test.each([
  ["bool", "1", true],
  ["bool[]", "[0, 1]", [false, true]],
  ["float", "0.1", 0.1],
  ["float[]", "[1e-45, 16777216, 3.4028235e38]", [1e-45, 16777216, 3.4028235e38]],
  ["half", "0.1", 0.099975586],
  ["double", "0.10000000149011612", 0.10000000149011612],
  ["double3", "(inf, -inf, nan)", ["Infinity", "-Infinity", "NaN"]],
  ["int64[]", "[-9007199254740991, 9007199254740993]", [-9007199254740991, "9007199254740993"]],
  ["uint64", "18446744073709551615", "18446744073709551615"],
  ["point3f[]", "[(0.1, 2, 3)]", [[0.1, 2, 3]]],
  ["point3f[]", "[]", []],
  ["quatf", "(0.7, 0, 0.1, 0)", [0.7, 0, 0.1, 0]],
  ["matrix2d", "((1, 2), (3, 4))", JSON.parse("[[1, 2], [3, 4]]")],
  ["matrix2d[]", "[((1, 2), (3, 4))]", JSON.parse("[[[1, 2], [3, 4]]]")],
  ["asset[]", "[@./maps/wood.png@]", ["./maps/wood.png"]],
  ["token[]", '["a"]', ["a"]],
  ["string", '""', ""],
])("JSON for %s %s", async (type, text, value) => {
  expect(await propertiesOf(`${type} x = ${text}`)).toEqual({ x: { type, value } });
});

test("every float survives the round trip, across batches", async () => {
  const floats = fc.sample(fc.float({ noNaN: true, noDefaultInfinity: true }), { seed: 1, numRuns: 5000 });
  const { x } = await propertiesOf(`float[] x = [${floats.join(", ")}]`);
  expect(x.value.map((n) => Math.fround(n) + 0)).toEqual(floats.map((n) => n + 0));
});

test("values are the defaults unless a time is given, and no value is absent", async () => {
  const body = "float a = 5\nfloat a.timeSamples = {0: 0, 10: 1}\nint b.timeSamples = {0: 7}\nint c = None";
  const [a, b, c] = [{ type: "float" }, { type: "int" }, { type: "int" }];
  expect(await propertiesOf(body)).toEqual({ a: { ...a, value: 5 }, b, c });
  expect(await propertiesOf(body, "--time", "1")).toEqual({
    a: { ...a, value: 0.1 },
    b: { ...b, value: 7 },
    c,
  });
});

test("relationships and connected attributes have targets, whatever their names", async () => {
  expect(
    Object.entries(await propertiesOf("rel __proto__ = </A>\nrel none\nfloat x.connect = </A.y>")),
  ).toEqual([
    ["__proto__", { targets: ["/A"] }],
    ["none", { targets: [] }],
    ["x", { type: "float", targets: ["/A.y"] }],
  ]);
});

test("lists overs, classes, inactive prims and the insides of instances", async () => {
  const { prims } = await dumpOf({
    "a.usda": `class "C" { def Cube "Part" {} }
      over "O" {}
      def "Off" (active = false) { def "Gone" {} }
      def "I" (instanceable = true; references = </C>) {}`,
  });
  expect(prims.map((prim) => [prim.path, prim.type, prim.specifier, prim.active, prim.children])).toEqual([
    ["/C", "", "class", true, ["Part"]],
    ["/C/Part", "Cube", "def", true, []],
    ["/O", "", "over", true, []],
    ["/Off", "", "def", false, []],
    ["/I", "", "def", true, ["Part"]],
    ["/I/Part", "Cube", "def", true, []],
  ]);
});

test("stacks name layers as the user would, without the session layer", async () => {
  const layer = (text) => strToU8(`#usda 1.0\n${text}`);
  const files = {
    "a.usda": 'def "A" (references = @props/p.usdz@</P>; variantSets = "v") { variantSet "v" = { "x" {} } }',
    "props/p.usdz": zipSync({
      "p.usda": layer('def "P" (references = @q.usda@</Q>) {}'),
      "q.usda": layer('def "Q" {}'),
    }),
  };
  expect((await dumpOf(files)).prims[0].variants).toEqual({});
  const [{ stack, variants }] = (await dumpOf(files, "--variant", "/A{v=x}")).prims;
  expect(variants).toEqual({ v: "x" });
  expect(stack).toEqual([
    { layer: "a.usda", path: "/A" },
    { layer: "a.usda", path: "/A{v=x}" },
    { layer: "props/p.usdz", path: "/P" },
    { layer: "props/p.usdz[q.usda]", path: "/Q" },
  ]);
});

test("reports the problems that reading properties finds", async () => {
  const files = {
    "a.usda": 'def "A" (references = @b.usda@</B>) {}',
    "b.usda": 'def "B" { rel r = </Far> }',
  };
  expect((await dumpOf(files)).diagnostics).toMatchObject([{ code: "target-out-of-scope", layer: "b.usda" }]);
  expect((await (await commandLine(files))("dump", "a.usda")).stderr).toMatch(
    /^b\.usda:\d+: warning: .*\/Far/,
  );
});

test("an empty stage is still JSON", async () => {
  expect(await dumpOf({ "a.usda": "" })).toEqual({ prims: [], diagnostics: [] });
});

test("the text reads like usda", async () => {
  const text = String.raw`def Xform "A" (
    variants = { string v = "x" }
)
{
    asset[] a = [@a.png@, @@@a@2x.png@@@]
    float2 b = (0.1, -inf)
    float c.connect = </A.b>
    rel d = [</A>, </B>]
    string e = "\"NaN\"\n"
    uint64 f = 18446744073709551615

    over "Child"
    {
    }
}

class "B" (
    active = false
)
{
}
`;
  const stagevoice = await commandLine({
    "a.usda": text
      .replace("(", '(variantSets = "v"')
      .replace("    over", 'variantSet "v" = { "x" {} }\nover'),
  });
  expect(await stagevoice("dump", "a.usda")).toMatchObject({ stdout: text, stderr: "" });
});

test("the text shortens arrays, marks animation and disarms control characters", async () => {
  const body = 'int[] a = [1,2,3,4,5,6,7,8,9,10]\nint b.timeSamples = {0: 1}\nstring c = "\\x1b[2J"';
  const { stdout } = await (await commandLine({ "a.usda": `def "A" {\n${body}\n}` }))("dump", "a.usda");
  expect(stdout.split("\n").slice(2, 5)).toEqual([
    "    int[] a = [1, 2, 3, 4, 5, 6, 7, 8, ... 2 more]",
    "    int b # animated",
    '    string c = "\uFFFD[2J"',
  ]);
});

test("waits for a slow reader, even within one array", async () => {
  let [text, mostWaiting] = ["", 0];
  const stdout = new Writable({
    write(chunk, _, done) {
      text += chunk;
      setImmediate(() => {
        mostWaiting = Math.max(mostWaiting, stdout.writableLength);
        done();
      });
    },
  });
  const numbers = Array.from({ length: 100_000 }, (_, i) => i);
  const stagevoice = await commandLine({ "a.usda": `def "A" { int[] x = [${numbers}] }` }, { stdout });
  await stagevoice("dump", "a.usda", "--json");
  await new Promise((finished) => stdout.end(finished));
  expect(JSON.parse(text).prims[0].properties.x.value).toEqual(numbers);
  expect(mostWaiting).toBeLessThan(text.length / 4);
});
