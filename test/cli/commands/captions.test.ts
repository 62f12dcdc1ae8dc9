import { expect, test } from "vitest";
import { commandLine } from "../command-line.ts";

const files = {
  "still.usda": 'def "A" {}',
  "bell.usda": `def "Bell" {
    string semantics:captions:en.timeSamples = { 0: "Ding", 24: "Dong\u0007" }
    string semantics:captions:fr.timeSamples = { 0: "Dingue" }
  }`,
};

test("WebVTT in English is the default", async () => {
  const { stdout, stderr } = await (await commandLine(files))("captions", "bell.usda");
  expect(stderr).toBe("");
  expect(stdout).toBe(`WEBVTT

00:00:00.000 --> 00:00:01.000
<v Bell><lang en>Ding</lang>

00:00:01.000 --> 00:00:02.000
<v Bell><lang en>Dong&#7;</lang>
`);
});

test("a language that lacks cues is warned of in both formats", async () => {
  const stagevoice = await commandLine(files);
  const vtt = await stagevoice("captions", "bell.usda", "--lang", "FR");
  expect(vtt.stderr).toMatch(/^bell\.usda: warning: There are fewer cues in French/);
  const json = JSON.parse(
    (await stagevoice("captions", "bell.usda", "--lang", "fr", "--format", "json")).stdout,
  );
  expect(json.diagnostics).toMatchObject([{ code: "fewer-cues" }]);
  expect(json.cues).toEqual([
    {
      path: "/Bell",
      speaker: { text: "Bell", lang: null },
      ofScene: true,
      kind: "caption",
      instance: "default",
      start: 0,
      end: 1,
      text: "Dingue",
      priority: "standard",
      lang: "fr",
      generated: false,
    },
  ]);
});

test("a scene with no cues says so", async () => {
  const { status, stdout, stderr } = await (await commandLine(files))("captions", "still.usda");
  expect([status, stdout]).toEqual([0, "WEBVTT\n"]);
  expect(stderr).toContain("has no cues");
});

test("generated cues are printed only when asked for, and are marked", async () => {
  const stagevoice = await commandLine({
    ...files,
    "rise.usda": `(metersPerUnit = 1)
    def Sphere "Balloon" {
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 48: (0, 9, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }`,
  });
  expect((await stagevoice("captions", "rise.usda")).stdout).toBe("WEBVTT\n");
  expect((await stagevoice("captions", "rise.usda", "--generated")).stdout).toMatch(
    /^WEBVTT\n\ngenerated-1\n00:00:00.000 --> .*\n<v Balloon><c.generated><lang en>.*rises.*<\/lang><\/c>\n/,
  );
  expect((await stagevoice("captions", "bell.usda", "--generated")).stdout).not.toContain("generated");
});
