import { describe, expect, test } from "vitest";
import { narrated, primWith } from "./narrated.ts";

const RANGE = "startTimeCode = 10\nendTimeCode = 20\ntimeCodesPerSecond = 2";
const caption = (samples, instance = "default") =>
  `string semantics:captions:${instance}.timeSamples = { ${samples} }`;
const timesOf = ({ narration }) => narration.cues.map(({ text, start, end }) => `${text} ${start}-${end}`);

test.each([
  ['10: "a", 12: "a", 14: "b"', ["a 0-2", "b 2-5"]],
  ['10: "a", 12: "", 14: "a", 16: None, 18: " "', ["a 0-1", "a 2-3"]],
  ['14: "late"', ["late 2-5"]],
  ['0: "over", 4: "early", 12: ""', ["early 0-1"]],
  ['0: "over", 10: "a"', ["a 0-5"]],
  ['18: "a", 30: "never"', ["a 4-5"]],
  ['18: "a", 20: "last", 20.5: "never"', ["a 4-5", "last 5-6"]],
  ['18: "a", 20: "a"', ["a 4-5"]],
  ['10: "", 12: None', []],
])("the samples { %s } make the cues %j", async (samples, cues) => {
  expect(timesOf(await narrated(primWith([caption(samples)], RANGE)))).toEqual(cues);
});

test("a lone sample in a scene with no range lasts a second", async () => {
  expect(timesOf(await narrated(primWith([caption('7: "a"')])))).toEqual(["a 0-1"]);
});

describe("through a reference", () => {
  const referring = (offset, samples, { rate = 2, body = "", range = RANGE } = {}) =>
    narrated(`(\n${range}\n)\ndef "B" (references = @a.usda@</A> ${offset}) {\n${body}\n}`, {
      files: { "a.usda": primWith([caption(samples)], `timeCodesPerSecond = ${rate}`) },
    });

  test("offset, scale and frame rate all move a cue", async () => {
    const scene = await referring("(offset = 10; scale = 2)", '2: "a", 4: ""', { rate: 4 });
    expect(timesOf(scene)).toEqual(["a 1-2"]);
  });

  test("a negative scale is ignored with a warning, as OpenUSD does", async () => {
    const scene = await referring("(offset = 20; scale = -1)", '12: "a", 16: "b"');
    expect(timesOf(scene)).toEqual(["a 1-3", "b 3-5"]);
    expect(scene.stage.diagnostics).toMatchObject([{ severity: "warning" }]);
  });

  test("rounding loses no sample, and does not push the last off the timeline", async () => {
    const samples = Array.from({ length: 30 }, (_, i) => `${i + 1}: "${i + 1}"`);
    const range = "startTimeCode = 0\nendTimeCode = 33.3\ntimeCodesPerSecond = 2";
    const { cues } = (await referring("(offset = 0.3; scale = 1.1)", samples.join(), { range })).narration;
    expect(cues.map(({ text }) => Number(text))).toEqual(samples.map((_, i) => i + 1));
    expect(cues.at(-1).end - cues.at(-1).start).toBeCloseTo(1);
  });

  test("a stronger default hides the samples", async () => {
    const body = 'string semantics:captions:default = "still"';
    expect(timesOf(await referring("", '12: "a"', { body }))).toEqual([]);
  });
});

test("cues go by start, then priority, then tree order, with the priority of their purpose or prim", async () => {
  const { narration } = await narrated(`(\n${RANGE}\n)
    def "Z" {
      ${caption('12: "z"')}
      string accessibility:size:label.timeSamples = { 12: "size" }
      token accessibility:size:priority = "low"
      def "Child" {\n ${caption('10: "first", 12: "child"')}\n }
    }
    def "A" {
      token accessibility:default:priority.timeSamples = { 0: "high", 14: "low" }
      token accessibility:sound:priority = "low"
      ${caption('12: "loud", 14: "quiet"', "sound")}
      string accessibility:color:description.timeSamples = { 12: "red" }
    }`);
  expect(narration.cues.map((cue) => `${cue.text} ${cue.kind} ${cue.instance} ${cue.priority}`)).toEqual([
    "first caption default standard",
    "loud caption sound high",
    "z caption default standard",
    "child caption default standard",
    "red description color standard",
    "size label size low",
    "quiet caption sound low",
  ]);
});

test("invisible prims and instances have cues; inactive, abstract and undefined prims have none", async () => {
  const body = `{\n${caption('0: "a"')}\n}`;
  const { narration } = await narrated(`
    def Xform "Hidden" {\n token visibility = "invisible"\n def "Part" ${body}\n}
    def "Off" (active = false) ${body}
    class "Template" {\n def "Part" ${body}\n}
    over "Ghost" ${body}
    def "Copy" (instanceable = true\n references = </Template>) {}`);
  expect(narration.cues.map(({ path }) => path)).toEqual(["/Hidden/Part", "/Copy/Part"]);
});

test("a Reality Composer Pro component's samples are its parent's cues", async () => {
  const { narration } = await narrated(`def "A" { def RealityKitComponent "C" {
    uniform token info:id = "RealityKit.Accessibility"
    string value.timeSamples = { 0: "On", 1: "" }
  } }`);
  expect(narration.cues).toMatchObject([{ path: "/A", kind: "description", text: "On" }]);
});

describe("languages", () => {
  const english = caption('10: "one", 12: "two"', "en");
  const inLanguage = async (lang, ...attributes) =>
    (await narrated(primWith(attributes, RANGE), { lang })).narration;

  test("the language with fewer cues gets a warning, and the other does not", async () => {
    const french = await inLanguage("fr", english, caption('10: "un"', "fr"));
    expect(french.cues).toMatchObject([{ text: "un", lang: "fr", instance: "default" }]);
    expect(french.diagnostics).toEqual([
      {
        code: "fewer-cues",
        severity: "warning",
        path: "/A",
        message:
          "There are fewer cues in French (fr) than in English (en). /A has 1 in semantics:captions:fr and 2 in semantics:captions:en.",
      },
    ]);
    expect((await inLanguage("en", english, caption('10: "un"', "fr"))).diagnostics).toEqual([]);
  });

  test("a translation with no samples has no cues, and is warned of", async () => {
    const { cues, diagnostics } = await inLanguage("fr", english, 'string semantics:captions:fr = "fixe"');
    expect(cues).toEqual([]);
    expect(diagnostics).toMatchObject([{ code: "fewer-cues" }]);
  });

  test("a field with no translation keeps all its cues, so nothing is warned of", async () => {
    const { cues, diagnostics } = await inLanguage("fr", english);
    expect(cues.map(({ lang }) => lang)).toEqual(["en", "en"]);
    expect(diagnostics).toEqual([]);
  });

  test("a losing form of the same language makes neither cues nor a warning", async () => {
    const { cues, diagnostics } = await inLanguage(
      "en",
      'string accessibility:default:label = "wins"',
      'string accessibility:label.timeSamples = { 10: "loses" }',
    );
    expect([cues, diagnostics]).toEqual([[], []]);
  });
});

test("a cue's speaker is its prim's label, as it was before the cue", async () => {
  const { narration } = await narrated(`def "Farm" {
    string semantics:captions:default.timeSamples = { 0: "Dawn" }
    def "Nest" {
      string accessibility:default:label = "Egg"
      string accessibility:default:label.timeSamples = { 1: "Chick", 3: "Hen" }
      string semantics:captions:default.timeSamples = { 2: "Cheeps", 4: "Clucks" }
    }
  }`);
  expect(narration.cues.map(({ speaker, text, ofScene }) => [speaker.text, text, ofScene])).toEqual([
    ["Farm", "Dawn", true],
    ["Egg", "Chick", false],
    ["Chick", "Cheeps", false],
    ["Chick", "Hen", false],
    ["Hen", "Clucks", false],
  ]);
});
