// npm run bench [-- SUITE…] [--corpus FOLDER]. The method is in bench/README.md.
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { cpus, tmpdir, totalmem } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { Suite } from "./suite.ts";
import { tableOf } from "./table.ts";

async function runSuite(name: string, corpus: string) {
  const { default: suite }: { default: Suite } = await import(`./suites/${name}.ts`);
  const scratch = await mkdtemp(join(tmpdir(), `stagevoice-bench-${name}-`));
  try {
    const { rows, notes = [], hasFailed } = await suite.run({ scratch, corpus });
    console.log(["", `## ${suite.title}`, tableOf(rows), ...notes].join("\n\n").slice(1));
    if (hasFailed) process.exitCode = 1;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

const { values, positionals } = parseArgs({
  options: { corpus: { type: "string", default: "../shared/corpus" } },
  allowPositionals: true,
});
const known = (await readdir(new URL("suites", import.meta.url))).map((file) => basename(file, ".ts"));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite named ${unknown}. The suites are: ${known.join(", ")}.`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} cores of ${cpus()[0]?.model}, ${memory} GB, Node ${process.versions.node}`);
for (const name of positionals.length > 0 ? positionals : known) {
  // A missed target is a figure to report. Only a wrong result, or a suite that can't measure, is a failure.
  await runSuite(name, resolve(values.corpus)).catch((error: unknown) => {
    console.error(`The suite ${name} failed:`, error);
    process.exitCode = 1;
  });
}
