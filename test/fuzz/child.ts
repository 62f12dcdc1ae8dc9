// Tries inputs until its CPU time is used, and writes a line of JSON to descriptor 3 before and after each.
import { writeSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { exercise } from "./exercise.ts";
import { inputOf } from "./inputs.ts";

const LARGEST_BUFFERS = 2 ** 30;

const { format, seed, first, last, budget } = JSON.parse(process.argv[2]);
const current = new Int32Array(new SharedArrayBuffer(4));
new Worker(new URL("watchdog.js", import.meta.url), { workerData: current, execArgv: [] }).unref();

function seconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
const tell = (news) => writeSync(3, `${JSON.stringify({ seconds: seconds(), ...news })}\n`);

Error.stackTraceLimit = 30;
for (let index = first; index <= last && seconds() < budget; index++) {
  Atomics.store(current, 0, index);
  const input = inputOf(format, seed, index);
  const before = process.memoryUsage().arrayBuffers;
  tell({ started: index });
  try {
    const isOpened = await exercise(input);
    // Pages that were never touched escape the watchdog, but another machine may not have them to give.
    if (process.memoryUsage().arrayBuffers - before > LARGEST_BUFFERS)
      throw new Error("Out of buffer memory");
    tell({ ended: index, isOpened });
  } catch (error) {
    tell({ ended: index, fault: String(error?.stack ?? error).replace(/^(.{300}).+/gm, "$1…") });
  }
}
