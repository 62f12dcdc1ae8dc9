import { expect, test } from "vitest";
import { primWith, primWithClip } from "../../narration/narrated.ts";
import { editing, refusal, TEN_SECONDS } from "./editing.ts";

const component = `def RealityKitComponent "C" {
  uniform token info:id = "RealityKit.Accessibility"
  string label = "Component"
}`;

test("words are written in the shipped form, with their schemas", async () => {
  const scene = await editing(primWith([]));
  await scene.edit({
    kind: "words",
    path: "/A",
    lang: "fr-ca",
    purposes: [
      { purpose: "default", label: "Tasse", priority: "High" },
      { purpose: "size", description: "Petite" },
    ],
    tags: [{ taxonomy: "kind", tags: ["bol", " ", "bol"] }],
  });
  await scene.cue("add-cue", { start: 0, end: 1, text: "Clink" });
  expect(scene.written().map(({ typeName, name }) => `${typeName} ${name}`)).toEqual([
    "string accessibility:default:label:lang:fr_CA",
    "token accessibility:default:priority",
    "string accessibility:size:description:lang:fr_CA",
    "string semantics:captions:default",
    "token[] semantics:labels:kind:lang:fr_CA",
  ]);
  expect(scene.stage.primAt("/A").appliedSchemas).toEqual([
    "AccessibilityAPI:default",
    "AccessibilityAPI:size",
    "SemanticsCaptionsAPI:default",
    "SemanticsLabelsAPI:kind",
  ]);
  expect(scene.words("fr")).toMatchObject({
    label: { text: "Tasse" },
    priority: "high",
    tags: [{ tags: ["bol"] }],
  });
});

test("a new default keeps weaker samples, in stage time", async () => {
  const scene = await editing(`(${TEN_SECONDS}; subLayers = [@sub.usda@ (offset = 10; scale = 2)])`, {
    "sub.usda": primWith(
      ['string accessibility:default:label.timeSamples = { 0: "Shut", 20: None, 40: "Open" }'],
      "timeCodesPerSecond = 20",
    ),
  });
  await scene.set({ label: "Door" });
  expect(scene.cues()).toEqual([
    [1, 3, "Shut"],
    [5, 10, "Open"],
  ]);
  expect(scene.written()[0].timeSamples).toEqual([
    [10, "Shut"],
    [30, null],
    [50, "Open"],
  ]);
  expect(scene.form().purposes[0]).toMatchObject({ label: "Door", sampled: ["label"] });
  await scene.set({ label: "" });
  expect(scene.draft.prims).toEqual([]);
});

test("a new default keeps the samples of value clips", async () => {
  const scene = await editing(`(${TEN_SECONDS})\n${primWithClip("clip.usda", "/A")}`, {
    "clip.usda": primWith(['string accessibility:default:label.timeSamples = { 0: "Shut", 40: "Open" }']),
  });
  await scene.set({ label: "Door" });
  expect(scene.words().label.text).toBe("Door");
  expect(scene.cues()).toEqual([
    [0, 4, "Shut"],
    [4, 10, "Open"],
  ]);
});

test("a new default keeps the cues of an older form", async () => {
  const scene = await editing(
    primWith(['string accessibility:extendedDescription.timeSamples = { 20: "Steams" }'], TEN_SECONDS),
  );
  await scene.set({ description: "A kettle" });
  expect(scene.words().description.text).toBe("A kettle");
  expect(scene.cues()).toEqual([[2, 10, "Steams"]]);
});

test("removed text is gone in every form, and comes back with no opinion left", async () => {
  const scene = await editing(
    primWith([
      'string accessibility:default:label = "Shipped"',
      'string accessibility:label:default = "Proposal"',
      'string accessibility:label = "Anonymous"',
      component,
    ]),
  );
  await scene.set({ label: "" });
  expect(scene.words().label.source).toBe("name");
  await scene.set({ label: "New" });
  expect(scene.written()).toEqual([
    { name: "accessibility:default:label", typeName: "string", default: "New" },
  ]);
  await scene.set({ label: "Shipped" });
  expect(scene.draft.prims).toEqual([]);
});

test("removing a static label keeps its cues, and lends it no other form's", async () => {
  const scene = await editing(
    primWith(
      [
        'string accessibility:label = "Old"',
        'string accessibility:label.timeSamples = { 0: "", 20: "Open" }',
        component,
      ],
      TEN_SECONDS,
    ),
  );
  await scene.set({ label: "" });
  expect(scene.words().label.source).toBe("name");
  expect(scene.cues()).toEqual([[2, 10, "Open"]]);
});

test("tags and priority can be removed", async () => {
  const scene = await editing(
    primWith(['token[] semantics:labels:kind = ["cup"]', 'token accessibility:importance = "high"']),
  );
  await scene.edit({
    kind: "words",
    path: "/A",
    lang: null,
    purposes: [{ purpose: "default", priority: "" }],
    tags: [{ taxonomy: "kind", tags: [] }],
  });
  expect(scene.words()).toMatchObject({ priority: "standard", tags: [] });
});

test("standard priority is written only over another", async () => {
  const scene = await editing(primWith(['token accessibility:size:priority = "urgent"']));
  await scene.set({ priority: "standard" });
  await scene.set({ purpose: "size", priority: "standard" });
  expect(scene.written().map(({ name }) => name)).toEqual(["accessibility:size:priority"]);
});

test("the new text wins over every spelling of its language, and keeps the source's type", async () => {
  const scene = await editing(
    primWith([
      'token accessibility:default:label:lang:FR_CA = "Un"',
      'string accessibility:default:label:lang:fr_ca = "Deux"',
    ]),
  );
  await scene.set({ label: "Trois" }, "fr-CA");
  expect(scene.words("fr-CA").label.text).toBe("Trois");
  expect(scene.written()).toMatchObject([{ typeName: "token" }]);
  await scene.set({ label: "" }, "fr-CA");
  expect(scene.words("fr-CA").label.source).toBe("name");
});

test.each(['token accessibility:default:label = "Old"', "int accessibility:default:label = 3"])(
  "text replaces %s, in the schema's type",
  async (attribute) => {
    const scene = await editing(primWith([attribute]));
    await scene.set({ label: "New" });
    expect(scene.words().label.text).toBe("New");
    expect(scene.written()).toMatchObject([{ typeName: "string" }]);
  },
);

test("the scene's own language edits the untagged text, and others have no fallback in the form", async () => {
  const scene = await editing(
    primWith(
      ['string accessibility:default:label.timeSamples = { 20: "Open" }'],
      `${TEN_SECONDS}; customLayerData = { string language = "en" }`,
    ),
  );
  await scene.set({ label: "Door" }, "en");
  expect(scene.cues()).toEqual([[2, 10, "Open"]]);
  expect([null, "en", "fr"].map((lang) => scene.form(lang).purposes[0].label)).toEqual(["Door", "Door", ""]);
});

test.each([
  [{ purpose: "my size", label: "x" }, null, "edit-name-invalid"],
  [{ purpose: "2nd", label: "x" }, null, "edit-name-invalid"],
  [{ purpose: "", label: "x" }, null, "edit-name-invalid"],
  [{ purpose: "label", label: "x" }, null, "edit-name-invalid"],
  [{ label: "x" }, "français", "edit-language-invalid"],
  [{ priority: "urgent" }, null, "edit-priority-invalid"],
])("%j in %s is refused", async (fields, lang, code) => {
  const scene = await editing(primWith([]));
  await expect(scene.set(fields, lang)).rejects.toMatchObject(refusal(code));
});

test.each(["a-b", "kind:lang:fr"])("%s names no taxonomy or caption instance", async (name) => {
  const scene = await editing(primWith([]));
  const tags = [{ taxonomy: name, tags: ["x"] }];
  await expect(scene.edit({ kind: "words", path: "/A", lang: null, tags })).rejects.toMatchObject(
    refusal("edit-name-invalid"),
  );
  await expect(
    scene.cue("add-cue", { start: 0, end: 1, text: "x" }, { instance: name }),
  ).rejects.toMatchObject(refusal("edit-name-invalid"));
});
