// node --expose-gc jobs.mjs FILE [JOB…] loads a scene, does each job in turn, and prints what each took as JSON.
import { auditStage } from "../../src/authoring/audit/index.ts";
import { createDescriber, describeInParts, type Narration, narrate } from "../../src/narration/index.ts";
import { SceneSearch } from "../../src/narration/search/scene-search.ts";
import { openStage } from "../../src/node.ts";
import type { Stage } from "../../src/usd/index.ts";

export interface Cost {
  readonly job: string;
  readonly milliseconds: number;
  /** Still in use after a full collection, with the scene and the job's result held. Typed arrays count. */
  readonly megabytes: number;
}

interface Scene {
  readonly stage: Stage;
  readonly narration: Narration;
}

/** What the page needs before it shows the tree. */
async function load(file: string) {
  const stage = await openStage(file);
  const narration = narrate(stage, "en");
  return { stage, narration, opening: [narration.scene, narration.cues, narration.diagnostics] };
}

/** As `stagevoice describe --json` does, which keeps no prim's description once it is printed. */
async function describe({ stage, narration }: Scene) {
  const parts = await describeInParts(stage, narration);
  let length = 0;
  for await (const prim of parts.prims) length += JSON.stringify(prim).length;
  return { parts, length };
}

async function search({ stage, narration }: Scene) {
  const index = new SceneSearch({ stage, narration, describer: createDescriber(stage, narration) });
  while (index.stage !== "complete") await index.step();
  const totals = ["crate 70", "wooden", "ketle", "box"].map((text) => index.find({ text }).total);
  if (!totals.some(Boolean)) throw new Error("The search found nothing.");
  return index;
}

const JOBS = {
  overview: ({ stage, narration }: Scene) => createDescriber(stage, narration).overview(),
  describe,
  search,
  audit: ({ stage }: Scene) => auditStage(stage),
};

export type Job = keyof typeof JOBS;

const costs: Cost[] = [];

async function measured<T>(job: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now();
  const result = await work();
  const milliseconds = performance.now() - start;
  // The second collection waits for the first to finish freeing typed arrays.
  for (let i = 0; i < 2; i++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  costs.push({ job, milliseconds, megabytes: (heapUsed + arrayBuffers) / 2 ** 20 });
  return result;
}

const [file = "", ...jobs] = process.argv.slice(2);
const scene = await measured("load", () => load(file));
for (const job of jobs) await measured<unknown>(job, () => JOBS[job as Job](scene)).then(() => {});
console.log(JSON.stringify(costs));
