import { basename, join, resolve } from "node:path";
import { compareFile, compareGenerated, usdFilesIn } from "./compare.ts";
import { startOracle } from "./oracle.ts";
import { randomArcStage } from "./random-arcs.ts";
import { randomClipStage } from "./random-clips.ts";
import { randomSplineStage } from "./random-splines.ts";

const GENERATORS = { arcs: randomArcStage, clips: randomClipStage, splines: randomSplineStage };
const USAGE = `Usage: npm run differential -- files DIR
       npm run differential -- ${Object.keys(GENERATORS).join("|")} COUNT [FIRST-SEED]`;

/** We take a rate that isn't above zero for 24. */
const LEFT_OUT = new Map([
  ["timeCodesPerSecond_-1.usda", "usd-core runs its time backwards, and lists the samples out of order"],
  ["timeCodesPerSecond_0.usda", "usd-core does not finish it"],
]);

const [mode, subject, firstSeed = 0] = process.argv.slice(2);
if (!subject || !(mode === "files" || mode in GENERATORS)) {
  console.error(USAGE);
  process.exit(2);
}

const oracle = startOracle("oracle.py");
const tally = { passed: 0, failed: 0, skipped: 0 };

async function record(name, comparison, whySkipped) {
  const found = await comparison.catch((error) => [error.stack]);
  if (!found) console.log(`SKIP ${name}: ${whySkipped}`);
  else if (found.length > 0)
    console.log(`FAIL ${name}: ${found.length} differences, among them\n${found.slice(0, 3).join("\n")}`);
  tally[found ? (found.length > 0 ? "failed" : "passed") : "skipped"]++;
}

if (mode === "files") {
  for (const name of usdFilesIn(subject)) {
    const whyLeftOut = LEFT_OUT.get(basename(name));
    const comparison = whyLeftOut ? Promise.resolve() : compareFile(oracle, join(resolve(subject), name));
    await record(name, comparison, whyLeftOut ?? "usd-core refuses it");
  }
} else {
  const unsettled = new Set();
  for (let seed = Number(firstSeed); tally.passed + tally.failed < Number(subject); seed++) {
    const comparison = compareGenerated(oracle, GENERATORS[mode](seed), () => unsettled.add(seed));
    await record(`seed ${seed}`, comparison, "usd-core does not finish it");
  }
  if (unsettled.size > 0) console.log(`${unsettled.size} stages had instances whose insides were left out.`);
}
oracle.stop();
console.log(`${mode}: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
