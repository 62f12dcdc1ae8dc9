import { request } from "node:http";
import { expect, test } from "vitest";
import { anchorAssetPath } from "../../../../src/usd/asset-path.ts";
import { commandLine } from "../../command-line.ts";

const textures = (folder) => [
  "../Textures/WOOD.png",
  "../../project/textures/round trip.png",
  `${folder.replaceAll("\\", "/")}/project/textures/absolute.png`,
];

const gif = (text) => `GIF89a${text}`;

const files = {
  "viewer/index.html": "<title>Viewer</title>",
  "viewer/assets/main.js": "export {}",
  "project/sets/room #1.usda": (folder) => `def "Room" (variantSets = "light") {
    asset[] textures = [${textures(folder).map((path) => `@${path}@`)}]
    variantSet "light" = {
      "day" {}
      "night" (references = @./night.usda@</Night>) {}
    }
  }`,
  "project/sets/night.usda": 'def "Night" {}',
  "project/sets/unused.usda": "",
  "project/textures/wood.png": gif("wood"),
  "project/textures/round trip.png": gif("round trip"),
  "project/textures/absolute.png": gif("absolute"),
  "project/notes.txt": "private",
};
const ROOM = "project/sets/room #1.usda";

async function serve(...args) {
  const stagevoice = await commandLine(files);
  const result = await stagevoice(...args);
  const url = new URL(result.stdout);
  return { ...result, stagevoice, url, src: new URL(url.searchParams.get("src") ?? "", url).href };
}

/** Unlike `fetch`, this sends the path and the Host header as they are given. */
function statusOf({ hostname, port }, options) {
  return new Promise((resolve, reject) => {
    request({ hostname, port, ...options }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

test("with no file, it serves the viewer and opens a browser", async () => {
  const { stdout, opened, url } = await serve();
  expect(stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  expect(opened).toEqual([url.href]);
  expect(await (await fetch(url)).text()).toBe("<title>Viewer</title>");
  expect((await fetch(new URL("assets/main.js", url))).headers.get("content-type")).toBe("text/javascript");
});

test("the URL carries the scene, the language and the variants, but no folder above the scene's", async () => {
  const { url, opened } = await serve(
    ROOM,
    "--no-open",
    "--lang",
    "fr_ca",
    "--variant",
    "/Room{light=night}",
  );
  expect([...url.searchParams]).toEqual([
    ["src", "scene/sets/room%20%231.usda"],
    ["lang", "fr-CA"],
    ["variant", "/Room{light=night}"],
  ]);
  expect(opened).toEqual([]);
});

test("each file that the scene names is there when the page asks, in any variant", async () => {
  const { src } = await serve(ROOM);
  const read = async (path) => (await fetch(anchorAssetPath(path, src))).text();
  const root = await (await fetch(src)).text();
  const named = [...root.matchAll(/@(.+?)@/g)].map(([, path]) => read(path));
  expect(await Promise.all(named)).toEqual([
    ...["wood", "round trip", "absolute"].map(gif),
    '#usda 1.0\ndef "Night" {}',
  ]);
});

test("a layer that is found in another letter case still finds its own files", async () => {
  const stagevoice = await commandLine({
    ...files,
    "model.txt": '#usda 1.0\ndef "A" (references = @PROPS/box.usda@</Box>) {}',
    "props/box.usda": 'def "Box" {\nasset[] files = [@lid.png@, @../project/notes.txt@]\n}',
    "props/lid.png": gif("lid"),
  });
  const url = new URL((await stagevoice("model.txt")).stdout);
  for (const name of ["model.txt", "PROPS/box.usda", "PROPS/lid.png"]) {
    expect(await statusOf(url, { path: `/scene/${name}` }), name).toBe(200);
  }
  // It is named, but it is no layer, image or sound.
  expect(await statusOf(url, { path: "/scene/project/notes.txt" })).toBe(404);
});

test("HEAD gives the size, and a scene's file can't run as a page", async () => {
  const { src } = await serve(ROOM);
  const { headers } = await fetch(new URL("night.usda", src), { method: "HEAD" });
  expect([headers.get("content-length"), headers.get("content-security-policy")]).toEqual(["24", "sandbox"]);
});

test("nothing else is served", async () => {
  const { url } = await serve(ROOM);
  const paths = [
    "/scene/sets/unused.usda",
    "/scene/notes.txt",
    "/scene/sets/",
    "/assets",
    "/../project/notes.txt",
    "/assets/..%2f..%2fproject/notes.txt",
    "/%",
  ];
  for (const path of paths) expect(await statusOf(url, { path }), path).toBe(404);
  expect(await statusOf(url, { method: "POST" })).toBe(405);
  expect(await statusOf(url, { headers: { host: `localhost.example:${url.port}` } })).toBe(403);
  expect(await statusOf(url, { headers: { host: `localhost:${url.port}` } })).toBe(200);
});

test("a port in use and an unknown variant fail at once", async () => {
  const { stagevoice, url } = await serve();
  const busy = await stagevoice("--port", url.port);
  expect(busy).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(`${url.port} is in use`),
  });
  const unknown = await stagevoice(ROOM, "--variant", "/Room{light=dusk}");
  expect(unknown).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/day.*night/) });
});

test("two viewers can run at once, though only one can have the usual port", async () => {
  const [first, second] = [await serve(), await serve()];
  expect(first.url.port).not.toBe(second.url.port);
  expect([await statusOf(first.url), await statusOf(second.url)]).toEqual([200, 200]);
});

test("without a browser it keeps serving", async () => {
  const stagevoice = await commandLine(files, { openBrowser: () => Promise.reject(new Error("none")) });
  const { status, stdout, stderr } = await stagevoice();
  expect(stderr).toContain("Open the URL yourself");
  expect([status, (await fetch(stdout)).status]).toEqual([0, 200]);
});
