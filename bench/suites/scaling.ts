import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { bundle } from "../bundle.ts";
import type { Cost, Job } from "../scaling/jobs.ts";
import { captionedPrims, labelledPrims, manyCues, nativeInstances, pointInstances } from "../scenes.ts";
import type { Row, Suite } from "../suite.ts";

const [SMALL, LARGE] = [10_000, 100_000];
const GROWTH = { ratio: 12 };
const MAX_MEGABYTES = 400;
const JOBS: readonly Job[] = ["describe", "search", "audit"];

const GROWING = { prims: labelledPrims, cues: manyCues, "prims with a cue each": captionedPrims };
const INSTANCED = {
  "1,000,000 point instances": () => pointInstances(1_000_000),
  "100,000 native instances": () => nativeInstances(LARGE),
};

/** A process that runs out of its heap is run again with no cap, so that a miss still has its figures. */
async function costsOf(script: string, file: string, jobs: readonly Job[]) {
  async function run(...flags: string[]): Promise<Cost[]> {
    const { stdout } = await promisify(execFile)(process.execPath, [
      "--expose-gc",
      ...flags,
      script,
      file,
      ...jobs,
    ]);
    return JSON.parse(stdout);
  }
  try {
    return { costs: await run(`--max-old-space-size=${MAX_MEGABYTES}`), overruns: 0 };
  } catch (error) {
    if (!String(error).includes("heap out of memory")) throw error;
    return { costs: await run(), overruns: 1 };
  }
}

function rowsOf(name: string, costs: readonly Cost[], smaller?: readonly Cost[]): Row[] {
  return costs.flatMap(({ job, milliseconds, megabytes }, i) => {
    const target = smaller && GROWTH;
    const before = smaller?.[i];
    return [
      { measure: `${name}: ${job}`, unit: "ms", ours: milliseconds, peer: before?.milliseconds, target },
      { measure: `${name}: ${job}, memory`, unit: "MB", ours: megabytes, peer: before?.megabytes, target },
    ];
  });
}

const overrunRow = (name: string, overruns: number): Row => ({
  measure: `${name}: failures in a heap of ${MAX_MEGABYTES} MB`,
  unit: "runs",
  ours: overruns,
  target: { figure: 0 },
});

export default {
  title: "Scaling",
  async run({ scratch }) {
    const script = await bundle(new URL("../scaling/jobs.ts", import.meta.url), scratch, "node");
    async function measure(layer: string, jobs: readonly Job[]) {
      const file = join(scratch, "scene.usda");
      await writeFile(file, layer);
      // A process for each job, so that none pays for what another left behind. The first gives the load's cost.
      const runs = [];
      for (const job of jobs) runs.push(await costsOf(script, file, [job]));
      return {
        costs: runs.flatMap(({ costs }, i) => costs.slice(i === 0 ? 0 : 1)),
        overruns: runs.reduce((sum, { overruns }) => sum + overruns, 0),
      };
    }

    const rows: Row[] = [];
    for (const [kind, generate] of Object.entries(GROWING)) {
      const name = `100,000 ${kind}`;
      const small = await measure(generate(SMALL), JOBS);
      const { costs, overruns } = await measure(generate(LARGE), JOBS);
      rows.push(...rowsOf(name, costs, small.costs), overrunRow(name, overruns));
    }
    for (const [name, generate] of Object.entries(INSTANCED)) {
      const { costs, overruns } = await measure(generate(), ["overview", "search"]);
      rows.push(...rowsOf(name, costs), overrunRow(name, overruns));
    }
    return { rows, notes: ["Scenes of 100,000 are compared with the same scenes at 10,000."] };
  },
} satisfies Suite;
