// Our side of the usd-core suite: node --expose-gc open.mjs FILE RUNS. open.py does the same work.
import { openStage } from "../../src/node.ts";

const LABEL = "accessibility:default:label";

/** One opening of a file. Times are in milliseconds. */
export interface Run {
  readonly open: number;
  readonly traverse: number;
  readonly labels: number;
  /** The prims found, and the characters in their paths and types, and in their labels. */
  readonly found: readonly number[];
  /** The megabytes of heap and buffers that the process then holds, in a cold run. */
  readonly memory?: number;
}

function memoryInUse(): number {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

async function run(file: string, isCold: boolean): Promise<Run> {
  const start = performance.now();
  const stage = await openStage(file);
  const opened = performance.now();

  let [prims, spelt, said] = [0, 0, 0];
  for (const { path, typeName } of stage.traverse()) {
    prims++;
    spelt += path.length + typeName.length;
  }
  const traversed = performance.now();

  for (const prim of stage.traverse()) said += String(prim.get(LABEL) ?? "").length;
  const labels = performance.now() - traversed;

  // A collection that is forced before a run drops compiled code, and slows the run.
  const memory = isCold ? memoryInUse() : undefined;
  // This also keeps the stage alive until it has been weighed.
  const [problem] = stage.diagnostics;
  if (problem) throw new Error(problem.message);
  return { open: opened - start, traverse: traversed - opened, labels, found: [prims, spelt, said], memory };
}

const [file = "", count] = process.argv.slice(2);
const runs: Run[] = [];
while (runs.length < Number(count)) runs.push(await run(file, runs.length === 0));
console.log(JSON.stringify(runs));
