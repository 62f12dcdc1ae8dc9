import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { auditStage } from "../src/authoring/audit/index.ts";
import { narrate } from "../src/narration/index.ts";
import { openStage } from "../src/usd/index.ts";
import { memoryReader } from "./usd/memory-stage.ts";

const WORDS_PER_SECOND = 150 / 60;

const folder = new URL("../public/sample/", import.meta.url);
const files = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))]),
);

async function openSample(variants = []) {
  const stage = await openStage("lighthouse.usda", { reader: memoryReader(files), variants });
  return { stage, prims: [...stage.traverse()], en: narrate(stage, "en"), fr: narrate(stage, "fr") };
}

const { stage, prims, en, fr } = await openSample();
const languages = Object.entries({ en, fr });

test("opens with nothing to report, as twenty seconds in two languages", () => {
  expect([...stage.diagnostics, ...en.diagnostics, ...fr.diagnostics]).toEqual([]);
  expect(en.timeline).toEqual({ start: 0, end: 480, timeCodesPerSecond: 24 });
  expect(en.scene.languages).toEqual(["en", "fr"]);
  expect([en.scene.label.text, fr.scene.label.text]).toEqual(["The Way Home", "Le retour au port"]);
});

test.each(languages)("every row has an authored label in %s", (lang, narration) => {
  const wanting = prims.filter((prim) => {
    const label = narration.label(prim);
    return label.source !== "accessibility" || label.lang !== lang;
  });
  expect(wanting.map(({ path }) => path)).toEqual([]);
});

test.each(languages)("at least fifteen objects are described, all in %s", (lang, narration) => {
  const words = prims.map((prim) => narration.words(prim));
  const descriptions = words.flatMap(({ description }) => description ?? []);
  const details = words
    .flatMap(({ details }) => details)
    .flatMap((detail) => [detail.label, detail.description]);
  expect(descriptions.length).toBeGreaterThanOrEqual(15);
  expect(details).not.toEqual([]);
  expect([...descriptions, ...details].filter((text) => text.lang !== lang)).toEqual([]);
});

test("every tag has a French counterpart", () => {
  const tags = (narration, prim) => narration.words(prim).tags.flatMap(({ tags }) => tags);
  const all = (narration) => new Set(prims.flatMap((prim) => tags(narration, prim)));
  expect(prims.map((prim) => tags(fr, prim).length)).toEqual(prims.map((prim) => tags(en, prim).length));
  expect([...all(fr)].filter((tag) => all(en).has(tag))).toEqual(["animal"]);
});

test("both languages tell the story at the same moments, from first to last", () => {
  const moments = ({ cues }) => cues.map(({ path, start, end }) => ({ path, start, end }));
  expect(moments(fr)).toEqual(moments(en));
  expect(en.cues.map(({ start }) => start)).toEqual([0, 4, 8, 12, 16]);
});

test.each(languages)("each cue in %s can be said before the next begins", (lang, { cues }) => {
  for (const cue of cues) {
    expect(cue.lang).toBe(lang);
    expect(cue.text.split(/\s+/).length / WORDS_PER_SECOND, cue.text).toBeLessThan(cue.end - cue.start);
  }
});

test("winter changes the island's words and its look", async () => {
  const island = "/Story/Island";
  const winter = await openSample([{ path: island, set: "season", variant: "winter" }]);
  const seen = ({ stage, en, fr }) => [
    ...[en, fr].map((narration) => narration.staticDescription(stage.primAt(island)).text),
    ...stage.primAt(`${island}/Meadow`).relationship("material:binding").targets,
  ];
  expect(seen({ stage, en, fr })).toEqual([
    expect.stringContaining("grass"),
    expect.stringContaining("herbe"),
    "/Story/Materials/Grass",
  ]);
  expect(seen(winter)).toEqual([
    expect.stringContaining("snow"),
    expect.stringContaining("neige"),
    "/Story/Materials/Snow",
  ]);
});

test.each(en.scene.languages)("passes the audit in %s, in every variant", async (lang) => {
  const choices = prims.flatMap(({ path, variantSets }) =>
    variantSets.flatMap(({ name, variants }) => variants.map((variant) => ({ path, set: name, variant }))),
  );
  expect(choices.length).toBeGreaterThan(1);
  for (const choice of choices) {
    const { findings, coverage } = await auditStage((await openSample([choice])).stage, { lang });
    expect(findings).toEqual([]);
    expect(coverage.map(({ described, total }) => described / total)).toEqual([1, 1]);
  }
});

test("every bound material and texture is there", async () => {
  const bound = prims.flatMap((prim) => prim.relationship("material:binding")?.targets ?? []);
  expect(new Set(bound.map((path) => stage.primAt(path)?.typeName))).toEqual(new Set(["Material"]));
  const { identifier } = stage.primAt("/Story/Materials/Dusk/Image").get("inputs:file");
  expect(new TextDecoder().decode((await stage.readAsset(identifier)).subarray(1, 4))).toBe("PNG");
});
