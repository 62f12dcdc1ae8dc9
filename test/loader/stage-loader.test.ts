import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { PNG } from "pngjs";
import { Box3, Loader, LoadingManager, Raycaster, Scene, Vector3 } from "three";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import * as browser from "../../src/three.ts";
import * as node from "../../src/three-node.ts";
import { folderOf, serve } from "../library/scene-folder.ts";
import { material, rounded } from "../scene/render-scene/read-render-scene.ts";

const { StageLoader } = node;
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const parse = (text, loader = new StageLoader()) =>
  loader.parseAsync(new TextEncoder().encode(`#usda 1.0\n${text}`));
const reachOf = ({ scene }) => rounded(new Box3().setFromObject(scene).max.toArray());
const hitAt = ({ scene }, x, y) =>
  new Raycaster(new Vector3(x, y, 50), new Vector3(0, 0, -1)).intersectObject(scene)[0];

const PARTS = {
  "a.usda": '#usda 1.0\ndef "A" (references = @b.usda@</B>) {}',
  "b.usda": '#usda 1.0\ndef Cube "B" { double size = 4 }',
};

afterEach(() => vi.unstubAllGlobals());

test.each(Object.entries({ node, browser }))("the %s entry exports one three.js loader", (_, entry) => {
  expect(Object.keys(entry)).toEqual(["StageLoader"]);
  expect(new entry.StageLoader()).toBeInstanceOf(Loader);
});

test.each([
  ["a bare binary .usd", "crate.usd"],
  ["a usdz with a crate inside", "crate.usdz"],
])("%s loads, with Y up", async (_, name) => {
  expect(await readFile(fixture(name), "latin1")).toContain("PXR-USDC");
  const loaded = await new StageLoader().loadAsync(fixture(name));
  expect([reachOf(loaded), loaded.diagnostics]).toEqual([[2, 3, 0], []]);
  expect(loaded.scene.rotation.x).toBe(0);
});

test("an animated, skinned usdz deforms before setTime returns", async () => {
  const loaded = await new StageLoader().loadAsync(fileURLToPath(fixture("arm.usdz")));
  expect(loaded.timeline).toEqual({ start: 0, end: 10, timeCodesPerSecond: 24 });
  expect([reachOf(loaded), hitAt(loaded, 0.5, 1.5)]).toEqual([[1, 1, 0], undefined]);
  loaded.setTime(5);
  expect(reachOf(loaded)).toEqual([1, 2, 0]);
  expect(loaded.identify(hitAt(loaded, 0.5, 1.5))).toEqual({ path: "/Arm/Skin" });
  loaded.setTime(10);
  expect([reachOf(loaded), loaded.diagnostics]).toEqual([[2, 3, 0], []]);
  expect(() => loaded.setTime(Number.NaN)).toThrow("needs a time code");
});

test("the scene has the stage's lights, and none is invented", async () => {
  const lightsOf = ({ scene }) => scene.getObjectsByProperty("isLight", true).map(({ type }) => type);
  expect(lightsOf(await parse('def Cube "A" {}\ndef DistantLight "Sun" {}'))).toEqual(["DirectionalLight"]);
  expect(lightsOf(await parse('def Cube "A" {}'))).toEqual([]);
});

test.each(["a.1002.png", "a.<UDIM>.png"])(
  "in Node %s is left out, and not called damaged or missing",
  async (file) => {
    const image = `def Shader "Image" { uniform token info:id = "UsdUVTexture"\n asset inputs:file = @${file}@ }`;
    const folder = await folderOf({
      "a.1002.png": PNG.sync.write(new PNG({ width: 1, height: 1 })),
      "a.usda": `#usda 1.0\n${material("color3f inputs:diffuseColor.connect = </M/Image.outputs:rgb>", image)}
      def Cube "A" { rel material:binding = </M> }`,
    });
    const loaded = await new StageLoader().loadAsync(`${folder}/a.usda`);
    expect([reachOf(loaded), loaded.diagnostics.map(({ code }) => code)]).toEqual([
      [1, 1, 1],
      ["texture-skipped"],
    ]);
  },
);

test("variants are chosen by options", async () => {
  const loader = new StageLoader().setOptions({ variants: [{ path: "/A", set: "size", variant: "big" }] });
  const text = 'def Cube "A" (variantSets = "size") { variantSet "size" = { "big" { double size = 8 } } }';
  expect(reachOf(await parse(text, loader))).toEqual([4, 4, 4]);
});

test("parsed bytes read other files only from a folder that is given", async () => {
  const bytes = new TextEncoder().encode(PARTS["a.usda"]);
  const folder = await folderOf(PARTS);
  const loaded = await new Promise((resolve) => new StageLoader().parse(bytes.buffer, folder, resolve));
  expect(reachOf(loaded)).toEqual([2, 2, 2]);
  const { diagnostics } = await parse(`def "A" (references = @${folder}/b.usda@</B>) {}`);
  expect(diagnostics.map(({ code }) => code)).toEqual(["layer-missing"]);
});

test("the manager follows a load, and its URL modifier sees each file as the page would name it", async () => {
  const site = await serve(await folderOf(PARTS));
  vi.stubGlobal("document", { baseURI: `${site}index.html` });
  const events = [];
  const manager = new LoadingManager().setURLModifier((url) => {
    events.push(url);
    return url.replace("models/", "");
  });
  const onProgress = vi.fn();
  await new Promise((resolve) => {
    manager.onLoad = resolve;
    const onLoad = (loaded) => events.push(reachOf(loaded));
    new browser.StageLoader(manager).setPath("models/").load("a.usda", onLoad, onProgress);
  });
  expect(events).toEqual(["models/a.usda", "models/b.usda", [2, 2, 2]]);
  expect(onProgress.mock.lastCall[0]).toMatchObject({ loaded: 2, total: 2 });
});

test("a missing file fails with its cause, and the manager hears of it", async () => {
  const onError = vi.fn();
  const url = `${await serve(await folderOf({}))}a.usda`;
  const loading = new StageLoader(new LoadingManager(undefined, undefined, onError)).loadAsync(url);
  await expect(loading).rejects.toMatchObject({ diagnostic: { code: "file-missing" } });
  expect(onError.mock.calls).toEqual([[url]]);
});

test("request headers go only to the scene's own server", async () => {
  const heard = [];
  const listen = async (text) => {
    const server = createServer(({ headers }, response) => {
      heard.push(headers["x-pass"]);
      response.end(text);
    }).listen(0, "127.0.0.1");
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, "listening");
    return `http://127.0.0.1:${server.address().port}/a.usda`;
  };
  const own = await listen(PARTS["a.usda"].replace("b.usda", await listen(PARTS["b.usda"])));
  await new StageLoader().setRequestHeader({ "x-pass": "word" }).loadAsync(own);
  expect(heard).toEqual(["word", undefined]);
});

test("abort ends the loads under way, and not later ones", async () => {
  const loader = new StageLoader().setPath(await serve(await folderOf(PARTS)));
  const loading = loader.loadAsync("a.usda");
  loader.abort();
  await expect(loading).rejects.toMatchObject({ name: "AbortError" });
  expect(reachOf(await loader.loadAsync("a.usda"))).toEqual([2, 2, 2]);
});

test("dispose takes the scene away, and a late setTime makes nothing new", async () => {
  const loaded = await new StageLoader().loadAsync(fixture("arm.usdz"));
  const world = new Scene().add(loaded.scene);
  loaded.dispose();
  loaded.setTime(10);
  expect([world.children, loaded.scene.getObjectsByProperty("isMesh", true)]).toEqual([[], []]);
});
