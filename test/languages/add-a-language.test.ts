import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const SCENE = '#usda 1.0\ndef Cube "Table" {}';

const ASK = `
  import { auditStage, describeStage, openStage } from "./src/node.ts";
  import { textPage } from "./src/cli/commands/publish/text-page.ts";
  import { siteWording } from "./src/cli/commands/publish/wording.ts";
  import { narrate } from "./src/narration/index.ts";
  const stage = await openStage("scene.usda");
  console.log(JSON.stringify({
    description: await describeStage(stage, narrate(stage, "he-IL")),
    audit: await auditStage(stage, { lang: "he-IL" }),
    page: await textPage(stage, narrate(stage, "he-IL"), siteWording("he-IL")),
  }));`;

test("one new folder gives descriptions, the audit and a site in a right-to-left language", () => {
  const copy = mkdtempSync(join(tmpdir(), "stagevoice-language-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ["src", "scripts", "package.json"]) cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  writeFileSync(join(copy, "scene.usda"), SCENE);

  const folder = join(copy, "src/languages/he");
  cpSync("src/languages/fr", folder, { recursive: true });
  for (const [file, french, hebrew] of [
    ["descriptions/things.ts", "un cube", "קובייה"],
    ["audit.ts", "La scène n’a pas de description.", "לסצנה אין תיאור."],
    ["site.ts", "Transcription", "תמליל"],
  ]) {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, "utf8").replace(`"${french}"`, `"${hebrew}"`));
  }

  const args = ["--import", "tsx", "--input-type=module", "--eval", ASK];
  const { description, audit, page } = JSON.parse(
    execFileSync(process.execPath, args, { cwd: copy, encoding: "utf8" }),
  );
  expect(description.prims[0].generated).toContain("קובייה");
  expect(audit.findings.map(({ message }) => message)).toContain("לסצנה אין תיאור.");
  expect(page).toContain('<html lang="he" dir="rtl">');
  expect(page).toContain('<span lang="he" dir="rtl">Table');
  expect(page).toContain('<h2 id="transcript">תמליל</h2>');
});

/** The lines that match, of the files below a folder. */
function linesIn(folder, files, pattern) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => files.test(name))
    .flatMap((name) =>
      readFileSync(join(folder, name), "utf8")
        .split("\n")
        .filter((line) => pattern.test(line))
        .map((line) => `${name}: ${line.trim()}`),
    );
}

test("no code imports a translation by name", () => {
  expect(linesIn("src", /\.tsx?$/, /["/]languages\/(?!en\/)[\w-]+\//)).toEqual([]);
});

test("the style sheets name no side, except for a tooltip, which is placed by measuring the screen", () => {
  const sided = /^\s*([a-z-]+-)?(left|right)(-[a-z]+)?:|(text-align|float|clear): (left|right)/;
  const fourSides = /^\s*(margin|padding|inset): (([\w.-]+|var\([^)]*\)) ){3}/;
  const pattern = new RegExp(`${sided.source}|${fourSides.source}`);
  expect(linesIn("src/ui/styles", /\.css$/, pattern)).toEqual(["controls.css: left: 50%;"]);
});
