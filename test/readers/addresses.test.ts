import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { savePackage } from "../../src/authoring/saving/index.ts";
import { openStage as openInBrowser } from "../../src/browser.ts";
import { openStage } from "../../src/node.ts";
import { urlReader } from "../../src/readers/url-reader.ts";
import { StageLoader } from "../../src/three-node.ts";
import { commandLine } from "../cli/command-line.ts";
import { redirect, site } from "./loopback.ts";

const using = (...paths) => `#usda 1.0\n(subLayers = [${paths.map((path) => `@${path}@`)}])`;
const defining = (name) => `#usda 1.0\ndef "${name}" {}`;
const refusal = (response) => response.writeHead(403).end();
const homePage = (response) => response.writeHead(200, { "Content-Type": "text/html" }).end("<html>");
const contentOf = (stage) => [
  ...stage.pseudoRoot.children.map(({ name }) => name).sort(),
  ...stage.diagnostics.map(({ code }) => code),
];

describe.each([
  ["Node's openStage", openStage],
  ["openStage with a list of origins", (url) => openStage(url, { allowedOrigins: [] })],
  ["the browser's openStage", openInBrowser],
  ["StageLoader", async (url) => (await new StageLoader().loadAsync(url)).stage],
])("%s", (_, open) => {
  test.each([
    ["a refusal", refusal],
    ["a home page", homePage],
    ["a stale file", defining("Stale")],
  ])("asks only beside the final URL, though the first has %s", async (_, answer) => {
    const cdn = await site({
      "/v2/s/a.usda?v=2": using("b.usda", "../c.usda", "/d.usda", "gone.usda"),
      "/v2/s/b.usda": defining("B"),
      "/v2/c.usda": defining("C"),
      "/d.usda": defining("D"),
    });
    const home = await site({
      "/latest": redirect(`${cdn.origin}/v2/s/a.usda?v=2`),
      "/b.usda": answer,
      "/gone.usda": answer,
    });
    expect(contentOf(await open(`${home.origin}/latest`))).toEqual(["B", "C", "D", "layer-missing"]);
    expect(home.asked).toEqual(["/latest"]);
  });

  test("follows any layer that has moved, for its references and textures too", async () => {
    const { origin } = await site({
      "/a.usda": using("old/b.usda"),
      "/old/b.usda": redirect("/new/b.usda"),
      "/old/c.usda": defining("Stale"),
      "/new/b.usda": '#usda 1.0\ndef "B" (references = @c.usda@</C>) { asset map = @oak.png@ }',
      "/new/c.usda": defining("C"),
    });
    const stage = await open(`${origin}/a.usda`);
    expect(contentOf(stage)).toEqual(["B"]);
    expect(stage.primAt("/B").attribute("map").get().identifier).toBe(`${origin}/new/oak.png`);
  });

  test("looks beside the final URL of a package for what it lacks", async () => {
    const { origin } = await site({
      "/p.usdz": redirect("/v2/p.usdz"),
      "/v2/p.usdz": zipSync(
        { "a.usda": strToU8(using("b.usda", "c.usda")), "b.usda": strToU8(defining("B")) },
        { level: 0 },
      ),
      "/v2/c.usda": defining("C"),
    });
    expect(contentOf(await open(`${origin}/p.usdz`))).toEqual(["B", "C"]);
  });

  test("stays at the address that signs each download", async () => {
    const { origin } = await site({
      "/a.usda": redirect("/store/1?X-Amz-Signature=1"),
      "/b.usda": redirect("/store/2?X-Amz-Signature=2"),
      "/store/1?X-Amz-Signature=1": using("b.usda"),
      "/store/2?X-Amz-Signature=2": defining("B"),
    });
    expect(contentOf(await open(`${origin}/a.usda`))).toEqual(["B"]);
  });

  test.each([
    ["the file of that very name", defining("Literal"), "Literal"],
    ["an escape, if that file is missing", undefined, "Spaced"],
    ["an escape, if that file is refused", refusal, "Spaced"],
    ["an escape, if a home page comes for that file", homePage, "Spaced"],
  ])("takes oak%%20top.usda for %s", async (_, answer, name) => {
    const { origin } = await site({
      "/my%2520set/a.usda": using("oak%20top.usda"),
      "/my%2520set/oak%2520top.usda": answer,
      "/my%2520set/oak%20top.usda": defining("Spaced"),
    });
    expect(contentOf(await open(`${origin}/my%2520set/a.usda`))).toEqual([name]);
  });
});

test("a scene that has moved is packaged with its own layout", async () => {
  const { origin } = await site({
    "/latest": redirect("/v2/a.usda"),
    "/v2/a.usda": using("parts/b.usda"),
    "/v2/parts/b.usda": defining("B"),
  });
  const reader = urlReader();
  const stage = await openStage(`${origin}/latest`, { reader });
  const { bytes, diagnostics } = await savePackage(stage, reader, { prims: [] });
  expect(diagnostics).toEqual([]);
  expect(Object.keys(unzipSync(bytes)).slice(1)).toEqual(["scene/a.usda", "scene/parts/b.usda"]);
});

test("the command line reads and serves a file with a percent sign in its name", async () => {
  const stagevoice = await commandLine({
    "viewer/index.html": "<title>Viewer</title>",
    "a%20b.usda": "(subLayers = [@oak%20top.usda@, @oak top.usda@])",
    "oak%20top.usda": 'def "Literal" {}',
    "oak top.usda": 'def "Spaced" {}',
  });
  expect((await stagevoice("dump", "a%20b.usda")).stdout).toMatch(/Spaced.*Literal/s);
  const page = new URL((await stagevoice("a%20b.usda")).stdout);
  const served = await openStage(new URL(page.searchParams.get("src"), page));
  expect(contentOf(served)).toEqual(["Literal", "Spaced"]);
});
