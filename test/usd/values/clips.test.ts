import { expect, test } from "vitest";
import { expandTemplate } from "../../../src/usd/values/clips/template.ts";
import { codesOf, stageOf } from "../memory-stage.ts";

const set = (fields, name = "default") => `dictionary ${name} = {\nstring primPath = "/Clip"\n${fields}\n}`;
const listed = (files, active, more = "") =>
  `asset[] assetPaths = [${files.map((file) => `@${file}.usda@`)}]\ndouble2[] active = [${active}]\n${more}`;
const clip = (body) => `def "Clip" {\n${body}\n}`;
const withClips = (fields, body = "", more = "") =>
  `def "A" (\nclips = { ${set(fields)} }\n${more}\n) {\n${body}\n}`;
const at = (stage, times, name = "x", path = "/A") => times.map((time) => stage.primAt(path).get(name, time));
const samplesOf = (stage, name = "x") => stage.primAt("/A").attribute(name).timeSamples;

const CLIPS = {
  "ramp.usda": clip(
    'double x.timeSamples = { 0: 0, 100: 100 }\ndef "Child" { double x.timeSamples = { 0: 5 } }',
  ),
  "seven.usda": clip("double x.timeSamples = { 0: 7 }"),
  "empty.usda": clip(""),
};
const ramp = (more = "") => listed(["ramp"], "(0, 0)", more);

test("times map the stage to the clip, jump, and stand still outside their range", async () => {
  const stage = await stageOf(
    withClips(ramp("double2[] times = [(0, 0), (8, 16), (8, 50), (16, 42)]")),
    CLIPS,
  );
  expect(at(stage, [-5, 4, 8, 12, 99])).toEqual([0, 8, 50, 46, 42].map((n) => expect.closeTo(n, 6)));
  expect(samplesOf(stage)).toEqual([0, 7.999999995559108, 8, 16]);
  expect(stage.primAt("/A").get("x")).toBeUndefined();
});

test("a jump at the very start has no left side", async () => {
  const stage = await stageOf(withClips(ramp("double2[] times = [(7, 20), (7, 40), (15, 48)]")), CLIPS);
  expect([samplesOf(stage), at(stage, [0])]).toEqual([[0, 7, 15], [40]]);
});

test.each([
  ["", [7, undefined, 20]],
  ["bool interpolateMissingClipValues = true", [7, 13.5, 20]],
  ["asset manifestAssetPath = @manifest.usda@", [7, -1, 20]],
])("a clip without samples, given %j", async (more, values) => {
  const fields = listed(["seven", "empty", "ramp"], "(0, 0), (10, 1), (20, 2)", more);
  const stage = await stageOf(withClips(fields), { ...CLIPS, "manifest.usda": clip("double x = -1") });
  expect(at(stage, [0, 10, 20])).toEqual(values);
});

test.each(["", "uniform double x"])(
  "a manifest of %j leaves the attribute to weaker opinions",
  async (body) => {
    const prim = withClips(ramp("asset manifestAssetPath = @manifest.usda@"), "", "references = </B>");
    const stage = await stageOf(`${prim}\ndef "B" { double x = 3 }`, {
      ...CLIPS,
      "manifest.usda": clip(body),
    });
    expect(at(stage, [50])).toEqual([3]);
  },
);

test.each([
  ["double x", 50],
  ["double x = 1", 1],
  ["double x = AnimationBlock", 3],
])("clips are weaker than their own layer's %s, and stronger than the next layer", async (own, value) => {
  const root = `(subLayers = [@weak.usda@])\n${withClips(ramp(), own)}`;
  const stage = await stageOf(root, { ...CLIPS, "weak.usda": 'def "A" { double x = 3 }' });
  expect(at(stage, [50])).toEqual([value]);
});

test.each([
  ["", 7],
  ['prepend clipSets = ["b"]', 50],
  ['delete clipSets = ["a"]', 50],
])("sets go by name, as edited by %j", async (order, value) => {
  const sets = `${set(ramp(), "b")}\n${set(listed(["seven"], "(0, 0)"), "a")}`;
  expect(at(await stageOf(`def "A" (\nclips = { ${sets} }\n${order}\n) {}`, CLIPS), [50])).toEqual([value]);
});

test("a weaker layer can order sets that it doesn't have", async () => {
  const sets = `${set(ramp(), "b")}\n${set(listed(["seven"], "(0, 0)"), "a")}`;
  const stage = await stageOf(`(subLayers = [@weak.usda@])\ndef "A" (clips = { ${sets} }) {}`, {
    ...CLIPS,
    "weak.usda": 'over "A" (clipSets = ["b"]) {}',
  });
  expect(at(stage, [50])).toEqual([50]);
});

test("a gap between splines is bridged even if the manifest's default is a block", async () => {
  const more = "bool interpolateMissingClipValues = true\nasset manifestAssetPath = @manifest.usda@";
  const stage = await stageOf(withClips(listed(["empty", "c"], "(0, 0), (10, 1)", more)), {
    ...CLIPS,
    "c.usda": clip("double x.spline = { 0: 4, }"),
    "manifest.usda": clip("double x = None\ndouble x.spline = {}"),
  });
  expect(at(stage, [5])).toEqual([4]);
});

test("a gap holds a spline's value from before a step at its clip's very end", async () => {
  const fields = listed(["c", "empty"], "(0, 0), (4, 1)", "bool interpolateMissingClipValues = true");
  const stage = await stageOf(withClips(fields, "double x"), {
    ...CLIPS,
    "c.usda": clip("double x.spline = { 0: 1; post held, 4: 2; post held, }"),
  });
  expect(at(stage, [3, 4, 9])).toEqual([1, 1, 1]);
});

test("an offset moves a clip that has no times, and the time codes in it and its manifest", async () => {
  const stage = await stageOf("(subLayers = [@sub.usda@ (offset = 10; scale = 2)])", {
    "sub.usda": withClips(listed(["in/c"], "(0, 0)", "asset manifestAssetPath = @manifest.usda@")),
    "in/c.usda": clip("timecode x.timeSamples = { 4: 1 }\nasset file.timeSamples = { 0: @./a.png@ }"),
    "manifest.usda": clip("timecode x\ntimecode y = 2\nasset file"),
  });
  expect([samplesOf(stage), at(stage, [0]), at(stage, [0], "y")]).toEqual([[10, 18], [12], [14]]);
  expect(at(stage, [0], "file")[0].identifier).toBe("in/a.png");
});

test("clips reach descendants, but not those of an instance", async () => {
  const stage = await stageOf(
    `${withClips(ramp(), 'def "Child" { double x }')}
    def "Plain" (references = </A>) {}
    def "Instance" (references = </A>; instanceable = true) {}`,
    CLIPS,
  );
  const values = ["/Plain/Child", "/Instance/Child"].flatMap((path) => at(stage, [0], "x", path));
  expect(values).toEqual([5, undefined]);
  expect(stage.diagnostics).toMatchObject([{ code: "clips-on-instance", severity: "info", path: "/A" }]);
});

test("a caption is found at its own time, however its time rounds", async () => {
  const texts = Array.from({ length: 29 }, (_, i) => `cue ${i}`);
  const stage = await stageOf(withClips(listed(["c"], "(0, 0)", "double2[] times = [(0, 0), (10, 29)]")), {
    "c.usda": clip(`string x.timeSamples = { ${texts.map((text, i) => `${i}: "${text}"`)} }`),
  });
  const [caption] = stage.primAt("/A").animatedAttributes;
  expect(caption.timeSamples.map((time) => caption.get(time))).toEqual([...texts, "cue 28"]);
});

test("splines in clips follow the times", async () => {
  const stage = await stageOf(withClips(listed(["c"], "(0, 0)", "double2[] times = [(0, 0), (20, 10)]")), {
    "c.usda": clip("double x.spline = { 0: 0; post linear, 10: 10; post linear, }"),
  });
  expect([samplesOf(stage), at(stage, [5, 40])]).toEqual([[], [2.5, 10]]);
});

test("the knots of a spline in a clip are key times on the stage", async () => {
  const stage = await stageOf(withClips(listed(["c"], "(0, 0)", "double2[] times = [(0, 0), (20, 10)]")), {
    "c.usda": clip("double x.spline = { 3: 0; post linear, 8: 10; post linear, 50: 0; post held, }"),
  });
  expect(stage.primAt("/A").attribute("x").keyTimes).toEqual([0, 6, 16, 20]);
});

test("a spline played backwards has its earlier value at a step", async () => {
  const stage = await stageOf(withClips(listed(["c"], "(0, 0)", "double2[] times = [(0, 10), (10, 0)]")), {
    "c.usda": clip("double x.spline = { 0: 1; post held, 5: 2; post held, }"),
  });
  expect(at(stage, [4, 5])).toEqual([2, 1]);
});

test("a template skips missing files, and its offset moves each one's turn", async () => {
  const fields = `string templateAssetPath = "c.##.usda"
    double templateStartTime = 1; double templateEndTime = 3
    double templateStride = 1; double templateActiveOffset = -0.5`;
  const stage = await stageOf(withClips(fields), {
    "c.01.usda": clip("int x.timeSamples = { 1: 1 }"),
    "c.03.usda": clip("int x.timeSamples = { 3: 3 }"),
  });
  expect([samplesOf(stage), at(stage, [2.25, 2.5])]).toEqual([
    [0.5, 1, 2.5, 3, 3.5],
    [1, 3],
  ]);
  expect(codesOf(stage)).toEqual([]);
});

test.each([
  ["a#/c.###.usd", -7, "a#/c.-07.usd"],
  ["c.#.##.usd", 7.5, "c.7.50.usd"],
  ["c.#.#.usd", 0.25, "c.0.2.usd"],
  ["./#.usd", 12.75, "./12.usd"],
])("the template %s at %d is %s", (template, time, assetPath) => {
  const fields = { AssetPath: template, StartTime: time, EndTime: time, Stride: 1 };
  const entries = Object.entries(fields).map(([key, value]) => [`template${key}`, { type: "double", value }]);
  expect(expandTemplate(new Map(entries)).frames).toMatchObject([{ assetPath }]);
});

test.each([
  [listed(["gone"], "(0, 0)"), "layer-missing", "value clip gone.usda"],
  [ramp("asset manifestAssetPath = @gone.usda@"), "layer-missing", "clip manifest gone.usda"],
  [listed(["ramp"], "(0, 1)"), "clips-invalid", "names clip 1"],
  [listed(["ramp"], "(2, 0), (2, 0)"), "clips-invalid", "active at time 2"],
  [ramp("double2[] times = [(1, 0), (1, 1), (1, 2)]"), "clips-invalid", "more than two"],
  ['string templateAssetPath = "c.#.usda"', "clips-invalid", "templateStride"],
])("a faulty set is a located warning, and the rest opens: %#", async (fields, code, words) => {
  const stage = await stageOf(withClips(fields, "double y = 1"), CLIPS);
  const message = expect.stringContaining(words);
  expect(stage.diagnostics).toMatchObject([{ code, message, layer: "root.usda", line: 2, path: "/A" }]);
  expect(at(stage, [0], "y")).toEqual([1]);
});
