import { describe, expect, test } from "vitest";
import { narrated, primWith, wordsOf } from "./narrated.ts";

const component = (extra = "", id = "RealityKit.Accessibility") => `def RealityKitComponent "C" {
  uniform token info:id = "${id}"
  string label = "component"
  string value = "Its value."
  ${extra}
}`;

describe("where words come from", () => {
  const forms = [
    ["shipped", 'string accessibility:default:label = "shipped"', "accessibility"],
    ["explicit", 'string accessibility:label:default = "explicit"', "accessibility"],
    ["anonymous", 'string accessibility:label = "anonymous"', "accessibility"],
    ["component", component(), "accessibility"],
    ["attribute", 'uniform token ui:displayName = "attribute"', "displayName"],
    ["A", "", "name"],
  ];
  test.each(forms)("the label %s beats those after it", async (text, _, source) => {
    const rest = forms.slice(forms.findIndex(([name]) => name === text)).map(([, line]) => line);
    expect((await wordsOf(rest)).label).toEqual({ text, source, lang: null });
  });

  test.each([
    ['uiHints = {\n string displayName = "hint"\n }\n displayName = "metadata"', "en", "hint"],
    ['uiHints = {\n string displayName = ""\n }\n displayName = "metadata"', "en", "metadata"],
    ['displayName = ""', "en", "attribute"],
    ['displayName = "metadata"', "fr", "attribut"],
  ])("with %j in %s, the display name is %s", async (metadata, lang, text) => {
    const body = 'token ui:displayName = "attribute"\ntoken ui:displayName:lang:fr = "attribut"';
    const { words } = await narrated(`def "A" (\n${metadata}\n) {\n${body}\n}`, { lang });
    expect(words().label).toMatchObject({ text, source: "displayName" });
  });

  test.each(['string X = ""', "string X = None", "string X", "int X = 3"])(
    "%s hides nothing",
    async (line) => {
      const attributes = [
        line.replace("X", "accessibility:default:label"),
        'string accessibility:label = "Lamp"',
      ];
      expect((await wordsOf(attributes)).label.text).toBe("Lamp");
    },
  );

  test("the schema's fallback priority does not hide an authored one", async () => {
    const { words } = await narrated(`def "A" (apiSchemas = ["AccessibilityAPI:default"]) {
      token accessibility:default:priority
      token accessibility:importance = "high"
    }`);
    expect(words().priority).toBe("high");
  });

  test("only an enabled accessibility component speaks for its parent", async () => {
    expect((await wordsOf([component()])).description.text).toBe("Its value.");
    for (const silent of [component("bool isEnabled = false"), component("", "RealityKit.Other")]) {
      expect(await wordsOf([silent])).toMatchObject({ label: { source: "name" }, description: null });
    }
  });

  test("nothing is inherited, and a description is no label", async () => {
    const { words } = await narrated(`def "A" {
      string accessibility:default:description = "Tall."
      token accessibility:default:priority = "high"
      def "B" {}
    }`);
    expect(words().label.text).toBe("A");
    expect(words("/A/B")).toMatchObject({ label: { text: "B" }, description: null, priority: "standard" });
  });

  test.each([
    ["HIGH", "high"],
    ["Low", "low"],
    ["urgent", "standard"],
  ])("the priority %s is %s", async (spelling, priority) => {
    const attributes = [
      `token accessibility:default:priority = "${spelling}"`,
      'token accessibility:important = "low"',
    ];
    expect((await wordsOf(attributes)).priority).toBe(priority);
  });

  test("details are the other purposes that say something, most important first", async () => {
    const { details } = await wordsOf([
      'token accessibility:default:priority = "low"',
      'string accessibility:color:description = "Red"',
      'string accessibility:label:size = "Size"',
      'token accessibility:size:priority = "high"',
      'token accessibility:weight:priority = "high"',
    ]);
    expect(details).toEqual([
      { purpose: "size", label: { text: "Size", lang: null }, description: null, priority: "high" },
      { purpose: "color", label: null, description: { text: "Red", lang: null }, priority: "standard" },
    ]);
  });
});

describe("captions and tags", () => {
  const orchard = `def "A" {
    string semantics:captions:note = "outer"
    token[] semantics:labels:kind = ["plant", "outdoor"]
    def "B" { def "C" {
      string semantics:captions:note.timeSamples = { 0: "inner", 10: "", 20: None }
      token[] semantics:labels:kind.timeSamples = { 0: ["fruit", "plant", ""], 10: None }
      token[] semantics:labels:empty = []
    } }
  }`;

  test("the chain is nearest first, and tags are a sorted union", async () => {
    const { captions, tags } = (await narrated(orchard)).words("/A/B/C");
    expect(captions[0].chain.map(({ text, from }) => [text, from])).toEqual([
      ["inner", "/A/B/C"],
      ["outer", "/A"],
    ]);
    expect(tags).toEqual([{ taxonomy: "kind", tags: ["fruit", "outdoor", "plant"] }]);
  });

  test.each([10, 20])("in a gap at %d, the ancestor's are what is left", async (time) => {
    const { captions, tags } = (await narrated(orchard)).words("/A/B/C", time);
    expect(captions[0].chain.map(({ text }) => text)).toEqual(["outer"]);
    expect(tags[0].tags).toEqual(["outdoor", "plant"]);
  });
});

describe("time", () => {
  const story = ["accessibility:default:description", "semantics:captions:default"].flatMap((name) => [
    `string ${name} = "still"`,
    `string ${name}.timeSamples = { 10: "first", 20: "", 30: "second", 40: None }`,
  ]);
  const told = ({ description, captions }) => [description?.text, captions[0]?.chain[0].text];

  test.each([
    [undefined, "still", "still"],
    [0, "first", "first"],
    [19.9, "first", "first"],
    [20, "still", undefined],
    [30, "second", "second"],
    [99, "still", undefined],
  ])("at %s the description is %s and the caption %s", async (time, description, caption) => {
    expect(told(await wordsOf(story, { time }))).toEqual([description, caption]);
  });

  test("without spoilers, the default holds until the first sample", async () => {
    expect(told(await wordsOf(story, { time: 9, spoilers: false }))).toEqual(["still", "still"]);
    expect(told(await wordsOf(story, { time: 10, spoilers: false }))).toEqual(["first", "first"]);
  });

  test("with no time and no default, text is the value at the start, which is not static", async () => {
    const attributes = [
      'string accessibility:default:description.timeSamples = { 0: "before", 10: "start" }',
    ];
    const { words, narration, stage } = await narrated(primWith(attributes, "startTimeCode = 15"));
    expect(words().description.text).toBe("start");
    expect(narration.staticDescription(stage.primAt("/A"))).toBeNull();
  });

  test("in a gap of the chosen language, a label takes any static default and a caption stays absent", async () => {
    const attributes = ["accessibility:default:label", "semantics:captions:default"].flatMap((name) => [
      `string ${name} = "Vase"`,
      `string ${name}.timeSamples = { 0: "Shards" }`,
      `string ${name}:lang:fr.timeSamples = { 0: "Éclats", 10: "" }`,
    ]);
    const words = await wordsOf(attributes, { lang: "fr", time: 10 });
    expect(words).toMatchObject({ label: { text: "Vase", lang: null }, captions: [] });
  });
});
