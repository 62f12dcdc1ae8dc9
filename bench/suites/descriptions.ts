import { pathToFileURL } from "node:url";
import { bundle } from "../bundle.ts";
import { KINDS } from "../descriptions/judge/verdict.ts";
import type * as Score from "../descriptions/score.ts";
import type { Suite } from "../suite.ts";
import { markdownTable } from "../table.ts";

/** `SEEDS=17` or `SEEDS=1-500` chooses others. */
function seedsOf(range = "1-200"): number[] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
  const length = Number(last) - Number(first) + 1;
  if (!(length > 0)) throw new Error(`SEEDS is “${range}”, but must be a number or a range such as 1-200.`);
  return Array.from({ length }, (_, i) => Number(first) + i);
}

export default {
  title: "Generated descriptions, against the truth",
  async run({ scratch }) {
    const seeds = seedsOf(process.env.SEEDS);
    const script = await bundle(new URL("../descriptions/score.ts", import.meta.url), scratch, "node");
    const { scoreScene, faultOf }: typeof Score = await import(pathToFileURL(script).href);
    const totals = new Map<string, number>();
    const total = (key: string) => totals.get(key) ?? 0;
    const add = (key: string, amount: number) => totals.set(key, total(key) + amount);
    const faults = new Set<string>();
    for (const seed of seeds) {
      const { judged, coverage } = await scoreScene(seed);
      for (const each of judged) {
        for (const kind of [each.kind, "all"]) add(`${kind} ${each.isTrue}`, 1);
        if (each.isTrue === false) faults.add(faultOf(seed, each));
      }
      for (const { kind, facts, told } of coverage) {
        for (const key of [kind, "all"]) {
          add(`${key} facts`, facts);
          add(`${key} told`, told);
        }
      }
    }
    const told = (kind: string) =>
      total(`${kind} facts`) > 0
        ? `${Math.floor((100 * total(`${kind} told`)) / total(`${kind} facts`))}% of ${total(`${kind} facts`)}`
        : "";
    const lines = [...KINDS, "other", "all"].map((kind) => [
      kind,
      ...[true, false, undefined].map((result) => String(total(`${kind} ${result}`))),
      told(kind),
    ]);
    return {
      rows: [
        {
          measure: `False, in ${seeds.length} scenes`,
          unit: "statements",
          ours: total("all false"),
          target: { figure: 0 },
        },
      ],
      notes: [
        markdownTable(["Kind", "True", "False", "Unchecked", "Facts told"], lines),
        `Questions answered: ${told("answer") || "none was asked"}.`,
        ...[...faults].map((fault) => `- ${fault}`),
      ],
      hasFailed: faults.size > 0,
    };
  },
} satisfies Suite;
