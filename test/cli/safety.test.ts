import { readFile, rm, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { addLimit } from "../../src/cli/input/arguments.ts";
import { VIEWER_POLICY } from "../../src/cli/site/policy.ts";
import { commandLine } from "./command-line.ts";

const BASICS = {
  "viewer/index.html": await readFile(new URL("../../index.html", import.meta.url)),
  "viewer/assets/worker.js": "export {}",
  "cues.vtt": "WEBVTT\n\n00:00.000 --> 00:01.000\nHi\n",
};
const ANNOTATE = ["--vtt", "cues.vtt", "--prim", "/A", "-o", "out.usdz"];
const commandsFor = (file) => [
  [file, "--port", "0"],
  ...["describe", "captions", "dump", "check"].map((command) => [command, file]),
  ["annotate", file, ...ANNOTATE],
  ["publish", file, "-o", "site"],
];

test("standard input is said not to be read", async () => {
  const stagevoice = await commandLine(BASICS);
  expect(await stagevoice("describe", "-")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("standard input is not read"),
  });
});

describe("--limit", () => {
  test.each(commandsFor("a.usda").map((args) => [args]))("%j says how to raise a limit", async (args) => {
    const stagevoice = await commandLine({ ...BASICS, "a.usda": 'def "A" {}' });
    expect(await stagevoice(...args, "--limit", "fileSize=10", "--limit", "prims=9")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /^a\.usda: error: It is larger than 10 bytes.*--limit fileSize=NUMBER, with a number above 10\.\n$/,
      ),
    });
    expect((await stagevoice(...args, "--limit", "fileSize=1KiB")).status).toBeLessThan(2);
  });

  test("values have units and separators", () => {
    const texts = ["fileSize=1.5GiB", "prims=2,000,000", "cues=1e6", "depth=none"];
    expect(texts.reduce((limits, text) => addLimit(text, limits), {})).toEqual({
      fileSize: 1.5 * 2 ** 30,
      prims: 2e6,
      cues: 1e6,
      depth: Infinity,
    });
  });

  test.each(["prims", "prims=0", "prims=-1", "prims=2MB", "size=1", "__proto__=1"])(
    "%s is refused",
    (text) => {
      expect(() => addLimit(text)).toThrow(/^(Give|Write)/);
    },
  );

  test("the viewer gets it in its page, for that scene, and never in its address", async () => {
    const stagevoice = await commandLine({ ...BASICS, "a.usda": 'def "A" {}' });
    const attributes = 'data-limits="prims=9" data-limits-for="scene/a.usda"';
    const { stdout } = await stagevoice("a.usda", "--port", "0", "--limit", "prims=9");
    expect(new URL(stdout).search).toBe("?src=scene/a.usda");
    expect(await (await fetch(stdout)).text()).toContain(attributes);
    await stagevoice("publish", "a.usda", "-o", "site", "--limit", "prims=9");
    expect(await readFile(join(stagevoice.folder, "site/index.html"), "utf8")).toContain(attributes);
  });
});

describe("control characters", () => {
  const TEXT = "a\x1b[2Jb\x9bc\u202ed\u2067e\x07";
  const FILE = "n\x9b\u202e.usda";
  const scene = `(startTimeCode = 0; endTimeCode = 48)
    def Cube "A" (references = @lost\x9b\u202e.usda@) {
      string accessibility:default:label = "${TEXT}\\r!"
      string semantics:captions:default.timeSamples = { 0: "${TEXT}" }
    }`;
  const others = [
    ...["describe", "dump", "check"].map((command) => [command, FILE, "--json"]),
    ["captions", FILE, "--format", "json"],
    ["describe", TEXT],
    ["describe", FILE, `--${TEXT}`],
    ["describe", FILE, "--variant", `/A{v=${TEXT}}`],
    ["publish", FILE, "-o", "s\x9b\u202e"],
  ];

  test.each([...commandsFor(FILE), ...others].map((args, i) => [i, args]))(
    "command %i prints none",
    async (_, args) => {
      const { stdout, stderr } = await (await commandLine({ ...BASICS, [FILE]: scene }))(...args);
      expect(stdout + stderr).not.toMatch(
        /^$|[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]|\n +at |unexpectedly/u,
      );
    },
  );

  test("JSON keeps the text, and WebVTT its direction", async () => {
    const stagevoice = await commandLine({ [FILE]: scene });
    const { stdout } = await stagevoice("captions", FILE, "--format", "json");
    expect(JSON.parse(stdout).cues[0].text).toBe(TEXT);
    expect((await stagevoice("captions", FILE)).stdout).toContain("c&#x202e;d&#x2067;e");
  });
});

describe("files that are not the scene's to give", () => {
  const PRIVATE = {
    "room/key.png": "SECRET=1",
    "room/key.usd": "# SECRET=1\n",
    "room/drawing.svg": "<svg>SECRET</svg>",
    "room/letters.zip": zipSync({ "a.txt": strToU8("SECRET") }, { level: 0 }),
  };
  const REFUSED = [
    "key.png",
    "key.usd",
    "drawing.svg",
    "letters.zip",
    "link.png",
    "door/photo.png",
    "link.usd",
  ];

  async function room() {
    const stagevoice = await commandLine({
      ...BASICS,
      ...PRIVATE,
      "room/a.usda": `(subLayers = [@key.usd@, @link.usd@, @bare.txt@])
        def "A" { asset[] files = [${[...REFUSED, "own.png", "alias.png"].map((name) => `@${name}@`)}] }`,
      "room/bare.txt": 'def "Bare" {}',
      "room/own.png": "GIF89a own",
      "home/photo.png": "GIF89a SECRET",
      "home/plan.usda": 'def "SECRET" {}',
    });
    const at = (path) => join(stagevoice.folder, path);
    const links = {
      "link.png": "home/photo.png",
      "link.usd": "home/plan.usda",
      door: "home",
      "alias.png": "room/own.png",
    };
    for (const [name, target] of Object.entries(links)) await symlink(at(target), at(`room/${name}`));
    async function serve(...options) {
      const { stdout, stderr } = await stagevoice("room/a.usda", "--port", "0", ...options);
      const get = (path) => fetch(new URL(path, stdout));
      return { get, stderr, statusOf: async (name) => (await get(`scene/${name}`)).status };
    }
    return { stagevoice, at, serve };
  }

  test("the server refuses them, and says so", async () => {
    const { statusOf, stderr } = await (await room()).serve();
    for (const name of REFUSED) {
      expect(await statusOf(name), name).toBe(404);
      expect(stderr).toContain(name);
    }
    for (const name of ["a.usda", "bare.txt", "own.png", "alias.png"])
      expect(await statusOf(name), name).toBe(200);
  });

  test("--follow-links lets a link through, but nothing else", async () => {
    const { statusOf } = await (await room()).serve("--follow-links");
    expect([await statusOf("link.png"), await statusOf("key.png")]).toEqual([200, 404]);
  });

  test("a file that is replaced while the server runs is judged again", async () => {
    const { at, serve } = await room();
    const { statusOf } = await serve();
    await writeFile(at("room/own.png"), "SECRET");
    expect(await statusOf("own.png")).toBe(404);
    await rm(at("room/own.png"));
    await symlink(at("home/photo.png"), at("room/own.png"));
    expect(await statusOf("own.png")).toBe(404);
  });

  test("the page and its worker get the policy, and a scene's file the type of its content", async () => {
    const { get } = await (await room()).serve();
    for (const path of ["/", "assets/worker.js"]) {
      expect((await get(path)).headers.get("content-security-policy")).toBe(VIEWER_POLICY);
    }
    expect(Object.fromEntries((await get("scene/own.png")).headers)).toMatchObject({
      "content-type": "image/gif",
      "content-security-policy": "sandbox",
      "x-content-type-options": "nosniff",
      "cross-origin-resource-policy": "same-origin",
    });
  });

  test("a package and a site leave them out", async () => {
    const { stagevoice, at } = await room();
    const saved = await stagevoice("annotate", "room/a.usda", ...ANNOTATE);
    const published = await stagevoice("publish", "room/a.usda", "-o", "site");
    const manifest = JSON.parse(await readFile(at("site/stagevoice-site.json"), "utf8"));
    for (const names of [unzipSync(await readFile(at("out.usdz"))), manifest.files].map(Object.keys)) {
      const stems = names.flatMap((name) => /^scene\/(.*)\./.exec(name)?.[1] ?? []);
      expect(stems.sort()).toEqual(["a", "alias", "bare", "own"]);
    }
    for (const { stderr } of [saved, published]) for (const name of REFUSED) expect(stderr).toContain(name);
    expect(await readFile(at("site/text.html"), "utf8")).not.toMatch(/secret/i);
  });
});
