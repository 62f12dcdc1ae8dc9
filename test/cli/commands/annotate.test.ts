import { link, readdir, readFile, symlink } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { commandLine } from "../command-line.ts";

const VTT =
  'WEBVTT\n\n00:00.501 --> 00:01.234\nIt "hums".\n\n00:02.000 --> 00:03.000\nKnock\n\n00:03.000 --> 00:04.007\nKnock\n';
const CUES = [
  [501, 1234, 'It "hums".'],
  [2000, 3000, "Knock"],
  [3000, 4007, "Knock"],
];
const TEN_SECONDS = "(\nstartTimeCode = 0\nendTimeCode = 240\n)\n";
const KETTLE = 'def Xform "Kettle" {}';

async function project(files) {
  let folder = "";
  const cues = (where) => {
    folder = where;
    return VTT;
  };
  const stagevoice = await commandLine({ "cues.vtt": cues, "scene.usda": TEN_SECONDS + KETTLE, ...files });
  return {
    stagevoice,
    path: (name) => join(folder, name),
    annotate: (...more) =>
      stagevoice(..."annotate scene.usda --vtt cues.vtt --prim /Kettle -o out.usda".split(" "), ...more),
    async cuesOf(...args) {
      const { cues } = JSON.parse((await stagevoice("captions", ...args, "--format", "json")).stdout);
      return cues.map(({ start, end, text }) => [Math.round(start * 1000), Math.round(end * 1000), text]);
    },
  };
}

const SCENES = {
  "24 time codes a second": TEN_SECONDS + KETTLE,
  "a late start at 29.97": `(\nstartTimeCode = 1001\nendTimeCode = 1300\ntimeCodesPerSecond = 29.97\n)\n${KETTLE}`,
  "only a frame rate": `(\nstartTimeCode = -10\nendTimeCode = 600\nframesPerSecond = 60\n)\n${KETTLE}`,
  "no timeline": KETTLE,
  "only samples": 'def Sphere "Kettle" {\ndouble radius.timeSamples = { 50: 1, 60: 2 }\n}',
  "a sublayer with an offset": "(\nsubLayers = [@part.usda@ (offset = 30; scale = 2)]\n)\n",
};

test.each(Object.keys(SCENES))("the cues come back at the same times from a scene with %s", async (name) => {
  const { annotate, cuesOf } = await project({
    "scene.usda": SCENES[name],
    "part.usda":
      '(\ntimeCodesPerSecond = 48\n)\ndef Sphere "Kettle" {\ndouble radius.timeSamples = { 5: 1, 9: 2 }\n}',
  });
  for (const out of ["out.usda", "out.usdz"]) {
    expect(await annotate("-o", out)).toMatchObject({ status: 0, stderr: "" });
    expect(await cuesOf(out)).toEqual(CUES);
  }
});

test("the layer finds the scene from its own folder, and its text is tagged only if asked", async () => {
  const { annotate, path } = await project();
  await annotate();
  await annotate("-o", "new/fr/out.usda", "--lang", "fr-ca", "--instance", "sound");
  expect(await readFile(path("out.usda"), "utf8")).toMatch(
    /@\.\/scene\.usda@.*captions:default\.timeSamples/s,
  );
  expect(await readFile(path("new/fr/out.usda"), "utf8")).toMatch(
    /@\.\.\/\.\.\/scene\.usda@.*SemanticsCaptionsAPI:sound.*captions:sound:lang:fr_CA\.timeSamples/s,
  );
});

test("captions that the prim has are kept, unless --replace is given", async () => {
  const { annotate, cuesOf } = await project({
    "scene.usda": `${TEN_SECONDS}def "Kettle" {\nstring semantics:captions:default.timeSamples = { 120: "Old" }\n}`,
  });
  expect((await annotate()).stderr).toContain("--replace");
  expect(await cuesOf("out.usda")).toEqual([...CUES, [5000, 10000, "Old"]]);
  await annotate("--replace", "--force");
  expect(await cuesOf("out.usda")).toEqual(CUES);
});

test("an existing file is replaced only by the same bytes, or with --force", async () => {
  const { annotate, path } = await project({ "out.usda": "# Mine" });
  expect(await annotate()).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(await readFile(path("out.usda"), "utf8")).toContain("# Mine");
  expect((await annotate("--force")).status).toBe(0);
  expect((await annotate()).status).toBe(0);
  expect((await readdir(path("."))).sort()).toEqual(["cues.vtt", "out.usda", "scene.usda"]);
});

test("no input is written over, by any name, even with --force", async () => {
  const { annotate, path } = await project({
    "scene.usda": `def "Kettle" (\nvariantSets = "lid"\n) {\nvariantSet "lid" = {\n"on" (\nreferences = [@lid.usda@, @gone.usda@]\n) {}\n}\n}`,
    "lid.usda": 'def "Lid" {}',
  });
  await symlink(path("scene.usda"), path("soft.usda"));
  await link(path("lid.usda"), path("hard.usda"));
  await symlink(path("."), path("here"));
  for (const out of "scene.usda SCENE.usda soft.usda cues.vtt lid.usda hard.usda here/Lid.usda gone.usda".split(
    " ",
  )) {
    expect(await annotate("-o", out, "--force"), out).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("never written over"),
    });
  }
});

test.each([
  [["--vtt", "bad.srt"], /^bad\.srt:2: error: .*can't be read.*Also check line 6\./],
  [["--vtt", "none.vtt"], /none\.vtt.*not found/],
  [["--prim", "Kettle"], /whole path/],
  [["--prim", "/Pot"], /\/Pot/],
  [["--prim", "/Kettle/Lid"], /instance/],
  [["--instance", "two words"], /two words/],
  [["-o", "out.usdc"], /must end in \.usda/],
  [["-o", "bad.srt/out.usda"], /can't be written: part of its path is a file/],
])("%j gives one message and writes nothing", async (args, message) => {
  const { annotate, path } = await project({
    "scene.usda":
      'class "K" {\ndef "Lid" {}\n}\ndef "Kettle" (\ninstanceable = true\nreferences = </K>\n) {}',
    "bad.srt": "1\n00:00:01,000 -> 00:00:02,000\nA\n\n2\n00:00:04,000 --> 00:00:03,000\nB\n",
  });
  const { status, stderr } = await annotate(...args);
  expect([status, stderr.trimEnd().split("\n")]).toEqual([2, [expect.stringMatching(message)]]);
  expect((await readdir(path("."))).sort()).toEqual(["bad.srt", "cues.vtt", "scene.usda"]);
});

test("cues beyond the timeline are reported with their line", async () => {
  const { annotate } = await project({
    "scene.usda": `(\nstartTimeCode = 0\nendTimeCode = 24\n)\n${KETTLE}`,
  });
  const { status, stderr } = await annotate();
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /^cues\.vtt:3: warning: .* cut short.*\ncues\.vtt:6: warning: .*1 more .*never heard/,
  );
});

test("overlaps and a language in the header are mentioned", async () => {
  const { annotate, cuesOf } = await project({
    "fr.vtt": "WEBVTT\nLanguage: fr\n\n00:00.000 --> 00:02.000\nA\n\n00:01.000 --> 00:02.000\nB",
  });
  expect((await annotate("--vtt", "fr.vtt")).stderr).toMatch(/^fr\.vtt:7: info: .*overlaps.*--lang fr/s);
  expect(await cuesOf("out.usda")).toEqual([
    [0, 1000, "A"],
    [1000, 2000, "A\nB"],
  ]);
});

test("--variant reaches a prim that only a variant has", async () => {
  const { annotate, cuesOf } = await project({
    "scene.usda":
      'def "Kettle" (\nvariantSets = "lid"\n) {\nvariantSet "lid" = {\n"on" {\ndef "Lid" {}\n}\n}\n}',
  });
  const variant = ["--variant", "/Kettle{lid=on}"];
  expect((await annotate("--prim", "/Kettle/Lid", ...variant)).stderr).toContain("variants is not saved");
  expect(await cuesOf("out.usda", ...variant)).toEqual(CUES);
});

test("a static caption that the cues hide, and a language that hides the cues, are mentioned", async () => {
  const { annotate } = await project({
    "scene.usda":
      'def "Kettle" {\nstring semantics:captions:default = "A"\nstring semantics:captions:en = "B"\n}',
  });
  const { stderr } = await annotate();
  expect(stderr).toContain("keeps its static caption");
  expect(stderr).toContain("use --lang en");
});
