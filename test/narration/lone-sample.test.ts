import { expect, test } from "vitest";
import { auditStage } from "../../src/authoring/audit/index.ts";
import { applyEdit, draftLayer, EMPTY_DRAFT } from "../../src/authoring/edits/index.ts";
import { ownCues } from "../../src/authoring/edits/own-cues.ts";
import { narrate } from "../../src/narration/index.ts";
import { narrated, primWith } from "./narrated.ts";

const LABEL = "string accessibility:default:label";
const scene = (...attributes) => narrated(primWith(attributes, "startTimeCode = 1\nendTimeCode = 49"));

test.each([
  [[`${LABEL}.timeSamples = { 1: "Cart" }`], 0],
  [[`${LABEL}.timeSamples = { 0: "Cart" }`], 0],
  [[`${LABEL}.timeSamples = { 2: "Cart" }`], 1],
  [[`${LABEL} = "Wagon"`, `${LABEL}.timeSamples = { 1: "Cart" }`], 1],
  [['string semantics:captions:default.timeSamples = { 1: "It rolls." }'], 1],
])("%j makes %i cues, for the listener and in the editor", async (attributes, count) => {
  const { stage, narration } = await scene(...attributes);
  expect(narration.cues).toHaveLength(count);
  expect(ownCues(stage.primAt("/A"), null, narration)).toHaveLength(count);
});

test("a lone sample is a static description, which the audit accepts", async () => {
  const { stage, narration } = await scene(
    'string accessibility:default:description.timeSamples = { 1: "A cart." }',
  );
  expect(narration.staticDescription(stage.primAt("/A")).text).toBe("A cart.");
  expect((await auditStage(stage)).findings.map(({ code }) => code)).not.toContain("static-default-missing");
});

test("adding a cue keeps the lone sample as the static text", async () => {
  const { stage } = await scene(`${LABEL}.timeSamples = { 1: "Cart" }`);
  const track = { path: "/A", kind: "label", instance: "default", lang: null };
  const edit = { kind: "add-cue", track, start: 1, end: 1.5, text: "Wreck" };
  await stage.setOverrides(draftLayer(applyEdit(stage, EMPTY_DRAFT, edit)));
  const narration = narrate(stage, "en");
  expect(narration.label(stage.primAt("/A")).text).toBe("Cart");
  expect(narration.cues.map(({ text }) => text)).toEqual(["Wreck"]);
});
