import { expect, test } from "vitest";
import { narrateScene } from "../../../src/worker/scene/narrated-scene.ts";
import { buildTree, PAGE_SIZE } from "../../../src/worker/tree/tree.ts";
import { findRow } from "../../../src/worker/tree/type-ahead.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { crowd } from "../picked-layers.ts";

async function open(text) {
  const stage = await stageOf(text);
  const scene = narrateScene({ stage, lang: "en", units: "metric", refused: [] });
  return {
    tree: (request = {}) => buildTree(scene, request),
    find: (typed, from, labels = new Map()) =>
      findRow(scene, { typed, from, view: { kind: "full", expanded: new Set(["/Crowd"]) }, labels }),
  };
}

const paths = ({ entries }) => entries.map((entry) => entry.path);

test("opens down to the first real choice, and leaves out what isn't there", async () => {
  const { tree } = await open(
    `def "A" { def "B" { def "C" { def "E" {} }\n def "D" {}\n over "O" {} } }\nclass "K" {}`,
  );
  expect(paths(await tree())).toEqual(["/A", "/A/B", "/A/B/C", "/A/B/D"]);
  expect((await tree({ reveal: "/A/B/O" })).revealed).toBe("/A/B");
  expect((await tree({ reveal: "/Nowhere" })).revealed).toBeNull();
});

test("an empty scene has no rows", async () => {
  expect(await (await open("")).tree()).toMatchObject({ entries: [], first: null, last: null });
});

test("shows one page of a long list, with true positions and neighbours", async () => {
  const { entries, last } = await (await open(crowd(250))).tree({ reveal: "/Crowd/Fan_150" });
  expect(entries).toHaveLength(PAGE_SIZE + 3);
  expect(entries[0].next).toBe("/Crowd/Fan_1");
  expect(entries[1]).toMatchObject({ kind: "gap", count: 100, target: "/Crowd/Fan_100" });
  expect(entries[2]).toMatchObject({ position: 101, setSize: 250, previous: "/Crowd/Fan_100" });
  expect(entries.at(-2)).toMatchObject({ position: 200, next: "/Crowd/Fan_201" });
  expect(entries.at(-1)).toMatchObject({ kind: "gap", count: 50 });
  expect(last).toBe("/Crowd/Fan_250");
});

test("a page beyond the end of a shortened list shows its last page", async () => {
  const view = { expanded: new Set(["/Crowd"]), pages: new Map([["/Crowd", 7]]) };
  expect(paths(await (await open(crowd(2))).tree({ view }))).toEqual([
    "/Crowd",
    "/Crowd/Fan_1",
    "/Crowd/Fan_2",
  ]);
});

test.each([
  ["ignores accents and case, on any page", "ELE", "/Crowd", "/Crowd/Last"],
  ["stays on a row that still fits", "fan", "/Crowd/Fan_7", "/Crowd/Fan_7"],
  ["moves on for one letter", "f", "/Crowd/Fan_7", "/Crowd/Fan_8"],
  ["moves on for a repeated letter", "fff", "/Crowd/Fan_7", "/Crowd/Fan_8"],
  ["wraps round", "c", "/Crowd/Last", "/Crowd"],
  ["doesn't look in closed rows", "trunk", "/Crowd", null],
])("type-ahead %s", async (_, typed, from, found) => {
  const { find } = await open(crowd(250, `def "Last" (displayName = "Éléphant") { def "Trunk" {} }`));
  expect(await find(typed, from)).toBe(found);
});

test("type-ahead goes by the label of the viewpoint", async () => {
  const { find } = await open(crowd(3));
  expect(await find("w", "/Crowd", new Map([["/Crowd/Fan_2", { text: "Winner" }]]))).toBe("/Crowd/Fan_2");
});
