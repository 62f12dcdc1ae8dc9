import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { FORMATS, inputOf } from "./inputs.ts";

const USAGE = `Usage: npm run fuzz -- ${Object.keys(FORMATS).join("|")} [--minutes N] [--seed N] [--only INPUT]`;
const CHILD = fileURLToPath(new URL("child.ts", import.meta.url));

function readArguments() {
  const number = (initial) => ({ type: "string", default: initial });
  const options = { minutes: number("1"), seed: number("1"), only: { type: "string" } };
  const { positionals, values } = parseArgs({ options, allowPositionals: true, strict: false });
  const numbers = Object.entries(values).map(([name, text]) => [name, Number(String(text))]);
  const isValid = numbers.every(([name, value]) => Object.hasOwn(options, name) && value >= 0);
  if (isValid && Object.hasOwn(FORMATS, positionals[0]))
    return { format: positionals[0], ...Object.fromEntries(numbers) };
  console.error(USAGE);
  process.exit(2);
}

const { format, minutes, seed, only } = readArguments();
const last = only ?? Number.MAX_SAFE_INTEGER;
const tally = { inputs: 0, opened: 0, seconds: 0, slowest: { seconds: 0, index: 0 } };
const finds = new Map();
let next = only ?? 0;
let folder = "";

/** Faults that come from one line of the source are one find. */
const placeOf = (fault) => /\/src\/[^\s)]+/.exec(fault)?.[0] ?? fault.split(":", 2).join(":");

function record(index, fault, key = placeOf(fault)) {
  finds.set(key, (finds.get(key) ?? 0) + 1);
  if (finds.get(key) > 1) return;
  folder ||= mkdtempSync(join(tmpdir(), `stagevoice-fuzz-${format}-`));
  const saved = join(folder, String(index));
  mkdirSync(saved);
  for (const [name, bytes] of inputOf(format, seed, index).files)
    writeFileSync(join(saved, name.replaceAll("/", "_")), bytes);
  writeFileSync(join(saved, "fault.txt"), fault);
  console.log(`FIND ${saved}\n  npm run fuzz -- ${format} --seed ${seed} --only ${index}`);
  console.log(`  ${fault.split("\n").slice(0, 5).join("\n")}`);
}

/** Runs one child until the time is used or an input kills it. */
async function runChild() {
  const spent = tally.seconds;
  const job = JSON.stringify({ format, seed, first: next, last, budget: minutes * 60 - spent });
  const child = spawn(process.execPath, [...process.execArgv, "--max-old-space-size=1024", CHILD, job], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const closed = once(child, "close");
  let [complaints, running, cause] = [""];
  child.stderr.on("data", (text) => (complaints += text));
  for await (const line of createInterface(child.stdio[3])) {
    const { seconds, started, ended, isOpened, fault, death } = JSON.parse(line);
    const taken = spent + seconds - tally.seconds;
    if (ended !== undefined && taken > tally.slowest.seconds)
      tally.slowest = { seconds: taken, index: ended };
    tally.seconds = spent + seconds;
    if (death) cause = death;
    else running = started;
    if (started !== undefined) [next, tally.inputs] = [started + 1, tally.inputs + 1];
    if (isOpened) tally.opened++;
    if (fault) record(ended, fault);
  }
  const [status] = await closed;
  if (running === undefined && status !== 0)
    throw new Error(`The fuzzer itself failed.\n${cause ?? complaints}`);
  if (running === undefined) return;
  // With no stack to tell them apart, each of these is a find of its own.
  const fault = cause ?? (status === 13 ? "A promise never settled" : /FATAL ERROR.*/.exec(complaints)?.[0]);
  record(running, fault ?? `Crash\n${complaints}`, `input ${running}`);
}

while (tally.seconds < minutes * 60 && next <= last) await runChild();
for (const [key, count] of finds) console.log(`${count} × ${key}`);
const share = Math.round((100 * tally.opened) / Math.max(tally.inputs, 1));
console.log(
  `${format}, seed ${seed}: ${tally.inputs} inputs in ${(tally.seconds / 60).toFixed(1)} CPU minutes, ${share}% opened, slowest ${tally.slowest.seconds.toFixed(1)} s (input ${tally.slowest.index}), ${finds.size} finds`,
);
process.exitCode = finds.size > 0 || tally.inputs === 0 ? 1 : 0;
