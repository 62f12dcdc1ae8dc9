import { expect, test } from "vitest";
import { createRenderSceneSource, transferablesOf } from "../../../src/scene/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { material, moved, readRenderScene, TRIANGLE } from "./read-render-scene.ts";

test("instances share geometry and surfaces, and keep their own paths and places", async () => {
  const instance = (name, x) =>
    `def Xform "${name}" (instanceable = true\n references = </P>) {${moved(x, 0, 0)}}\n`;
  const { items, geometries, surfaces } = await readRenderScene(`class Xform "P" {
    ${material("float inputs:metallic = 1").replace("</M/", "</P/M/")}
    def Mesh "Body" {${TRIANGLE} rel material:binding = </P/M> }
  }\n${instance("A", 1)}${instance("B", 2)}`);
  expect(items.map(({ path, places }) => `${path} ${places}`)).toEqual(["/A/Body 1,0,0", "/B/Body 2,0,0"]);
  expect(geometries).toHaveLength(1);
  expect(surfaces).toMatchObject([{ metallic: { value: [1] } }]);
});

test("a batch ends when its time is up, and the next goes on from there", async () => {
  let clock = 0;
  const source = createRenderSceneSource(
    await stageOf('def Cube "A" {}\ndef Cube "B" {}'),
    () => (clock += 1000),
  );
  await source.begin(0);
  expect(await source.nextBatch()).toMatchObject({
    items: [{ path: "/A" }],
    geometries: [{}],
    isLast: false,
  });
  expect(await source.nextBatch()).toMatchObject({ items: [{ path: "/B", geometry: 0 }], geometries: [] });
  expect(await source.nextBatch()).toMatchObject({ items: [], isLast: true });
});

test("giving a result's buffers away takes nothing from the stage", async () => {
  const stage = await stageOf(`def Mesh "A" {${TRIANGLE} uniform token subdivisionScheme = "none" }`, {
    "a.png": new Uint8Array([1, 2, 3]),
  });
  const source = createRenderSceneSource(stage, () => 0);
  for (const _ of ["first", "again"]) {
    await source.begin(0);
    const result = [await source.nextBatch(), await source.readTexture("a.png")];
    const [batch, file] = structuredClone(result, { transfer: transferablesOf(result) });
    expect(result[0].geometries[0].positions).toHaveLength(0);
    expect([...batch.geometries[0].positions]).toEqual([0, 0, 0, 1, 0, 0, 0, 1, 0]);
    expect([...file.bytes]).toEqual([1, 2, 3]);
  }
});
