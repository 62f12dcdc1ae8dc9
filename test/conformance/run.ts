import { resolve } from "node:path";
import { compositionCases } from "./composition.ts";
import { fileFormatCases } from "./file-formats.ts";
import { listOpCases } from "./list-ops.ts";
import { valueResolutionCases } from "./value-resolution.ts";

const [folder, only = ""] = process.argv.slice(2);
if (!folder) {
  console.error(
    "Usage: npm run conformance -- DIR [PART-OF-A-CASE-NAME]\nDIR holds the AOUSD compliance suite.",
  );
  process.exit(2);
}

const suite = resolve(folder);
const cases = [compositionCases, fileFormatCases, listOpCases, valueResolutionCases]
  .flatMap((casesIn) => casesIn(suite))
  .filter(({ name }) => name.includes(only));
let failed = 0;
for (const { name, run } of cases) {
  const differences = await run().catch((error) => [error.stack]);
  if (differences.length === 0) continue;
  failed++;
  console.log(`FAIL ${name}\n${differences.join("\n").replace(/^/gm, "  ")}`);
}
console.log(`conformance: ${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;
