import { expect, test } from "vitest";
import { auditContextOf, auditStage, nextUndescribed } from "../../../src/authoring/audit/index.ts";
import en from "../../../src/languages/en/audit.ts";
import fr from "../../../src/languages/fr/audit.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const APPLIED = 'apiSchemas = ["AccessibilityAPI:default", "SemanticsCaptionsAPI:default"]';
const label = (text, suffix = "") => `string accessibility:default:label${suffix} = "${text}"`;
const cube = (name, ...lines) => `def Cube "${name}" (${APPLIED}) {\n${lines.join("\n")}\n}\n`;
const captions = (samples, suffix = "") =>
  `string semantics:captions:default${suffix}.timeSamples = { ${samples} }`;

/** A scene with nothing wrong but what is in `body`, which starts on line 6. */
const room = (body, others = {}) =>
  stageOf(
    `(defaultPrim = "Room"; startTimeCode = 0; endTimeCode = 240; customLayerData = { string language = "en" })
    def Xform "Room" (${APPLIED}) {
    ${label("Room")}
    string accessibility:default:description = "A bare room."
    ${body}\n}`,
    others,
  );
const findingsOf = async (body, others, options) =>
  (await auditStage(await room(body, others), options)).findings;
const told = async (body, others) =>
  (await findingsOf(body, others)).map(({ severity, code, path }) => `${severity} ${code} ${path}`);
const only = async (code, body, others) =>
  (await findingsOf(body, others)).filter((found) => found.code === code);

const FAULTS = [
  ["warning label-missing", "Cube_001", []],
  ["info label-missing", "Chair", []],
  ["warning label-unhelpful", "A", [label("Cube.001")]],
  ["info label-too-long", "A", [label("A chair, ".repeat(20))]],
  ["warning priority-invalid", "A", [label("Chair"), 'token accessibility:default:priority = "urgent"']],
  ["warning schema-not-applied", "A", [label("Chair"), 'string accessibility:size:label = "Size"']],
  ["warning schema-not-applied", "A", [label("Chair"), 'token[] semantics:labels:kind = ["seat"]']],
  ["warning attribute-unread", "A", [label("Chair"), 'string accessibility:default:descripton = "Oak."']],
  ["warning attribute-unread", "A", [label("Chair"), "int accessibility:default:description = 1"]],
  ["warning priority-invalid", "A", [label("Chair"), "int accessibility:default:priority = 1"]],
  ["info legacy-form", "A", ['string accessibility:label = "Chair"']],
  [
    "warning static-default-missing",
    "A",
    ['string accessibility:default:label.timeSamples = { 0: "Chair", 24: "Stool" }'],
  ],
  ["warning cue-too-fast", "A", [label("Chair"), captions('0: "It tips over and falls.", 12: ""')]],
  ["warning cue-too-fast", "A", [label("Chair"), captions('0: "椅子がゆっくりと倒れて床に落ちる", 24: ""')]],
  ["warning cue-outside-timeline", "A", [label("Chair"), captions('241: "It falls."')]],
  ["warning cue-outside-timeline", "A", [label("Chair"), captions('-48: "It falls.", 0: ""')]],
];

test.each(FAULTS)("finds only %s, with its place, in both languages", async (found, name, lines) => {
  const body = cube(name, ...lines) + cube("Z", label("Rug"));
  expect(await told(body)).toEqual([`${found} /Room/${name}`]);
  const [[english], [french]] = [
    await findingsOf(body),
    await findingsOf(body, {}, { wordingLang: "fr-CA" }),
  ];
  expect(english).toMatchObject({ layer: "root.usda", line: 6 });
  for (const part of ["message", "why", "fix"]) expect(french[part]).not.toBe(english[part]);
});

test.each([
  ["a priority in capitals", cube("A", label("Chair"), 'token accessibility:default:priority = "HIGH"')],
  ["unlabelled decoration", cube("Dust", 'token accessibility:default:priority = "low"')],
  [
    "what is never seen",
    cube("Ghost", 'token visibility = "invisible"') + cube("Aid", 'token purpose = "guide"'),
  ],
  ["lights and cameras", 'def SphereLight "Key" {}\ndef Camera "Main" {}'],
  [
    "the parts of a labelled object",
    `def Xform "Chair" (${APPLIED}) {\n${label("Chair")}\n${cube("Seat")}${cube("Leg")}}`,
  ],
  [
    "a wrapper of labelled objects",
    `def Xform "Corner" {\n${cube("A", label("Chair"))}${cube("B", label("Lamp"))}}`,
  ],
  [
    "a cue that starts early, or on the last frame",
    cube("A", label("Chair"), captions('-9: "It rocks.", 240: "It comes to rest at last."')),
  ],
  ["an old form beside the shipped one", cube("A", label("Chair"), 'string accessibility:label = "Chair"')],
])("has nothing to say of %s", async (_, body) => {
  expect(await told(body)).toEqual([]);
});

test.each([
  ...["pCube1", "Mesh 23", "Cube 1", "chair_leg_geo", "chair.fbx", "TODO", "???", "Object"].map((text) => [
    text,
    1,
  ]),
  ...["Cube", "Box 2", "Stage", "Apollo 11", "R2-D2", "8", "椅子", "Version 1.100"].map((text) => [text, 0]),
])("the label %s is unhelpful %i times", async (text, count) => {
  expect(await only("label-unhelpful", cube("A", label(text)))).toHaveLength(count);
});

test("a scene's label must be an accessibility label, on a prim that stands for it", async () => {
  const first = async (text) => (await auditStage(await stageOf(text))).findings[0];
  const error = { code: "scene-label-missing", severity: "error" };
  expect(await first('def Cube "A" (displayName = "Dice") {}')).toMatchObject({ ...error, path: "/A" });
  expect(await first(cube("A", label("Dice")) + cube("B", label("Cup")))).toMatchObject({
    ...error,
    message: "The scene has no default prim to hold its label, so it is announced as “Root”.",
  });
});

test("looks into a group that is the whole scene, or that has some labelled parts", async () => {
  const kitchen = (words) =>
    `def Xform "Kitchen" (${APPLIED}) {\n${words}\n${cube("A", label("Sink"))}${cube("Stove")}}`;
  expect(await told(kitchen(label("Kitchen")))).toEqual(["info label-missing /Room/Kitchen/Stove"]);
  const { coverage } = await auditStage(await stageOf(`def Xform "World" {\n${kitchen("")}\n}`));
  expect(coverage).toEqual([{ lang: null, described: 1, total: 2 }]);
});

test("namesakes are one finding, and only among neighbours", async () => {
  const doors = ["A", "B", "C"].map((name) => cube(name, label("Door"))).join("");
  expect((await findingsOf(doors)).map(({ path, message }) => [path, message])).toEqual([
    ["/Room/B", "The label “Door” is also that of its neighbour A, and of 1 more."],
  ]);
  const person = (name) =>
    `def Xform "${name}" (${APPLIED}) {\n${label(name)}\n${cube("Top", label("Head"))}}\n`;
  expect(await told(person("Ann") + person("Bob"))).toEqual([]);
});

test.each(["true", "false"])(
  "copies (instanceable: %s) share a finding, placed in their asset",
  async (flag) => {
    const copies = ["A", "B", "C"].map(
      (name) => `def "${name}" (instanceable = ${flag}; references = @chair.usda@</Chair>) {}`,
    );
    const asset = `\ndef Xform "Chair" {\n${label("Chair")}\ndef Cube "Seat" {}\n}`;
    expect(await findingsOf(copies.join("\n"), { "chair.usda": asset })).toMatchObject([
      {
        code: "schema-not-applied",
        path: "/Room/A",
        layer: "chair.usda",
        line: 3,
        message: expect.stringContaining("2 other copies"),
      },
    ]);
  },
);

test("a run of hurried cues is one finding, at its first", async () => {
  const samples = '0: "Calm.", 96: "It tips over.", 100: "It falls down.", 104: "It lies still."';
  expect(await findingsOf(cube("A", label("Chair"), captions(samples)))).toMatchObject([
    {
      time: 96,
      lang: "en",
      label: "Chair",
      message:
        "The cue “It tips over.” has 3 words and lasts 0.17 s, but needs 0.9 s. The next cue is too fast as well.",
    },
  ]);
});

test("finds the samples that a stronger default hides", async () => {
  const body =
    'def "A" (references = @bell.usda@</Bell>) {\nstring semantics:captions:default = "Silence."\n}';
  const bell = cube("Bell", label("Bell"), captions('0: "It rings."'));
  expect(await only("cues-hidden", body, { "bell.usda": bell })).toMatchObject([
    { path: "/Room/A", layer: "root.usda" },
  ]);
});

test("gives gaps and coverage by language, where a region serves its language", async () => {
  const stage = await room(
    cube(
      "A",
      label("Chair"),
      label("Chaise", ":lang:fr_CA"),
      captions('0: "Up.", 96: "Down."'),
      captions('0: "Haut."', ":lang:fr"),
    ) +
      cube("B", label("Lamp")) +
      cube("Table"),
  );
  const { findings, coverage } = await auditStage(stage, { lang: "de" });
  expect(
    findings.filter(({ lang }) => lang === "fr").map(({ code, path, time }) => [code, path, time]),
  ).toEqual([
    ["translation-missing", "/Room", undefined],
    ["translation-missing", "/Room/B", undefined],
    ["fewer-cues", "/Room/A", 96],
  ]);
  expect(coverage).toEqual([
    { lang: "en", described: 2, total: 3 },
    { lang: "fr", described: 1, total: 3 },
    { lang: "de", described: 0, total: 3 },
  ]);
});

test("the stage's own problems are findings", async () => {
  expect(await findingsOf('def "A" (references = @gone.usda@) {}')).toMatchObject([
    { code: "layer-missing", line: 6, fromStage: true, why: en["stage.why"], fix: en["stage.fix"] },
  ]);
});

test("walks round the undescribed objects, both ways", async () => {
  const subject = auditContextOf(await room(cube("Chair") + cube("B", label("Lamp")) + cube("Table")), "en");
  const next = (from, direction, lang = null) => nextUndescribed(subject, from, lang, direction);
  const froms = [null, "/Room/Chair", "/Room/B", "/Room/Table"];
  expect(froms.map((from) => next(from, 1).path)).toEqual([
    "/Room/Chair",
    "/Room/Table",
    "/Room/Table",
    "/Room/Chair",
  ]);
  expect(froms.map((from) => next(from, -1).path)).toEqual([
    "/Room/Table",
    "/Room/Table",
    "/Room/Chair",
    "/Room/Chair",
  ]);
  expect([next(null, 1, "en").remaining, next(null, 1, "fr")]).toEqual([2, { path: "/Room", remaining: 4 }]);
  expect(nextUndescribed(auditContextOf(await room(""), "en"), null, null, 1)).toBeNull();
});

test("the French catalogue asks for the same values, and spaces its punctuation", () => {
  const valuesIn = (text) => [...new Set(text.match(/(?<=\{)\w+(?=[,}])/g))].sort();
  for (const [key, text] of Object.entries(fr)) {
    if (key !== "report.group") expect(valuesIn(text), key).toEqual(valuesIn(en[key]));
    expect(text, key).not.toMatch(/ [:;?!»]|« /);
  }
});
