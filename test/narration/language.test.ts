import { expect, test } from "vitest";
import { languageTag } from "../../src/narration/index.ts";
import { narrated, primWith, wordsOf } from "./narrated.ts";

const labelsIn = (tags) =>
  tags.map((tag) => `string accessibility:default:label${tag && `:lang:${tag}`} = "in ${tag || "untagged"}"`);

test.each([
  ["FR", "fr"],
  ["fr_ca", "fr-CA"],
  ["ZH-hant-tw", "zh-Hant-TW"],
  ["de_ch_1996", "de-CH-1996"],
  ["tl", "tl"],
  ["French", undefined],
  ["fr_", undefined],
  ["", undefined],
])("the tag %j is spelt %s", (spelling, tag) => expect(languageTag(spelling)).toBe(tag));

test.each([
  // asked for, the root layer's, versions, chosen, reported
  ["fr-CA", "", ["", "fr", "FR_ca", "fr_BE"], "FR_ca", "fr-CA"],
  ["fr_ca", "", ["", "fr", "fr_BE"], "fr", "fr"],
  ["fr-CA", "", ["", "fr_BE"], "fr_BE", "fr-BE"],
  ["fr", "", ["", "de"], "untagged", null],
  ["fr", "en", ["", "de"], "untagged", "en"],
  ["fr", "", ["ja", "de"], "de", "de"],
  ["fr", "ja", ["ja", "de"], "ja", "ja"],
  ["fi", "", ["", "fil"], "untagged", null],
  ["en", "en", ["", "en_GB"], "untagged", "en"],
  ["en-US", "en", ["", "en_GB"], "untagged", "en"],
  ["en", "en_US", ["", "en_GB"], "untagged", "en-US"],
  ["en-GB", "en", ["", "en_GB"], "en_GB", "en-GB"],
  ["en", "en", ["", "en"], "en", "en"],
  ["en", "fr", ["", "en_GB"], "en_GB", "en-GB"],
  ["fr-CA", "fr-CA", ["", "fr"], "untagged", "fr-CA"],
  ["zh-Hant-TW", "", ["zh", "zh_Hans", "zh_Hant"], "zh_Hant", "zh-Hant"],
  ["zh-Hant", "", ["zh_Hans", "zh_Hant_HK"], "zh_Hant_HK", "zh-Hant-HK"],
])("asked for %s in a scene in %j with %j, takes %s", async (lang, root, tags, chosen, reported) => {
  const metadata = `customLayerData = {\n string language = "${root}"\n }`;
  const { label } = await wordsOf(labelsIn(tags), { lang, metadata });
  expect(label).toMatchObject({ text: `in ${chosen}`, lang: reported });
});

test("the root layer's language metadata beats its custom data", async () => {
  const metadata = 'language = "de_AT"\ncustomLayerData = {\n string language = "en"\n }';
  expect((await wordsOf(labelsIn([""]), { metadata })).label.lang).toBe("de-AT");
});

test("a sublayer's language does not count", async () => {
  const files = { "sub.usda": primWith(labelsIn([""]), 'customLayerData = {\n string language = "de"\n }') };
  const { words } = await narrated("(\nsubLayers = [@sub.usda@]\n)", { files });
  expect(words().label.lang).toBeNull();
});

test("each field chooses its language, before its form", async () => {
  const words = await wordsOf(
    [
      'string accessibility:default:label = "Car"',
      'string accessibility:label:lang:fr = "Voiture"',
      'string accessibility:default:description = "It is parked."',
      'token accessibility:default:priority = "low"',
      'token accessibility:importance:lang:fr = "high"',
      'string accessibility:size:description = "Small"',
      'string accessibility:extendedDescription:size:lang:fr = "Petite"',
      'token[] semantics:labels:kind = ["vehicle"]',
      'token[] semantics:labels:kind:lang:fr = ["véhicule"]',
    ],
    { lang: "fr" },
  );
  expect(words).toMatchObject({
    label: { text: "Voiture", lang: "fr" },
    description: { text: "It is parked.", lang: null },
    priority: "high",
    details: [{ purpose: "size", description: { text: "Petite", lang: "fr" } }],
    tags: [{ taxonomy: "kind", tags: ["véhicule"] }],
  });
});

test.each(['""', '" "', "None"])("a translation that is %s is no translation", async (value) => {
  const attributes = [...labelsIn([""]), `string accessibility:default:label:lang:fr = ${value}`];
  const { words, narration } = await narrated(primWith(attributes), { lang: "fr" });
  expect(words().label.text).toBe("in untagged");
  expect(narration.scene.languages).toEqual([]);
});

test("an instance named by a language gives way to the explicit form", async () => {
  const { captions } = await wordsOf(
    [
      'string semantics:captions:default = "Open"',
      'string semantics:captions:fr = "loses"',
      'string semantics:captions:default:lang:fr = "Ouvert"',
    ],
    { lang: "fr" },
  );
  expect(captions).toEqual([{ instance: "default", chain: [{ text: "Ouvert", lang: "fr", from: "/A" }] }]);
});

test("the scene lists each language that has text", async () => {
  const attributes = [
    ...labelsIn(["", "fr_ca"]),
    'string semantics:captions:FR_CA = "Oui"',
    'string semantics:captions:ja = "はい"',
    'token accessibility:importance:lang:de = "high"',
  ];
  const { narration } = await narrated(
    primWith(attributes, 'customLayerData = {\n string language = "en"\n }'),
  );
  expect(narration.scene.languages).toEqual(["en", "fr-CA", "ja"]);
});

test("a language that is not a tag is reported, and not used", async () => {
  const metadata = 'customLayerData = {\n string language = "English"\n }';
  const { narration, words } = await narrated(primWith(labelsIn(["", "french"]), metadata));
  expect(words()).toMatchObject({ label: { text: "in untagged", lang: null }, details: [] });
  expect(narration.diagnostics.map(({ message }) => message)).toEqual([
    'The scene\'s language, "English", is not a language tag. Use one such as en or fr-CA.',
    "/A.accessibility:default:label:lang:french is not used, because it does not end in a language tag such as fr or fr_CA.",
  ]);
});
