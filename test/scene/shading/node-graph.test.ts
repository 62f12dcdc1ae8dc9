import { Blob } from "node:buffer";
import { expect, test } from "vitest";
import { loopTest } from "../../../src/scene/shading/graph/loops.ts";
import { createSceneHost } from "../../../src/worker/host/scene-host.ts";
import { ICON, WOOD } from "../../ui/features/details/graph/wood-scene.ts";
import { pickedLayers } from "../../worker/picked-layers.ts";

async function queriesOf(scene, icon = ICON) {
  const { open, queries } = createSceneHost("https://viewer.example");
  const files = new Map([...pickedLayers({ "scene.usda": scene }), ["icon.svg", new Blob([icon])]]);
  await open({ source: { files, root: "scene.usda" }, lang: "en", units: "metric", variants: [] }, () => {});
  return queries;
}

test("a prim has the graph that it is, is in, or is bound to", async () => {
  const { graphsOf } = await queriesOf(WOOD);
  const found = await Promise.all(
    ["/Wood", "/Wood/Wear/Mix", "/Wood/Grain", "/Table", "/Bare"].map(graphsOf),
  );
  expect(found.map((choices) => choices.map(({ label }) => label.text).join())).toEqual([
    "Wood",
    "Wood",
    "Wood",
    "Wood",
    "",
  ]);
});

test("an object has the graphs of the meshes and subsets that are folded into it", async () => {
  const { graphsOf } = await queriesOf(`${WOOD}
    def Material "Felt" {}
    def Xform "Stool" {
      def Cube "Geom" {
        rel material:binding = </Wood>
        def GeomSubset "Top" { rel material:binding = </Felt> }
      }
    }`);
  expect((await graphsOf("/Stool")).map(({ path }) => path)).toEqual(["/Wood", "/Felt"]);
});

test("a node belongs to the smallest backdrop that holds all of it", async () => {
  const { nodeGraph } = await queriesOf(WOOD.replace("pos = (1.4, 0)", "pos = (1.7, 0)"));
  const { nodes } = await nodeGraph("/Wood");
  const backdropOf = (name) => nodes.find(({ id }) => id === `/Wood/${name}`).backdrop;
  expect(["Reader", "Texture", "Wear/Mix"].map(backdropOf)).toEqual(["/Wood/Grain", "/Wood/All", undefined]);
});

test("icons are the scene's own image files", async () => {
  const { nodeIcon, nodeGraph } = await queriesOf(WOOD);
  expect(await nodeIcon("/Wood/Texture")).toBe(`data:image/svg+xml;base64,${btoa(ICON)}`);
  expect((await nodeGraph("/Wood")).nodes.filter(({ hints }) => hints.hasIcon).map(({ id }) => id)).toEqual([
    "/Wood/Texture",
  ]);
  expect(await (await queriesOf(WOOD, "plain words")).nodeIcon("/Wood/Texture")).toBeNull();
});

test("shaders outside the material are followed, and a pass through a graph is no loop", async () => {
  const { nodeGraph } = await queriesOf(`
    def Material "M" { token outputs:surface.connect = </A.outputs:out> }
    def Shader "A" { float inputs:x.connect = </G.outputs:two> }
    def Shader "B" { float inputs:x.connect = </G.outputs:one> }
    def Shader "Other" {}
    def NodeGraph "G" {
      float inputs:in.connect = </B.outputs:out>
      float outputs:one = 1
      float outputs:two.connect = </G.inputs:in>
    }`);
  const { nodes, links } = await nodeGraph("/M");
  expect(nodes.filter(({ isOutside }) => isOutside).map(({ id }) => id)).toEqual(["/A", "/G", "/B"]);
  expect(links.map(({ isInLoop }) => isInLoop)).toEqual(Array(5).fill(false));
});

test("a connection between two loops is in neither, however long they are", () => {
  const ring = (name) => Array.from({ length: 20_000 }, (_, i) => [name + i, name + ((i + 1) % 20_000)]);
  const isInLoop = loopTest([...ring("a"), ["a5", "b5"], ...ring("b"), ["c", "c"]]);
  expect(
    [
      ["a0", "a1"],
      ["a5", "b5"],
      ["b7", "b8"],
      ["c", "c"],
    ].map(isInLoop),
  ).toEqual([true, false, true, true]);
});
