// StageLoader beside three.js's USDLoader and tinyusdz. The method is in bench/README.md.
import { basename, join } from "node:path";
import { type Arena, lap, openArena } from "../loaders/arena.ts";
import { type Asset, type Selection, selectAssets } from "../loaders/assets.ts";
import type { Lap, Name } from "../loaders/page/stopwatch.ts";
import { geometricMean, median } from "../statistics.ts";
import type { Row, Suite } from "../suite.ts";
import { figure, markdownTable } from "../table.ts";

const WARMING_ROUNDS = 2;
const WARM_ROUNDS = 5;
const MAX_LISTED = 30;

interface Race {
  readonly asset: Asset;
  readonly cold: Map<Name, Lap>;
  readonly warm: Map<Name, number[]>;
}

type Timing = (race: Race, name: Name) => number;

const coldLap = ({ cold }: Race, name: Name) => cold.get(name) ?? { startUp: Number.NaN, load: Number.NaN };

const TIMINGS: readonly (readonly [condition: string, timing: Timing])[] = [
  ["warm", ({ warm }, name) => median(warm.get(name) ?? [])],
  ["cold", (race, name) => coldLap(race, name).load],
  ["cold with start-up", (race, name) => coldLap(race, name).startUp + coldLap(race, name).load],
];

/** Each turn starts with another, so that none always inherits the same one's garbage. */
function inTurn({ peers }: Asset, turn: number): Name[] {
  const names: Name[] = ["objects", "tree", ...peers];
  return [...names.slice(turn % names.length), ...names.slice(0, turn % names.length)];
}

async function runRaces(arena: Arena, assets: readonly Asset[]): Promise<Race[]> {
  const races: Race[] = assets.map((asset) => ({ asset, cold: new Map(), warm: new Map() }));
  for (const [turn, { asset, cold }] of races.entries()) {
    for (const name of inTurn(asset, turn))
      cold.set(name, await arena.withPage((page) => lap(page, name, asset.file)));
  }
  await arena.withPage(async (page) => {
    for (let round = 0; round < WARMING_ROUNDS + WARM_ROUNDS; round++) {
      for (const { asset, warm } of races) {
        for (const name of inTurn(asset, round)) {
          const { load } = await lap(page, name, asset.file);
          if (round >= WARMING_ROUNDS) warm.set(name, [...(warm.get(name) ?? []), load]);
        }
      }
    }
  });
  return races;
}

const fasterPeer = (race: Race, timing: Timing) =>
  Math.min(...race.asset.peers.map((peer) => timing(race, peer)));

function rowsFor(races: readonly Race[], condition: string, timing: Timing): Row[] {
  const mean = (measure: string, name: Name, among: readonly Race[]) => ({
    measure: `${measure}, ${condition}`,
    unit: "ms",
    ours: geometricMean(among.map((race) => timing(race, name))),
    peer: geometricMean(among.map((race) => fasterPeer(race, timing))),
  });
  const lost = races.filter((race) => timing(race, "objects") > fasterPeer(race, timing));
  const byFormat = [...new Set(races.map(({ asset }) => asset.format))].map((format) => {
    const among = races.filter(({ asset }) => asset.format === format);
    return mean(`Objects, only the ${among.length} ${format} files`, "objects", among);
  });
  return [
    { ...mean("Bytes to three.js objects", "objects", races), target: { ratio: 0.5 } },
    ...byFormat,
    {
      measure: `Slower than the faster peer, ${condition}`,
      unit: "files",
      ours: lost.length,
      target: { figure: 0 },
    },
    { ...mean("Bytes to a usable tree", "tree", races), target: { ratio: 0.25 } },
  ];
}

function tableOfFiles(races: readonly Race[]): string {
  const names: Name[] = ["objects", "tree", "USDLoader", "tinyusdz"];
  const cell = (race: Race, name: Name) =>
    race.cold.has(name) ? TIMINGS.map(([, timing]) => figure(timing(race, name))).join(" / ") : "differs";
  return markdownTable(
    [`File (ms: ${TIMINGS.map(([condition]) => condition).join(" / ")})`, ...names],
    races.map((race) => [basename(race.asset.file), ...names.map((name) => cell(race, name))]),
  );
}

function reasonsOf({ leftOut }: Selection): string[] {
  return [...leftOut].map(([reason, files]) => {
    const list = files.length > MAX_LISTED ? [] : files.map((file) => `- ${file}`);
    return [`${files.length} files are left out. ${reason}.`, ...list].join("\n");
  });
}

export default {
  title: "Beside USDLoader and tinyusdz",
  async run({ scratch, corpus }) {
    const folder = join(corpus, "usd-wg");
    const arena = await openArena(scratch, folder);
    try {
      const selection = await selectAssets(folder, arena);
      const races = await runRaces(arena, selection.assets);
      const summary = `Geometric means over ${races.length} files, in Chromium ${arena.version}.`;
      return {
        rows: TIMINGS.flatMap(([condition, timing]) => rowsFor(races, condition, timing)),
        notes: [summary, tableOfFiles(races), ...reasonsOf(selection)],
      };
    } finally {
      await arena.close();
    }
  },
} satisfies Suite;
