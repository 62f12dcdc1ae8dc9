import { mkdir, readdir, readFile, rm, stat, symlink, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { JSDOM } from "jsdom";
import { describe, expect, test } from "vitest";
import { fileReader } from "../../../../src/readers/file-reader.ts";
import { openStage, UsdError } from "../../../../src/usd/index.ts";
import { awkwardScenes, png } from "../../../authoring/saving/awkward-scenes.ts";
import { contentOf } from "../../../authoring/saving/stage-content.ts";
import { commandLine } from "../../command-line.ts";

const VIEWER = {
  "viewer/index.html": await readFile(new URL("../../../../index.html", import.meta.url)),
  "viewer/assets/main.js": "// The viewer",
  "viewer/sample/lighthouse.usda": "",
};
const WAV = Buffer.from("RIFF\0\0\0\0WAVEfmt ");
const naming = (...paths) =>
  `def "A" {\n${paths.map((path, i) => `asset file${i} = @${path}@`).join("\n")}\n}`;

/** The command line in a folder with these files, and ways to look at the site that it writes. */
async function publisher(files = {}) {
  const stagevoice = await commandLine({ ...VIEWER, ...files });
  const at = (name) => join(stagevoice.folder, name);
  async function site() {
    const found = {};
    for (const name of (await readdir(at("site"), { recursive: true })).sort()) {
      const path = join(at("site"), name);
      if ((await stat(path)).isFile()) found[name.replaceAll("\\", "/")] = await readFile(path, "latin1");
    }
    return found;
  }
  return {
    at,
    site,
    stagevoice,
    publish: (file, ...options) => stagevoice("publish", file, "-o", "site", ...options),
    sceneFiles: async () => Object.keys(await site()).filter((name) => name.startsWith("scene/")),
    page: async (name) => new JSDOM(await readFile(at(`site/${name}`))).window.document,
    async write(name, content) {
      await mkdir(dirname(at(name)), { recursive: true });
      await writeFile(at(name), content);
    },
    async expectNoLocalPath() {
      expect(JSON.stringify(await site())).not.toContain(basename(stagevoice.folder));
    },
  };
}

/** Opens the copy as a plain host serves it: by exact names, with no listing and nothing beside the site. */
async function openPublished({ site, page }, variants) {
  const files = await site();
  const read = async (path) =>
    path.startsWith("/host/") && path.slice(6) in files
      ? new Uint8Array(Buffer.from(files[path.slice(6)], "latin1"))
      : Promise.reject(new UsdError({ code: "file-missing", message: `${path} is not on the host.` }));
  const { src } = (await page("index.html")).querySelector("#viewer").dataset;
  return openStage(`/host/${decodeURIComponent(src)}`, { reader: { read }, variants });
}

const textsOf = (document, selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent);

describe("what is copied", () => {
  test("the viewer without its sample, two pages, and only the files that the scene uses", async () => {
    const { publish, site } = await publisher({
      "room/a.usda": naming("a.png", "hum.wav"),
      "room/a.png": png(1),
      "room/hum.wav": WAV,
      "room/unused.png": png(2),
    });
    expect(await publish("room/a.usda")).toMatchObject({
      status: 0,
      stdout: `${join("site", "index.html")}\n`,
      stderr: "Published the viewer and 3 files of the scene. Put the whole folder on any web host.\n",
    });
    expect(Object.keys(await site())).toEqual([
      "assets/main.js",
      "assets/site.js",
      "index.html",
      "scene/a.png",
      "scene/a.usda",
      "scene/hum.wav",
      "stagevoice-site.json",
      "text.html",
    ]);
  });

  test.each(Object.keys(awkwardScenes("")))("the scene “%s” is whole on a plain host", async (name) => {
    const user = await publisher();
    const files = awkwardScenes(user.stagevoice.folder.replaceAll("\\", "/"))[name];
    for (const [file, content] of Object.entries(files)) await user.write(file, content);
    const [root] = Object.keys(files);
    const { status, stderr } = await user.publish(root);
    expect(stderr).not.toContain("Left out");
    expect(status).toBe(0);
    for (const variants of name === "variants" ? [[], [{ path: "/World", set: "v", variant: "b" }]] : [[]]) {
      const original = await openStage(user.at(root), { reader: fileReader("/"), variants });
      const copy = await openPublished(user, variants);
      expect(await contentOf(copy)).toEqual(await contentOf(original));
      expect(copy.diagnostics).toEqual([]);
    }
    await user.expectNoLocalPath();
  });

  test.each([
    ["notes.txt", "SECRET=1", /content is not that of a layer, an image or a sound/],
    ["disguised.png", "SECRET=1", /content is not that of a layer/],
    ["disguised.usd", "# SECRET=1", /not a USD, glTF/],
    ["comments.usd", "# SECRET=1\n(doc = 'a')", /not a USD(, glTF| layer)/],
    ["wood.png", "version https://git-lfs.github.com/spec/v1\noid SECRET", /is a Git LFS pointer/],
    ["drawing.svg", "<svg>SECRET</svg>", /SVG and HTML could run/],
    ["picture.key", Buffer.concat([png(1), Buffer.from("SECRET")]), /name is not that of an image/],
  ])("%s is left out, with the reason", async (name, content, reason) => {
    const { publish, site, sceneFiles } = await publisher({ "a.usda": naming(name), [name]: content });
    const { status, stderr } = await publish("a.usda");
    expect(stderr).toContain(`a.usda: warning: Left out ${name}.`);
    expect(stderr).toMatch(reason);
    expect([status, await sceneFiles()]).toEqual([0, ["scene/a.usda"]]);
    expect(JSON.stringify(await site())).not.toContain("SECRET");
  });

  test("files from outside the scene's folder are listed, however they are reached", async () => {
    const user = await publisher({
      "room/a.usda": (top) => naming("in.png", "../up.png", `${top}/far/whole.png`, "link.png"),
      "room/in.png": png(1),
      "up.png": png(2),
      "far/whole.png": png(3),
      "far/linked.png": png(4),
    });
    await symlink(user.at("far/linked.png"), user.at("room/link.png"));
    const { stderr } = await user.publish("room/a.usda", "--follow-links");
    const listed = [...stderr.matchAll(/Copied (.+), from outside the scene's folder/g)];
    expect(listed.map(([, file]) => basename(file))).toEqual(["up.png", "whole.png", "linked.png"]);
    expect(await user.sceneFiles()).toHaveLength(5);
    await user.expectNoLocalPath();
  });

  test("a missing file or a URL is reported, and the copy names no other disk or origin", async () => {
    const user = await publisher({
      "a.usda": (top) =>
        naming(`${top}/gone.png`, "C:\\Users\\ana\\lost.png", "https://example.invalid/far.png?key=1"),
    });
    const { status, stderr } = await user.publish("a.usda");
    expect(status).toBe(0);
    expect(stderr).toMatch(/gone\.png\. It was not found/);
    expect(stderr).toMatch(/far\.png\?key=1\. The site asks nothing of other origins/);
    expect((await user.site())["scene/a.usda"].match(/@.*@/g)).toEqual([
      "@../left-out/gone.png@",
      "@../left-out/lost.png@",
      "@../left-out/far.png@",
    ]);
  });

  test("a missing layer is reported once", async () => {
    const { publish } = await publisher({
      "a.usda": '(subLayers = [@lost.usda@])\ndef "A" (references = @gone.usda@) {}',
    });
    expect((await publish("a.usda")).stderr.match(/(lost|gone)\.usda/g)).toEqual(["lost.usda", "gone.usda"]);
  });

  test("an exporter's notes lose their folders, and the author's words stay as written", async () => {
    const words = "A terminal shows /var/log/syslog and/or C:/boot.ini.";
    const user = await publisher({
      "a.usda": (top) => `(doc = "Made from ${top}/a.blend")
        # Saved in /Users/ana/scenes
        def "A" (customData = { string source = "D:/ana/work/a.max" }) {
          string userProperties:file = "/home/ana/a.fbx"
          string[] history.timeSamples = { 1: ["/home/ana/b.fbx"] }
          token origin = "/home/ana/c.fbx"
          string accessibility:default:description = "${words}"
        }`,
    });
    await user.publish("a.usda");
    const site = await user.site();
    expect(site["scene/a.usda"]).toContain('"Made from a.blend"');
    expect(site["scene/a.usda"]).not.toContain("ana");
    expect(site["scene/a.usda"]).toContain(words);
    expect(textsOf(await user.page("text.html"), "p")).toContain(words);
    await user.expectNoLocalPath();
  });

  test("names that a host would hide, run or misread are changed, and still found", async () => {
    const names = [".hidden/a.png", "_parts/50% #1.png", "a.php.png"];
    const user = await publisher({
      "my scene+é.usda": naming(...names),
      ...Object.fromEntries(names.map((name, i) => [name, png(i)])),
    });
    await user.publish("my scene+é.usda");
    expect(await user.sceneFiles()).toEqual([
      "scene/a_php.png",
      "scene/hidden/a.png",
      "scene/my scene_é.usda",
      "scene/parts/50_ _1.png",
    ]);
    const original = await openStage(user.at("my scene+é.usda"), { reader: fileReader("/") });
    expect(await contentOf(await openPublished(user))).toEqual(await contentOf(original));
  });
});

describe("the pages", () => {
  const kitchen = async () => ({
    "kitchen.usd": await readFile(new URL("../../../docs/files/kitchen.usda", import.meta.url)),
  });

  test("the text page has the outline and the transcript, and no script", async () => {
    const { publish, page } = await publisher(await kitchen());
    await publish("kitchen.usd");
    const text = await page("text.html");
    expect(textsOf(text, "h1, h2")).toEqual(["Kitchen", "Outline", "Transcript"]);
    expect(textsOf(text, "li strong")).toContain("Kettle");
    expect(textsOf(text, "li p")).toEqual(
      expect.arrayContaining(["A steel kettle on the stove.", "Size: Holds six cups"]),
    );
    expect(textsOf(text, "tbody tr > *")).toEqual(["0:03.0", "Kettle", "The kettle whistles."]);
    expect(text.querySelector("script")).toBeNull();
    expect((await page("index.html")).querySelector("noscript a").getAttribute("href")).toBe("text.html");
  });

  test("--lang and --variant reach both pages", async () => {
    const { publish, page } = await publisher(await kitchen());
    await publish("kitchen.usd", "--lang", "fr", "--variant", "/Kitchen/Kettle{finish=copper}");
    const text = await page("text.html");
    expect(text.documentElement.lang).toBe("fr");
    expect(textsOf(text, "tbody tr > *")).toEqual(["0:03,0", "Bouilloire", "La bouilloire siffle."]);
    expect({ ...(await page("index.html")).querySelector("#viewer").dataset }).toEqual({
      src: "scene/kitchen.usd",
      lang: "fr",
      variants: "/Kitchen/Kettle{finish=copper}",
    });
  });

  test("a scene's words stay text", async () => {
    const words = `</title></noscript></style><b id="x">$& {words} &amp; 'a'</b><!--`;
    const quoted = JSON.stringify(words);
    const { publish, page } = await publisher({
      "a.usda": `(defaultPrim = "A"; endTimeCode = 48)
        def Xform "A" {
          string accessibility:default:label = ${quoted}
          string accessibility:default:description = ${quoted}
          def Cube "B" {
            string accessibility:default:label = ${quoted}
            string accessibility:size:description = ${quoted}
            token[] semantics:labels:kind = [${quoted}]
            string semantics:captions:default.timeSamples = { 0: ${quoted} }
          }
        }`,
    });
    await publish("a.usda");
    const [index, text] = [await page("index.html"), await page("text.html")];
    expect([index.querySelector("b"), text.querySelector("b")]).toEqual([null, null]);
    expect([index.title, index.querySelector("[name=description]").content]).toEqual([words, words]);
    expect(text.title).toBe(`${words}: text version`);
    expect(new Set(textsOf(text, "h1, li strong, td"))).toEqual(new Set([words]));
  });

  test("the scene's own details, tags and variants are on the text page, once", async () => {
    const { publish, page } = await publisher({
      "a.usda": `(defaultPrim = "Vase")
        def Xform "Vase" (variantSets = "glaze"; variants = { string glaze = "blue" }) {
          string accessibility:default:description = "A tall vase."
          string accessibility:size:description = "Knee high"
          string accessibility:size:label = "Height"
          token[] semantics:labels:kind = ["pottery"]
          variantSet "glaze" = { "blue" {} }
          def Cube "Foot" {}
          def Sphere "Body" {}
        }`,
    });
    await publish("a.usda");
    const authored = textsOf(await page("text.html"), "p:not(.muted)");
    expect(authored.slice(0, -1)).toEqual([
      "A tall vase.",
      "Height: Knee high",
      "Tags: pottery",
      "Variant of glaze: blue",
    ]);
  });
});

describe("the folder", () => {
  const files = { "a.usda": naming("maps/a.png"), "maps/a.png": png(1) };

  test("publishing again brings our files up to date, and keeps other people's", async () => {
    const { publish, write, site, sceneFiles } = await publisher({ ...files, "site/CNAME": "mine" });
    await publish("a.usda");
    const first = await site();
    expect((await publish("a.usda")).status).toBe(0);
    expect(await site()).toEqual(first);

    await write("site/scene/notes.txt", "mine too");
    await write("a.usda", '#usda 1.0\ndef "New" {}');
    expect((await publish("a.usda")).status).toBe(0);
    expect(await sceneFiles()).toEqual(["scene/a.usda", "scene/notes.txt"]);
    expect(await site()).toMatchObject({ CNAME: "mine", "scene/a.usda": '#usda 1.0\ndef "New" {}' });
  });

  test("a file of ours that was deleted comes back", async () => {
    const { publish, site, at } = await publisher(files);
    await publish("a.usda");
    const first = await site();
    await rm(at("site/scene"), { recursive: true });
    await publish("a.usda");
    expect(await site()).toEqual(first);
  });

  test.each([
    ["index.html", "mine", /index\.html was not written by StageVoice/],
    ["scene/maps/a.png", "mine", /a\.png was not written by StageVoice/],
    ["scene", "mine", /is in the place of one of the site's folders/],
    ["text.html/mine", "mine", /is in the place of one of the site's files/],
    ["stagevoice-site.json", "{}", /is not a list of files that this version wrote/],
    [
      "stagevoice-site.json",
      '{"generator":"stagevoice","version":1,"files":{"../a.usda":""}}',
      /is not a list of files that this version wrote/,
    ],
  ])("someone else's %s stops it before it writes anything", async (name, content, message) => {
    const { publish, site } = await publisher({ ...files, [`site/${name}`]: content });
    const { status, stdout, stderr } = await publish("a.usda");
    expect(stderr).toMatch(message);
    expect([status, stdout, await site()]).toEqual([2, "", { [name]: content }]);
  });

  test("a page of ours that was edited is not lost", async () => {
    const { publish, write, site } = await publisher(files);
    await publish("a.usda");
    await write("site/index.html", "edited");
    const before = await site();
    expect(await publish("a.usda")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("index.html was changed by hand"),
    });
    expect(await site()).toEqual(before);
  });

  test("nothing is written through a link", async () => {
    const { publish, at } = await publisher({ ...files, "site/CNAME": "", "elsewhere/mine": "" });
    await symlink(at("elsewhere"), at("site/scene"));
    expect((await publish("a.usda")).stderr).toMatch(/is a link, which is never followed/);
    expect(await readdir(at("elsewhere"))).toEqual(["mine"]);
  });

  test("the scene is never written over", async () => {
    const { publish } = await publisher(files);
    await publish("a.usda");
    expect((await publish("site/scene/a.usda")).stderr).toMatch(/is part of the scene/);
  });

  test.each([
    [["a.usda"], /required option '-o, --output <DIR>'/],
    [["a.usda", "-o", ""], /Give the name of a folder/],
    [["a.usda", "-o", "maps/a.png"], /a file, not a folder/],
    [["absent.usda", "-o", "site"], /not found/],
    [["a.usda", "-o", "site", "--variant", "/A{paint=red}"], /no variant set/],
  ])("`publish %j` fails with one line, and makes no folder", async (args, message) => {
    const { stagevoice, at } = await publisher(files);
    const { status, stderr } = await stagevoice("publish", ...args);
    expect(stderr.trimEnd().split("\n")).toEqual([expect.stringMatching(message)]);
    expect([status, await readdir(at("."))]).toEqual([2, ["a.usda", "maps", "viewer"]]);
  });
});

test("the text page gives the file's credits, as plain text", async () => {
  const { publish, page } = await publisher({
    "a.usda": '(customLayerData = { string license = "<b>CC0</b>" })\ndef Cube "A" {}',
  });
  await publish("a.usda");
  expect(textsOf(await page("text.html"), "p")).toContain("Licence: <b>CC0</b>");
});
