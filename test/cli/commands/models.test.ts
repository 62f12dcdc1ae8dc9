// Models in other formats, through the commands that pass a scene's files on.
import { readdir, readFile, symlink } from "node:fs/promises";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { WEB_TEXTURES } from "../../scene/images/web-texture-files.ts";
import { FLAG_BUFFER, flagGltf } from "../../usd/formats/models/flag.ts";
import { glb } from "../../usd/formats/models/gltf/build.ts";
import { animation, quad, single } from "../../usd/formats/models/gltf/models.ts";
import { commandLine } from "../command-line.ts";

const IMAGE = Buffer.from(WEB_TEXTURES["lossless WebP"]);
const OBJ =
  "mtllib flag.mtl\no Flag\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 1\nvt .5 1\nvt 0 .5\nusemtl a\nf 1/1 2/2 3/3\n";
const EMBEDDED = `data:image/webp;base64,${IMAGE.toString("base64")}`;

/** The first file of each is the scene. */
const MODELS = {
  "glTF with neighbours": { "flag.gltf": flagGltf(), "flag.bin": FLAG_BUFFER, "red.webp": IMAGE },
  "glTF with an embedded image": { "flag.gltf": flagGltf({ image: EMBEDDED }), "flag.bin": FLAG_BUFFER },
  OBJ: { "flag.obj": OBJ, "flag.mtl": "newmtl a\nKd 1 1 1\nmap_Kd red.webp\n", "red.webp": IMAGE },
};

const OTHERS = {
  "viewer/index.html": await readFile(new URL("../../../index.html", import.meta.url)),
  "cues.vtt": "WEBVTT\n\n00:00.000 --> 00:01.000\nIt waves.\n",
};

async function inFolder(files) {
  const stagevoice = await commandLine({ ...OTHERS, ...files });
  const at = (name) => join(stagevoice.folder, name);
  async function flagIn(file) {
    const { prims, diagnostics } = JSON.parse((await stagevoice("describe", file, "--json")).stdout);
    expect(diagnostics.filter(({ severity }) => severity !== "info")).toEqual([]);
    return prims.find(({ path }) => path.endsWith("/Flag"));
  }
  async function annotate(file, output) {
    const { path } = await flagIn(file);
    return stagevoice("annotate", file, "--vtt", "cues.vtt", "--prim", path, "-o", output);
  }
  const published = async () => (await readdir(at("site/scene"), { recursive: true })).sort();
  return { stagevoice, at, flagIn, annotate, published };
}

const RED = { generated: expect.stringMatching(/\bred\b/) };

describe.each(Object.entries(MODELS))("%s", (_, files) => {
  const [root] = Object.keys(files);

  test.each(["saved.usda", "saved.usdz"])("keeps its colour and gains its words in %s", async (output) => {
    const { annotate, flagIn, stagevoice } = await inFolder(files);
    expect(await annotate(root, output)).toMatchObject({ status: 0 });
    expect(await flagIn(output)).toMatchObject(RED);
    expect((await stagevoice("captions", output)).stdout).toContain("It waves.");
  });

  test("is packaged as nothing but USD and PNG", async () => {
    const { annotate, at } = await inFolder(files);
    await annotate(root, "saved.usdz");
    const names = Object.keys(unzipSync(await readFile(at("saved.usdz"))));
    expect(names.map((name) => name.split(".").pop())).toEqual(["usda", "usda", "png"]);
  });

  test("is published as it is", async () => {
    const { stagevoice, published, flagIn } = await inFolder(files);
    await stagevoice("publish", root, "-o", "site");
    expect(await published()).toEqual(Object.keys(files).sort());
    expect(await flagIn(`site/scene/${root}`)).toMatchObject(RED);
  });

  test("is served with all its files", async () => {
    const { stagevoice } = await inFolder(files);
    const { stdout, stderr } = await stagevoice(root, "--no-open");
    expect(stderr).not.toContain("warning");
    for (const [name, content] of Object.entries(files)) {
      const response = await fetch(new URL(`scene/${name}`, stdout));
      expect(Buffer.from(await response.arrayBuffer())).toEqual(Buffer.from(content));
    }
  });

  test("opens from a zip, and from a USD layer that references it", async () => {
    const entries = Object.entries(files).map(([name, content]) => [
      `download/${name}`,
      Buffer.from(content),
    ]);
    const { flagIn, annotate } = await inFolder({
      ...files,
      "download.zip": zipSync(Object.fromEntries(entries)),
      "set.usda": `def "Set" (references = @./${root}@) {}`,
    });
    for (const file of ["download.zip", "set.usda"]) {
      await annotate(file, `${file}.usdz`);
      expect([await flagIn(file), await flagIn(`${file}.usdz`)]).toMatchObject([RED, RED]);
    }
  });
});

test("a model whose paths a host would misread is published as USD, with the files that it held", async () => {
  const { stagevoice, published, flagIn } = await inFolder({
    "flag.gltf": flagGltf({ buffer: "a%2Bb.bin", image: EMBEDDED }),
    "a+b.bin": FLAG_BUFFER,
  });
  await stagevoice("publish", "flag.gltf", "-o", "site");
  expect((await published()).filter((name) => name.includes("."))).toEqual([
    "flag.usda",
    expect.stringMatching(/^flag_gltf.*\.webp$/),
  ]);
  expect(await flagIn("site/scene/flag.usda")).toMatchObject(RED);
});

test("a model that names a folder of its author's disk is published without it", async () => {
  const { stagevoice, at, published } = await inFolder({
    ...MODELS.OBJ,
    "flag.mtl": `# Written from /Users/ana/private/flag.blend\n${MODELS.OBJ["flag.mtl"]}`,
  });
  await stagevoice("publish", "flag.obj", "-o", "site");
  expect(await published()).toEqual(["flag.usda", "red.webp"]);
  expect(await readFile(at("site/scene/flag.usda"), "utf8")).not.toContain("/Users/ana");
});

describe("a buffer that may be a private file", () => {
  const files = (buffer) => ({
    "flag.gltf": flagGltf({ buffer }),
    "secret.key": FLAG_BUFFER,
    "red.webp": IMAGE,
  });

  test.each(["secret.key", "link.bin"])("%s is neither published nor served", async (buffer) => {
    const { stagevoice, at } = await inFolder(files(buffer));
    await symlink(at("secret.key"), at("link.bin"));
    expect(await stagevoice("publish", "flag.gltf", "-o", "site")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("A model reads secret.key"),
    });
    const { stdout } = await stagevoice("flag.gltf", "--no-open");
    expect((await fetch(new URL(`scene/${buffer}`, stdout))).status).toBe(404);
  });

  test("is not packaged as points", async () => {
    const { annotate } = await inFolder(files("secret.key"));
    expect(await annotate("flag.gltf", "saved.usdz")).toMatchObject({ status: 2 });
  });
});

test("describe lists a model's animations, and says how to choose one", async () => {
  const slide = (name) => animation(name, [0, "translation", [0, 1], [0, 0, 0, 1, 0, 0]]);
  const { stagevoice } = await inFolder({
    "a.glb": glb(single([quad()], { animations: ["Walk", "Run"].map(slide) })),
  });
  expect((await stagevoice("describe", "a.glb", "--variant", "/Scene{animation=Run}")).stdout).toContain(
    "Animation: Run. Choose another with --variant '/Scene{animation=NAME}'\nAll 2 animations: Walk, Run\n",
  );
});
