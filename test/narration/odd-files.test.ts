import { expect, test } from "vitest";
import { auditStage } from "../../src/authoring/audit/index.ts";
import { createDescriber, describeStage, narrate, toWebVtt } from "../../src/narration/index.ts";
import { displayGroupsOf } from "../../src/narration/outline/outline.ts";
import { editing, TEN_SECONDS } from "../authoring/edits/editing.ts";
import { moved } from "../scene/render-scene/read-render-scene.ts";
import { narrated, primWith } from "./narrated.ts";

async function described(text, lang = "en") {
  const { stage, narration } = await narrated(text, { lang });
  return JSON.parse(JSON.stringify(await describeStage(stage, narration)));
}

const underLamp = (label) => `
  def Cube "Table" { string accessibility:default:label = """${label}""" }
  def Cube "Lamp" { ${moved(0, 2, 0)} }`;

test.each(["__proto__", "constructor", "toString"])(
  "%s is just a name, in an edit and in JSON",
  async (name) => {
    const scene = await editing(`(${TEN_SECONDS})\ndef ${name} "${name}" { def Cube "${name}" {} }`);
    const path = `/${name}`;
    await scene.edit({
      kind: "words",
      path,
      lang: null,
      purposes: [{ purpose: name, label: name }],
      tags: [{ taxonomy: name, tags: [name] }],
    });
    await scene.cue("add-cue", { start: 0, end: 1, text: name }, { path, instance: name });
    const [prim] = JSON.parse(
      JSON.stringify(await describeStage(scene.stage, narrate(scene.stage, name))),
    ).prims;
    expect(prim).toMatchObject({ path, type: name });
    expect([prim.details, prim.captions, prim.tags].flatMap(Object.entries)).toEqual([
      [name, { label: name, description: null, priority: "standard" }],
      [name, { text: name, from: path }],
      [name, [name]],
    ]);
    expect(JSON.stringify([prim, await auditStage(scene.stage, { lang: name })])).not.toMatch(
      /native code|\[object/,
    );
  },
);

test.each(["en", "fr"])("a label is not read as a message, in %s", async (lang) => {
  const label = "L'{count, plural, other {#}} <b>'{'</b> $& x";
  const { prims } = await described(underLamp(label), lang);
  expect(prims[1].generated).toContain(label);
});

test("a very long label is kept whole, but cut short in other objects' sentences", async () => {
  const label = `A${" 1".repeat(50_000)}x`;
  const { prims } = await described(underLamp(label));
  expect(prims[0].label).toBe(label);
  expect(prims[1].generated).toContain(`${label.slice(1, 200)}…`);
});

test("an object in a heap is not said to be on anything", async () => {
  const lastOf = async (count) => {
    const heap = Array.from({ length: count }, (_, i) => `def Cube "Box${i}" { ${moved(0, 2, 0)} }`);
    return (await described(`def Cube "Table" {}\n${heap.join("\n")}`)).prims.at(-1).generated;
  };
  expect(await lastOf(3)).toContain("on the table");
  expect(await lastOf(101)).not.toContain("table");
});

test("no size, distance or time is read out as a string of zeros", async () => {
  const { stage, narration } = await narrated(`(startTimeCode = 0; endTimeCode = 1e300)
    def Cube "Ball" {
      double size = 1e30
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 1e300: (1e35, 0, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }`);
  const { text } = await createDescriber(stage, narration).describe(stage.primAt("/Ball"));
  expect(text).toContain("moves");
  expect(text).not.toMatch(/\d|∞/);
});

test("a cue on an endless timeline still has a timestamp", async () => {
  const caption = 'string semantics:captions:default.timeSamples = { 0: "Go" }';
  const { narration } = await narrated(primWith([caption], "startTimeCode = 0; endTimeCode = 1e300"));
  expect(toWebVtt(narration.cues, () => "A")).toContain("00:00:00.000 --> 277777:46:40.000");
});

test("display groups nest only so deep", async () => {
  const { stage } = await narrated(primWith([`uniform token ui:displayGroup = "${"a:".repeat(10_000)}"`]));
  expect(displayGroupsOf(stage.primAt("/A"))).toHaveLength(32);
});
