import { cp, mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { builtCommand, fieldsIn, flagsIn } from "./command-line.ts";
import { compile, declaredInterface } from "./declarations.ts";
import { PROJECT, RELEASE, readJson, removals } from "./interface.ts";

// `npm test` builds it first.
const stagevoice = builtCommand(PROJECT);
const EXPORTS = readJson(PROJECT, "package.json").exports;
const importBuilt = (entry) => import(join(PROJECT, entry.default));

describe("a program written against the release", () => {
  test.each([
    ["a browser", []],
    ["Node", ["node"]],
  ])("type-checks for %s, and finds each export, member and option", (_, conditions) => {
    const released = readJson(RELEASE, "exports.json");
    const program = compile(join(RELEASE, "program.mts"), conditions);
    expect(program.errors).toBe("");
    const today = declaredInterface(program, (name) => name in released);
    expect(removals(released, today)).toEqual([]);
  });

  test("finds each attribute of the element", async () => {
    const { StageVoiceElement } = await importBuilt(EXPORTS["./element"]);
    const released = ["src", "lang", "time", "prim", "layout", "editable", "allowed-origins", "limits"];
    expect(StageVoiceElement.observedAttributes).toEqual(expect.arrayContaining(released));
  });

  test.each(Object.entries(readJson(RELEASE, "flags.json")))(
    "finds each flag of `stagevoice %s`",
    async (line, flags) => {
      const { stdout } = await stagevoice(...line.split(" "));
      // An unknown command gets the main help.
      expect(stdout).toContain(`Usage: stagevoice ${line.replace("--help", "")}`);
      expect(removals(flags, flagsIn(stdout))).toEqual([]);
    },
  );

  test.each(Object.entries(readJson(RELEASE, "json-output.json")))(
    "finds each field of `stagevoice %s`",
    async (line, released) => {
      const { stdout, status } = await stagevoice(...line.split(" "));
      expect(status).toBe(released.status);
      expect(removals(released.fields, fieldsIn(JSON.parse(stdout)))).toEqual([]);
    },
  );
});

test("an addition passes, and a removal, a new name or a new type fails", () => {
  const lost = (today) => removals(fieldsIn({ cues: [{ end: 1 }] }), fieldsIn(today));
  expect(lost({ cues: [{ end: 1, start: 0 }], more: true })).toEqual([]);
  expect(lost({ cues: [{ stop: 1 }] })).toEqual([".cues[].end"]);
  expect(lost({ cues: [{ end: "1" }] })).toEqual([".cues[].end: number"]);
});

describe("what the release wrote", () => {
  test.each(["workshop.described.usda", "workshop.described.usdz"])(
    "%s opens with every edit",
    async (file) => {
      const json = async (...args) => JSON.parse((await stagevoice(...args)).stdout);
      const { prims, diagnostics } = await json("describe", file, "--json");
      expect(diagnostics).toEqual([]);
      expect(prims).toMatchObject([
        { path: "/Workshop", description: "A potter's workshop." },
        { path: "/Workshop/Wheel", description: null },
        {
          label: "Brick kiln",
          description: 'Still warm.\nIts door says "hot".',
          priority: "high",
          details: { size: { label: "Height", description: "As tall as a door" } },
          tags: { material: ["brick", "iron, cast"] },
        },
        { path: "/Workshop/Shelf" },
        { path: "/Workshop/Shelf/Pot", label: "Blue pot" },
        { path: "/Workshop/Hum" },
      ]);
      expect((await json("describe", file, "--json", "--lang", "fr")).prims[2].label).toBe(
        "Four à céramique",
      );
      expect((await json("captions", file, "--format", "json")).cues).toMatchObject([
        { start: 1, end: 3, text: "The wheel turns." },
        { start: 4, end: 6, text: "The kiln glows." },
      ]);
    },
  );

  test("the package still has its sound", async () => {
    const { openStage } = await importBuilt(EXPORTS["."].node);
    const stage = await openStage(join(RELEASE, "scene/workshop.described.usdz"));
    const sound = await stage.readAsset(stage.primAt("/Workshop/Hum").get("filePath").identifier);
    expect(Buffer.from(sound)).toEqual(await readFile(join(RELEASE, "scene/hum.wav")));
  });

  test("a published site is known by its manifest, and brought up to date", async () => {
    const site = await mkdtemp(join(tmpdir(), "stagevoice-"));
    onTestFinished(() => rm(site, { recursive: true }));
    await cp(join(RELEASE, "site"), site, { recursive: true });
    expect(await stagevoice("publish", "shelf.usda", "-o", site)).toMatchObject({ status: 0 });
    expect(await readdir(join(site, "scene"))).toEqual(["shelf.usda"]);
    expect(await readFile(join(site, "index.html"), "utf8")).toContain("scene/shelf.usda");
    expect(await readFile(join(site, "text.html"), "utf8")).not.toContain("Workshop");
  });
});
