import { basename, join, resolve } from "node:path";
import { compareFile, compareGenerated, tangled, usdFilesIn } from "./compare.ts";
import { compared, compareScene, compareSceneText } from "./compare-scene.ts";
import { compareRewritten, compareWritten, written } from "./compare-written.ts";
import { startOracle } from "./oracle.ts";
import { randomArcStage } from "./random-arcs.ts";
import { randomClipStage } from "./random-clips.ts";
import { randomScene } from "./random-scenes.ts";
import { randomSplineStage } from "./random-splines.ts";
import { writtenScenes } from "./written-scenes.ts";

const unsettled = new Set();
const stages = (generate) => (oracle, seed) =>
  compareGenerated(oracle, generate(seed), () => unsettled.add(seed));

/** Each mode compares the files in a folder, stages made from seeds, or scenes of its own. */
const MODES = {
  files: { script: "oracle.py", file: compareFile },
  arcs: { script: "oracle.py", seed: stages(randomArcStage) },
  clips: { script: "oracle.py", seed: stages(randomClipStage) },
  splines: { script: "oracle.py", seed: stages(randomSplineStage) },
  scene: { script: "scene-oracle.py", file: compareScene },
  "random-scenes": {
    script: "scene-oracle.py",
    seed: (oracle, seed) => compareSceneText(oracle, randomScene(seed)),
  },
  rewritten: { script: "written-oracle.py", file: compareRewritten },
  written: { script: "written-oracle.py", scene: compareWritten },
};
const modesWith = (key) =>
  Object.keys(MODES)
    .filter((name) => key in MODES[name])
    .join("|");
const USAGE = `Usage: npm run differential -- ${modesWith("file")} DIR
       npm run differential -- ${modesWith("seed")} COUNT [FIRST-SEED]
       npm run differential -- ${modesWith("scene")}`;

/** We take a rate that isn't above zero for 24. */
const LEFT_OUT = new Map([
  ["timeCodesPerSecond_-1.usda", "usd-core runs its time backwards, and lists the samples out of order"],
  ["timeCodesPerSecond_0.usda", "usd-core does not finish it"],
]);

const [mode, subject, firstSeed = 0] = process.argv.slice(2);
if (!Object.hasOwn(MODES, mode) || !(subject || MODES[mode].scene)) {
  console.error(USAGE);
  process.exit(2);
}

const compare = MODES[mode];
const oracle = startOracle(compare.script);
const tally = { passed: 0, failed: 0, skipped: 0 };

async function record(name, comparison, whySkipped) {
  const found = await comparison.catch((error) => [error.stack]);
  if (!found) console.log(`SKIP ${name}: ${whySkipped}`);
  else if (found.length > 0)
    console.log(`FAIL ${name}: ${found.length} differences, among them\n${found.slice(0, 3).join("\n")}`);
  tally[found ? (found.length > 0 ? "failed" : "passed") : "skipped"]++;
}

if (compare.scene) {
  for (const scene of writtenScenes()) await record(scene.file, compare.scene(oracle, scene));
  console.log("Compared:", written);
} else if (compare.file) {
  for (const name of usdFilesIn(subject)) {
    const whyLeftOut = LEFT_OUT.get(basename(name));
    const comparison = whyLeftOut ? Promise.resolve() : compare.file(oracle, join(resolve(subject), name));
    await record(name, comparison, whyLeftOut ?? "usd-core refuses it");
  }
} else {
  for (let seed = Number(firstSeed); tally.passed + tally.failed < Number(subject); seed++) {
    await record(`seed ${seed}`, compare.seed(oracle, seed), "usd-core does not finish it");
  }
  if (unsettled.size > 0) console.log(`${unsettled.size} stages had instances whose insides were left out.`);
  if (tangled.size > 0) console.log(`${tangled.size} stages had tangled arcs that needed a higher limit.`);
}
oracle.stop();
if (compared.transforms > 0) console.log("Compared:", compared);
console.log(`${mode}: ${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`);
process.exitCode = tally.failed > 0 || tally.passed === 0 ? 1 : 0;
