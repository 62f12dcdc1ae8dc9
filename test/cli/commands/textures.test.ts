import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { writeUsdz } from "../../../src/authoring/saving/write-usdz.ts";
import { openStage } from "../../../src/usd/index.ts";
import { pickedReader } from "../../../src/worker/sources/picked-reader.ts";
import { commandLine } from "../command-line.ts";

const RED = encode({ width: 1, height: 1, channels: 3, data: Uint8Array.of(255, 0, 0) });

const poster = (path) => `(\nendTimeCode = 48\n)
def Mesh "Poster" {
  int[] faceVertexCounts = [3]
  int[] faceVertexIndices = [0, 1, 2]
  point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]
  texCoord2f[] primvars:st = [(0, 0), (0.9, 0), (0, 0.9)] (interpolation = "vertex")
  rel material:binding = </Poster/M>
  def Material "M" {
    token outputs:mdl:surface.connect = </Poster/M/S.outputs:out>
    def Shader "S" {
      asset info:mdl:sourceAsset = @OmniPBR.mdl@
      asset inputs:diffuse_texture = @${path}@
    }
  }
}\n`;

const layerOf = (path) => new TextEncoder().encode(`#usda 1.0\n${poster(path)}`);
const packaged = (path, ...names) =>
  writeUsdz(new Map([["m.usda", layerOf(path)], ...names.map((name) => [name, RED])]));
const textureCodes = (problems) =>
  problems.map(({ code }) => code).filter((code) => code.startsWith("texture-"));

async function described(stagevoice, file) {
  const { scene, diagnostics } = JSON.parse((await stagevoice("describe", file, "--json")).stdout);
  return { isRed: /\bred\b/.test(scene.generated), codes: textureCodes(diagnostics) };
}

test.each([
  ["c.png", { "c.png": RED }, []],
  ["c.png", {}, ["texture-missing"]],
  ["c.png", { "c.png": "not an image" }, ["texture-unreadable"]],
  ["c.<UDIM>.png", { "c.1001.png": RED }, []],
  ["c.<UDIM>.png", {}, ["texture-missing"]],
])("describe and check report on %s, case %#", async (path, files, codes) => {
  const stagevoice = await commandLine({ "a.usda": poster(path), ...files });
  expect(await described(stagevoice, "a.usda")).toEqual({ isRed: codes.length === 0, codes });
  expect(textureCodes(JSON.parse((await stagevoice("check", "a.usda", "--json")).stdout).findings)).toEqual(
    codes,
  );
});

test.each([
  ["../images/c.png", "0/c.png"],
  ["C:\\Users\\me\\C.PNG", "0/c.png"],
  ["/no/such/folder/c.<UDIM>.png", "0/c.1001.png"],
])("%s is found as %s, and a saved package has the right path", async (path, name) => {
  const stagevoice = await commandLine({
    "a.usdz": packaged(path, name),
    "a.vtt": "WEBVTT\n\n00:00.000 --> 00:01.000\nHello\n",
  });
  expect(await described(stagevoice, "a.usdz")).toEqual({ isRed: true, codes: ["texture-misplaced"] });
  await stagevoice("annotate", "a.usdz", "--vtt", "a.vtt", "--prim", "/Poster", "-o", "b.usdz");
  expect(await described(stagevoice, "b.usdz")).toEqual({ isRed: true, codes: [] });
});

test("no guess is made between two files of one name", async () => {
  const stagevoice = await commandLine({ "a.usdz": packaged("x/c.png", "0/c.png", "1/c.png") });
  expect(await described(stagevoice, "a.usdz")).toEqual({ isRed: false, codes: ["texture-missing"] });
});

test("a picked folder is searched too", async () => {
  const files = new Map([
    ["m/a.usda", new Blob([layerOf("D:/maps/c.png")])],
    ["m/maps/c.png", new Blob([RED])],
  ]);
  const stage = await openStage("m/a.usda", { reader: pickedReader(files) });
  expect(await stage.readAsset("D:/maps/c.png")).toEqual(RED);
});

test("text that only we forgive is rewritten for a package", async () => {
  const stagevoice = await commandLine({
    "a.usda": 'def Xform "W" { def Cube "Box" {} }',
    "a.vtt": "WEBVTT\n\n00:00.000 --> 00:01.000\nHello\n",
  });
  await stagevoice("annotate", "a.usda", "--vtt", "a.vtt", "--prim", "/W", "-o", "b.usdz");
  expect(await readFile(join(stagevoice.folder, "b.usdz"), "latin1")).toMatch(/def Cube "Box"\s*\{\s*\}\n\}/);
});

test("describe gives the file's credits", async () => {
  const stagevoice = await commandLine({
    "a.usda": '(customLayerData = { string author = "A. Maker" })\ndef Cube "Box" {}',
  });
  expect((await stagevoice("describe", "a.usda")).stdout).toContain("\nAuthor: A. Maker\n");
  expect(JSON.parse((await stagevoice("describe", "a.usda", "--json")).stdout).scene.credits.author).toBe(
    "A. Maker",
  );
});
