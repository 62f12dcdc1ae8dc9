import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, expect, test, vi } from "vitest";
import * as browser from "../../src/browser.ts";
import * as node from "../../src/node.ts";
import { memoryReader } from "../usd/memory-stage.ts";
import { folderOf, serve } from "./scene-folder.ts";

const referring = (asset) => `#usda 1.0\ndef "A" (references = @${asset}@</B>) {}`;
const files = { "a.usda": referring("b.usda"), "b.usda": '#usda 1.0\ndef "B" { int x = 3 }' };
const xOf = (stage) => stage.primAt("/A").get("x");

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["a path", (folder) => join(folder, "a.usda")],
  ["a file URL", (folder) => pathToFileURL(join(folder, "a.usda"))],
  ["a file URL as text", (folder) => pathToFileURL(join(folder, "a.usda")).href],
  ["an HTTP URL", async (folder) => `${await serve(folder)}a.usda`],
])("Node opens %s", async (_, sourceIn) => {
  expect(xOf(await node.openStage(await sourceIn(await folderOf(files))))).toBe(3);
});

test("in Node, a scene on the web can't read the disk, nor one on the disk the web", async () => {
  const folder = await folderOf(files);
  const site = await serve(folder);
  await writeFile(join(folder, "web.usda"), referring(pathToFileURL(join(folder, "b.usda"))));
  await writeFile(join(folder, "disk.usda"), referring(`${site}b.usda`));
  for (const source of [`${site}web.usda`, join(folder, "disk.usda")]) {
    const stage = await node.openStage(source);
    expect([xOf(stage), stage.diagnostics.map(({ code }) => code)]).toEqual([
      undefined,
      ["layer-unreadable"],
    ]);
  }
});

test.each([
  ["document", "baseURI"],
  ["location", "href"],
])("a browser opens a URL relative to %s.%s", async (global, key) => {
  vi.stubGlobal(global, { [key]: `${await serve(await folderOf(files))}index.html` });
  expect(xOf(await browser.openStage("a.usda"))).toBe(3);
});

test.each([
  ["a missing file", async () => join(await folderOf({}), "a.usda"), "file-missing"],
  ["a missing URL", async () => `${await serve(await folderOf({}))}a.usda`, "file-missing"],
  ["a file URL that is no path", () => "file:///a%2Fb.usda", "file-unreadable"],
])("Node rejects %s with a UsdError", async (_, source, code) => {
  const error = await node.openStage(await source()).catch((error) => error);
  expect(error).toBeInstanceOf(node.UsdError);
  expect(error.diagnostic.code).toBe(code);
});

test.each(Object.entries({ node, browser }))(
  "the %s entry takes a reader, and exports little",
  async (_, entry) => {
    expect(xOf(await entry.openStage("a.usda", { reader: memoryReader(files) }))).toBe(3);
    expect(Object.keys(entry).sort()).toEqual([
      "AssetPath",
      "DEFAULT_LIMITS",
      "UsdError",
      "ask",
      "auditStage",
      "describeStage",
      "narrate",
      "openStage",
    ]);
  },
);

test("a program's mistakes are named", async () => {
  const bytes = new TextEncoder().encode(files["b.usda"]);
  for (const { openStage } of [node, browser])
    await expect(openStage(bytes)).rejects.toThrow("takes a path or a URL");
  const stage = await node.openStage(join(await folderOf(files), "a.usda"));
  expect(() => node.narrate(stage)).toThrow("needs a language tag");
});
