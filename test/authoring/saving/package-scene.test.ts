import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { applyDraft, EMPTY_DRAFT } from "../../../src/authoring/edits/index.ts";
import { savePackage } from "../../../src/authoring/saving/index.ts";
import { openStage } from "../../../src/usd/index.ts";
import { diceOf } from "../../differential/dice.ts";
import { folderReader } from "../../usd/assets/folder-reader.ts";
import { bytesOf, fixture } from "../../usd/formats/plain-layer.ts";
import { awkwardScenes } from "./awkward-scenes.ts";
import { awkwardDraft } from "./awkward-text.ts";
import { contentOf } from "./stage-content.ts";

const SCENES = awkwardScenes("/home/ana");
const atHome = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [`/home/ana/${name}`, file]));
const textOf = (bytes) => new TextDecoder().decode(bytes);

/** Saves the scene whose root is the first file, and opens the package with nothing beside it. */
async function save(files, draft = EMPTY_DRAFT) {
  const reader = folderReader(files);
  const before = await openStage(Object.keys(files)[0], { reader });
  await applyDraft(before, draft);
  const { name, bytes, diagnostics } = await savePackage(before, reader, draft);
  const after = await openStage(name, { reader: folderReader({ [name]: bytes }) });
  return { before, after, name, bytes, diagnostics, entries: unzipSync(bytes) };
}

test.each(Object.keys(SCENES))(
  "the scene “%s” is whole in its package, and in a package of that",
  async (scene) => {
    const first = await save(atHome(SCENES[scene]), awkwardDraft(diceOf(1), "/World"));
    expect(first.diagnostics).toEqual([]);
    expect(first.after.diagnostics).toEqual([]);
    expect(await contentOf(first.after)).toEqual(await contentOf(first.before));
    expect(Object.keys(first.entries).join()).not.toContain("ana");

    const second = await save({ [first.name]: first.bytes }, awkwardDraft(diceOf(2), "/World", "more"));
    expect(second.diagnostics).toEqual([]);
    expect(await contentOf(second.after)).toEqual(await contentOf(second.before));
    expect(second.name).not.toBe(first.name);
    expect(Object.entries(second.entries).slice(1).sort()).toEqual(
      Object.entries(first.entries).slice(1).sort(),
    );
  },
);

test("the edits come first, every variant's files follow unchanged, and each starts at a multiple of 64", async () => {
  const { entries, bytes } = await save(atHome(SCENES.variants));
  expect(Object.keys(entries)).toEqual([
    "root.described.edits.usda",
    "scene/shots/root.usda",
    "scene/props/a.usda",
    "scene/props/é _1_.usda",
    "scene/tex/b.png",
    "scene/tex/wood.1001.png",
    "scene/tex/wood.1012.png",
  ]);
  expect(textOf(entries["scene/props/a.usda"])).toBe(SCENES.variants["variants/props/a.usda"]);
  for (const content of Object.values(entries)) expect(Buffer.from(bytes).indexOf(content) % 64).toBe(0);
});

test("a new default replaces the samples of an earlier save, and new samples keep its default", async () => {
  const draftOf = (...attributes) => ({ prims: [{ path: "/World", apiSchemas: [], attributes }] });
  const [a, b] = ["a", "b"].map((name) => ({
    name,
    typeName: "string",
    default: "old",
    timeSamples: [[1, "timed"]],
  }));
  const first = await save(atHome(SCENES.metadata), draftOf(a, b));
  const edits = draftOf(
    { name: "a", typeName: "string", default: "new" },
    { name: "b", typeName: "string", timeSamples: [[2, "new"]] },
  );
  const world = (await save({ [first.name]: first.bytes }, edits)).after.primAt("/World");
  expect([world.get("a", 1), world.get("b"), world.get("b", 1)]).toEqual(["new", "old", "new"]);
});

test("a scene on the web is packaged with its files from other sites", async () => {
  const jpeg = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0);
  const { entries, after, diagnostics } = await save({
    "https://a.example/my%20scene.usda?v=2": `#usda 1.0\ndef "A" (references = @my props/b.usda@</B>) {
      asset far = @https://b.example/x/map.jpg?size=1@ }`,
    "https://a.example/my%20props/b.usda": '#usda 1.0\ndef "B" { int n = 1 }',
    "https://b.example/x/map.jpg?size=1": jpeg,
  });
  expect(diagnostics).toEqual([]);
  expect(Object.keys(entries).slice(1)).toEqual([
    "scene/my scene.usda",
    "scene/my props/b.usda",
    "scene/external/1/map.jpg",
  ]);
  expect(after.primAt("/A").get("n")).toBe(1);
  expect(await after.readAsset(after.primAt("/A").get("far").identifier)).toEqual(jpeg);
});

test("a crate is copied, and files whose new names would collide are told apart", async () => {
  const crate = fixture("regressive.usdc");
  const { entries, after } = await save({
    "root.usda": "#usda 1.0\n(subLayers = [@a.usdc@, @a.usda@, @c.usdc@])",
    "a.usdc": bytesOf('#usda 1.0\ndef "One" {}'),
    "a.usda": '#usda 1.0\ndef "Two" {}',
    "c.usdc": crate,
  });
  expect(entries["scene/c.usdc"]).toEqual(crate);
  expect(after.primAt("/One").primStack[0].layer).toContain("[scene/a-2.usda]");
  expect(after.primAt("/Two").primStack[0].layer).toContain("[scene/a.usda]");
});

test("missing, broken and disallowed files are named, and the rest is saved", async () => {
  const { diagnostics, entries } = await save({
    "root.usda": `#usda 1.0\n(subLayers = [@gone.usda@, @broken.usda@])
      def "A" (delete references = @never.usda@) { asset[] a = [@gone.png@, @t.<UDIM>.png@, @sky.hdr@] }`,
    "broken.usda": "#usda 1.0\ndef {",
    "sky.hdr": "#?RADIANCE",
  });
  expect(diagnostics.map(({ code, message }) => [code, message.split(",")[0]])).toEqual([
    ["package-incomplete", "root.usda uses gone.usda"],
    ["package-incomplete", "root.usda uses broken.usda"],
    ["package-incomplete", "root.usda uses gone.png"],
    ["package-incomplete", "root.usda uses t.<UDIM>.png"],
    ["package-file-kind", "sky.hdr is in the package"],
  ]);
  expect(diagnostics[1].message).toContain("syntax error on line 2");
  expect(Object.keys(entries).slice(1)).toEqual(["scene/root.usda", "scene/sky.hdr"]);
});
