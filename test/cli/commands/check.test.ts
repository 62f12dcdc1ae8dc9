import { expect, test } from "vitest";
import { commandLine } from "../command-line.ts";

const crates = Array.from({ length: 25 }, (_, i) => `def Cube "Cube_${i}" {}`).join("\n");
const files = {
  "yard.usda": `def Xform "Yard" (prepend variantSets = "words") {
${crates}
variantSet "words" = { "on" { string accessibility:default:label = "Yard" } }
}`,
};

test("says why and how to fix once for each code, and fails for an error", async () => {
  const { stdout, stderr, status } = await (await commandLine(files))("check", "yard.usda");
  expect({ stderr, status }).toEqual({ stderr: "", status: 1 });
  expect(stdout).toMatch(/^Error: scene-label-missing\n {2}yard.usda:2: \/Yard: The scene has no/);
  expect(stdout).toContain("Warning: label-missing (25)\n  yard.usda:3: /Yard/Cube_0: “Cube 0” has no");
  expect(stdout).toContain("  And 5 more, which --json lists.\n  Why: ");
  expect(stdout.match(/Fix: /g)).toHaveLength(3);
  expect(stdout).toMatch(
    /English: 0 of 25 notable objects \(0%\).\n1 error, 25 warnings and 1 note.\n.*certifies nothing/,
  );
});

test("warnings alone succeed, and JSON has them all, for the variant and language", async () => {
  const stagevoice = await commandLine(files);
  const { stdout, status } = await stagevoice(
    "check",
    "yard.usda",
    "--json",
    "--variant",
    "/Yard{words=on}",
    "--lang",
    "fr",
  );
  const { findings, coverage } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(findings.filter(({ code }) => code === "label-missing")).toHaveLength(25);
  expect(findings[0]).toMatchObject({
    layer: "yard.usda",
    line: 3,
    message: expect.stringContaining("libellé"),
  });
  expect(coverage).toEqual([{ lang: null, described: 0, total: 25 }]);
});

test("reports in French", async () => {
  const { stdout } = await (await commandLine(files))("check", "yard.usda", "--lang", "fr");
  expect(stdout).toContain("1 erreur, 25 avertissements et 1 remarque.");
});

test("an unreadable file is not a failed check", async () => {
  expect(await (await commandLine())("check", "gone.usda")).toMatchObject({ stdout: "", status: 2 });
});
