import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { openStage } from "../../src/usd/index.ts";
import { differences } from "../differential/differences.ts";
import { startOracle } from "../differential/oracle.ts";
import { snapshot } from "../differential/snapshot.ts";
import { diskReader } from "./disk-reader.ts";

/**
 * The suite keeps its answers in its own test code, not beside the layers. Each row is an attribute, its
 * values by time, and the interpolation if it is held. usd-core agrees with them all. Outside the `times` of
 * clip_timings the suite's sample implementation departs from the specification, which is followed here.
 */
const EXPECTED = new Map(
  Object.entries({
    default: [["/Root.root", { default: 2 }]],
    fallback: [["/Root.root", { default: null, 1: null }]],
    timesamples: [
      ["/Root.root", { default: null, 0.5: 5, 1: 5, 15: 5 + (5 * 14) / 29, 40: 15, 60: 15 }],
      ["/Root.root", { 15: 5, 30: 10 }, "held"],
    ],
    clip_basic: [["/Model.size", { default: 1, 0: 0, 5: 5, 12: 12, 30: 25 }]],
    clip_advanced: [
      ["/Model.local", { 0: 0, 5: 5, 10: 10, 15: 15, 20: 20, 25: 20 }],
      ["/Model.ref", { 0: 0, 5: -5, 10: -10, 20: -20, 25: -25, 30: -25 }],
    ],
    clip_sets: [["/DefaultOrderTest.attr", { 0: 10, 1: 20, 2: 30 }]],
    clip_multi: [["/Model_1.size", { 5: -5, 10: -10, 15.99999999: -15, 16: -23, 19: -23, 22: -26, 25: -29 }]],
    clip_timings: [["/Model.size", { "-1": 10, 0: 10, 15: 17.5, 20: 10, 30: 15, 40: 20, 50: 20 }]],
  }),
);

const TIMES = Array.from({ length: 161 }, (_, i) => i / 2 - 15);

/** Each case, from its binary layers and from their text twins. One with no answers here is put to usd-core. */
export function valueResolutionCases(suite) {
  const folder = join(suite, "value-resolution");
  return readdirSync(folder).flatMap((name) => {
    const entry = join(folder, name, "entry.usd");
    const check = (stage) => (EXPECTED.has(name) ? againstAnswers(stage, name) : againstOracle(stage, entry));
    return [
      { name: `value-resolution/${name} (binary)`, run: async () => check(await open(entry)) },
      { name: `value-resolution/${name} (text)`, run: async () => check(await openText(join(folder, name))) },
    ];
  });
}

const open = (file, reader = diskReader) => openStage(file, { reader });

/**
 * Text twins end in .usda, but most still name each other as .usd. One of them has a stray character before
 * its `#usda`, which is dropped.
 */
function openText(folder) {
  const twins = join(folder, "usda");
  const root = ["entry.usda", "root.usda"].map((name) => join(twins, name)).find(existsSync);
  if (!root) throw new Error(`${twins} has neither entry.usda nor root.usda.`);
  return open(root, {
    async read(identifier) {
      const bytes = await diskReader.read(identifier.replace(/\.usd$/, ".usda"));
      return bytes.subarray(Math.max(0, bytes.subarray(0, 8).indexOf("#usda")));
    },
  });
}

function againstAnswers(stage, name) {
  const wrong = EXPECTED.get(name).flatMap(([path, values, interpolation]) => {
    const [primPath, attributeName] = path.split(".");
    const prim = stage.primAt(primPath);
    if (!prim) return `${primPath} is missing.`;
    return Object.entries(values).flatMap(([time, expected]) => {
      const actual = prim
        .attribute(attributeName)
        ?.get(time === "default" ? undefined : Number(time), interpolation);
      return differences(expected, actual ?? null, `${path} at ${time}`);
    });
  });
  return [...wrong, ...stage.diagnostics.map(({ message }) => message)];
}

async function againstOracle(stage, entry) {
  const oracle = startOracle("oracle.py");
  const { prims, refused } = await oracle.ask({ file: entry, times: TIMES }).finally(oracle.stop);
  if (refused) return [refused];
  return differences(propertiesOf(prims), propertiesOf(snapshot(stage, TIMES)), "stage");
}

/** Layer names differ between twins, so prim stacks are left out. */
function propertiesOf(prims) {
  return Object.fromEntries(Object.entries(prims).map(([path, { properties }]) => [path, properties]));
}
