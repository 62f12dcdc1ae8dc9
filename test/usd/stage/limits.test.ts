import { describe, expect, test } from "vitest";
import { openStage, UsdError } from "../../../src/usd/index.ts";
import { dumpStage } from "../../../src/usd/stage/dump.ts";
import { codesOf, memoryReader, stageOf } from "../memory-stage.ts";

const times = (count, write, between = "\n") =>
  Array.from({ length: count }, (_, i) => write(i)).join(between);
const layersOf = (count, write) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`l${i}.usda`, write(i)]));
const pathsOf = (stage) => [...stage.traverse()].map(({ path }) => path);

const refusalOf = (opening) =>
  opening.then(
    () => undefined,
    (error) => error.diagnostic ?? error,
  );
const pastLimit = (name, most) => ({
  code: "limit-exceeded",
  limit: { name, most },
  message: expect.stringMatching(new RegExp(`^root.usda .*“${name}”`)),
});

function doubling(levels, metadata = "") {
  const children = (i) => times(2, (j) => `def "C${j}" (references = </L${i + 1}>; ${metadata}) {}`);
  return times(levels + 1, (i) => `def "L${i}" {\n${i < levels ? children(i) : ""} }`);
}

describe("prims", () => {
  test.each(["", "instanceable = true"])("are counted exactly, with %j", async (metadata) => {
    const open = (prims) => stageOf(doubling(3, metadata), {}, { limits: { prims } });
    expect(pathsOf(await open(26))).toHaveLength(26);
    expect(await refusalOf(open(25))).toMatchObject(pastLimit("prims", 25));
  });

  test.each(["", "instanceable = true"])("that double 30 times are refused, with %j", async (metadata) => {
    const { message } = await refusalOf(stageOf(doubling(30, metadata)));
    expect(message).toContain("root.usda composes more than 1,000,000 prims");
  });

  test("that are paused for a size estimate all arrive, in order", async () => {
    const name = "N".repeat(900);
    const text = `class "P" { def "${name}" {\n${times(100, (i) => `def "C${i}" {}`)} } }
      ${times(80, (i) => `def "U${i}" (references = </P>) {}`)}
      def "Last" (references = @l0.usda@</A>) {}`;
    const paths = pathsOf(await stageOf(text, { "l0.usda": 'def "A" { def "B" {} }' }));
    expect(paths).toHaveLength(80 * 102 + 2);
    expect(paths.slice(-3)).toEqual([`/U79/${name}/C99`, "/Last", "/Last/B"]);
  });

  test("also bound arcs that double and make no prims", async () => {
    const text = times(30, (i) => `def "L${i}" (references = [</L${i + 1}>, </L${i + 1}> (offset = 1)]) {}`);
    const refusal = await refusalOf(stageOf(text, {}, { limits: { prims: 100 } }));
    expect(refusal).toMatchObject(pastLimit("prims", 100));
  });
});

describe("depth", () => {
  const limits = { depth: 8 };
  const CHAINS = {
    references: (i) => `def "L${i}" (references = </L${i + 1}>) {}`,
    inherits: (i) => `def "L${i}" (inherits = </L${i + 1}>) {}`,
    "references below the root": (i) => `def "L${i}" { def "C" (references = </L${i + 1}/C>) {} }`,
    children: (i) => `def "L${i}" { def "C" (references = </L${i + 1}>) {} }`,
    instances: (i) => `def "L${i}" { def "C" (references = </L${i + 1}>; instanceable = true) {} }`,
  };

  test.each(Object.entries(CHAINS))("bounds a chain of %s", async (_, link) => {
    expect((await stageOf(times(7, link), {}, { limits })).primAt("/L0")).toBeDefined();
    expect(await refusalOf(stageOf(times(9, link), {}, { limits }))).toMatchObject(pastLimit("depth", 8));
  });

  test("bounds a chain of sublayers", async () => {
    const layers = layersOf(9, (i) => `(subLayers = [@l${i + 1}.usda@])`);
    const refusal = await refusalOf(stageOf("(subLayers = [@l0.usda@])", layers, { limits }));
    expect(refusal).toMatchObject(pastLimit("depth", 8));
  });

  test.each(["references", "references below the root"])(
    "lifted, still refuses a chain of %s",
    async (kind) => {
      const opening = stageOf(times(3000, CHAINS[kind]), {}, { limits: { depth: Infinity } });
      expect((await refusalOf(opening)).message).toContain("root.usda is nested too deeply");
    },
  );
});

describe("layers", () => {
  test("are fetched a few at a time, and paths without end are refused", async () => {
    let [open, mostOpen] = [0, 0];
    const reader = {
      async read(identifier) {
        mostOpen = Math.max(mostOpen, ++open);
        await Promise.resolve();
        open--;
        const sublayers = times(50, (i) => `@${i}/a.usda@`, ", ");
        return new TextEncoder().encode(`#usda 1.0\n(doc = "${identifier}"\nsubLayers = [${sublayers}])`);
      },
    };
    const refusal = await refusalOf(openStage("root.usda", { reader, limits: { layers: 200 } }));
    expect(refusal).toMatchObject(pastLimit("layers", 200));
    expect(mostOpen).toBe(32);
  });

  test("count each time that shared sublayers name them", async () => {
    const layers = layersOf(30, (i) => `(subLayers = [@l${i + 1}.usda@, @./l${i + 1}.usda@])`);
    const refusal = await refusalOf(stageOf("(subLayers = [@l0.usda@])", layers));
    expect(refusal).toMatchObject(pastLimit("layers", 10_000));
  });

  test("that fail are named, with their cause's limit and origin", async () => {
    const cause = { limit: { name: "fileSize", most: 9 }, origin: "https://other.example" };
    const files = memoryReader({
      "root.usda": '#usda 1.0\n(subLayers = [@a.usda@])\ndef "A" (payload = @b.usda@) {}',
    });
    const failure = new UsdError({ code: "limit-exceeded", message: "No.", ...cause });
    const read = (name) => (name === "root.usda" ? files.read(name) : Promise.reject(failure));
    const { diagnostics } = await openStage("root.usda", { reader: { read } });
    expect(diagnostics).toMatchObject([
      { asset: "a.usda", ...cause },
      { asset: "b.usda", ...cause },
    ]);
  });
});

describe("a variant that passes a limit", () => {
  const text = `def "A" (variantSets = "v"; variants = { string v = "small" }) { variantSet "v" = {
    "small" { def "One" {} }
    "prims" {\n${times(20, (i) => `def "C${i}" {}`)} }
    "layers" (references = [${times(3, (i) => `@l${i}.usda@</X>`, ", ")}]) {}
    "other" (references = @other.usda@</X>) {} } }
    def "B" (variantSets = "w") { variantSet "w" = { "on" (references = @other.usda@</X>) {} } }`;
  const files = {
    ...layersOf(3, () => 'def "X" (references = @deep.usda@) {}'),
    "other.usda": 'def "X" { def "Two" {} }',
  };

  test.each(["prims", "layers"])("on %s is rejected, and leaves no trace", async (variant) => {
    const limits = { prims: 10, layers: 4 };
    const stage = await stageOf(text, files, { limits });
    const before = stage.primAt("/A");
    const refusal = await refusalOf(stage.selectVariant({ path: "/A", set: "v", variant }));
    expect(refusal).toMatchObject(pastLimit(variant, limits[variant]));
    expect(stage.primAt("/A")).toBe(before);

    await stage.selectVariant({ path: "/B", set: "w", variant: "on" });
    expect(pathsOf(stage)).toEqual(["/A", "/A/One", "/B", "/B/Two"]);
    expect(stage.primAt("/A").primStack.map(({ layer }) => layer)).not.toContain("session");
  });
});

describe("a value that passes a limit is left out, with a warning", () => {
  const clipped = (fields) =>
    `def "A" (clips = { dictionary d = {\nstring primPath = "/A"\n${fields} } }) { double x = 7\ndouble y }`;
  const clip = { "c.usda": `def "A" { double y.timeSamples = { ${times(10, (i) => `${i}: ${i}`, ", ")} } }` };
  const limitsOf = (stage) => stage.diagnostics.map(({ severity, limit }) => `${severity} ${limit?.name}`);

  test("clips that loop", async () => {
    const text = clipped(`asset[] assetPaths = [@c.usda@]\ndouble2[] active = [(0, 0)]
      double2[] times = [${times(10, (i) => `(${i * 9}, ${(i % 2) * 9})`, ", ")}]`);
    const open = (samples) => stageOf(text, clip, { limits: { samples } });
    expect((await open(82)).primAt("/A").attribute("y").timeSamples).toHaveLength(82);
    const stage = await open(81);
    expect([stage.primAt("/A").get("y", 3), stage.primAt("/A").get("x", 3)]).toEqual([undefined, 7]);
    expect(limitsOf(stage)).toContain("warning samples");
  });

  test.each([
    [0, 1e9, 1, "warning layers"],
    [0, 1, 1e-9, "warning layers"],
    [1e300, 1e300, 1, "warning undefined"],
  ])("a clip template from %d to %d by %d", async (start, end, stride, warning) => {
    const stage = await stageOf(
      clipped(`string templateAssetPath = "c.#.usda"
      double templateStartTime = ${start}\ndouble templateEndTime = ${end}\ndouble templateStride = ${stride}`),
    );
    expect([codesOf(stage), limitsOf(stage)]).toEqual([["clips-invalid"], [warning]]);
  });

  const stacked = (count, opinion, limits = {}) =>
    stageOf(
      `(subLayers = [${times(count, (i) => `@l${i}.usda@`, ", ")}])`,
      layersOf(count, (i) => `def "A" { ${opinion(i)} }`),
      { limits },
    );

  test("array edits that add up", async () => {
    const stage = await stacked(4, () => "int[] x = edit [append 1; append 2; append 3]", {
      arrayLength: 10,
    });
    expect([stage.primAt("/A").get("x"), limitsOf(stage)]).toEqual([undefined, ["warning arrayLength"]]);
  });

  test("samples that add up", async () => {
    const opinion = (i) => `int[] x.timeSamples = { ${i}: edit [append 1], ${i + 0.5}: edit [append 2] }`;
    const stage = await stacked(4, opinion, { samples: 7 });
    expect([stage.primAt("/A").attribute("x").timeSamples, limitsOf(stage)]).toEqual([
      [],
      ["warning samples"],
    ]);
  });

  test("a path expression that doubles", async () => {
    const stage = await stacked(30, (i) => `pathExpression x = "${i < 29 ? "%_ %_" : "/a"}"`);
    expect([stage.primAt("/A").get("x"), codesOf(stage)]).toEqual([undefined, ["expression-invalid"]]);
  });
});

test("a path expression with brackets too deep to read stays as it is", async () => {
  const text = `${"(".repeat(999)}a${")".repeat(999)}`;
  expect((await stageOf(`def "A" { pathExpression x = "${text}" }`)).primAt("/A").get("x")).toBe(text);
});

test("a problem at many paths is listed a thousand times, and hides no other file", async () => {
  const text = `${times(1100, (i) => `def "P${i}" (references = @a.usda@) {}`)}\ndef "Z" (references = @b.usda@) {}`;
  const { diagnostics } = await stageOf(text);
  expect(diagnostics).toHaveLength(1002);
  expect(diagnostics.slice(-2)).toMatchObject([
    { message: expect.stringContaining("The rest are not listed") },
    { asset: "b.usda" },
  ]);
});

test.each(["__proto__", "constructor", "toString"])("%s is just a name", async (name) => {
  const stage = await stageOf(`def ${name} "${name}" (apiSchemas = ["${name}"]; variantSets = "${name}"
      variants = { string ${name} = "${name}" }) {
    variantSet "${name}" = { "${name}" { int ${name} = 1 } } }`);
  const [prim] = await dumpStage(stage);
  expect(prim).toMatchObject({ path: `/${name}`, type: name, properties: [{ name, value: { element: 1 } }] });
  expect([...prim.variants]).toEqual([[name, name]]);
  expect(stage.primAt(`/${name}`).isA("Imageable")).toBe(false);
});
