import { execFile } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { bundle } from "../bundle.ts";
import type { Run } from "../composition/open.ts";
import { assetInstances } from "../composition/scenes.ts";
import { labelledPrims } from "../scenes.ts";
import { median } from "../statistics.ts";
import type { Row, Suite } from "../suite.ts";

const COUNT = 100_000;
const TARGET = { ratio: 2 };
const PYTHON = process.env.PYTHON ?? "python3";
const EXPORT = "import sys; from pxr import Sdf; Sdf.Layer.FindOrOpen(sys.argv[1]).Export(sys.argv[2])";

const execute = promisify(execFile);

interface Scene {
  readonly name: string;
  readonly file: string;
  /** Each process gives one cold run, and then its warm ones. */
  readonly processes: number;
  readonly warmRuns: number;
  readonly target?: Row["target"];
}

/** The runs of each process. */
type Runs = readonly (readonly Run[])[];

async function runsOf(program: string, script: readonly string[], { file, warmRuns }: Scene): Promise<Run[]> {
  const { stdout } = await execute(program, [...script, file, String(1 + warmRuns)]);
  return JSON.parse(stdout);
}

const cold = (runs: Runs) => runs.flatMap((each) => each.slice(0, 1));
const warm = (runs: Runs) => runs.flatMap((each) => each.slice(1));
const whole = ({ open, traverse }: Run) => open + traverse;

async function compare(scene: Scene, ourScript: string): Promise<Row[]> {
  const { name, processes, target } = scene;
  const ours: Run[][] = [];
  const theirs: Run[][] = [];
  for (let i = 0; i < processes; i++) {
    ours.push(await runsOf(process.execPath, ["--expose-gc", ourScript], scene));
    theirs.push(
      await runsOf(PYTHON, [fileURLToPath(new URL("../composition/open.py", import.meta.url))], scene),
    );
  }
  const answers = new Set([...ours, ...theirs].flat().map(({ found }) => found.join(" ")));
  if (answers.size > 1) throw new Error(`The two sides disagree on ${name}: ${[...answers].join(" and ")}.`);

  const row = (measure: string, among: typeof cold, time: (run: Run) => number): Row => ({
    measure: `${name}: ${measure}`,
    unit: "ms",
    ours: median(among(ours).map(time)),
    peer: median(among(theirs).map(time)),
  });
  const hasLabels = Boolean(ours[0]?.[0]?.found[2]);
  return [
    { ...row("open and traverse, cold", cold, whole), target },
    { ...row("open and traverse, warm", warm, whole), target },
    row("open alone, warm", warm, ({ open }) => open),
    ...(hasLabels ? [row("read every label, warm", warm, ({ labels }) => labels)] : []),
    { measure: `${name}: memory`, unit: "MB", ours: median(cold(ours).map(({ memory = 0 }) => memory)) },
  ];
}

export default {
  title: "Composition, beside usd-core",
  async run({ scratch, corpus }) {
    const { stdout: version } = await execute(PYTHON, [
      "-c",
      "from pxr import Usd; print(*Usd.GetVersion()[1:], sep='.', end='')",
    ]).catch((cause: unknown) => {
      throw new Error(`${PYTHON} can't import usd-core. Set PYTHON to a Python that has it.`, { cause });
    });
    const [text, crate] = [join(scratch, "labelled.usda"), join(scratch, "labelled.usdc")];
    await writeFile(text, labelledPrims(COUNT));
    await execute(PYTHON, ["-c", EXPORT, text, crate]);
    for (const [name, layer] of Object.entries(assetInstances(COUNT)))
      await writeFile(join(scratch, name), layer);

    const simple = join(corpus, "usd-wg/intent-vfx/scenes/simpleAssetScene.usd");
    const large = { processes: 2, warmRuns: 1, target: TARGET };
    const scenes: Scene[] = [
      { name: "simpleAssetScene.usd", file: simple, processes: 5, warmRuns: 9, target: TARGET },
      { name: "100,000 labelled prims, text", file: text, ...large },
      { name: "100,000 labelled prims, crate", file: crate, ...large },
      {
        name: "100,000 instances of an asset",
        file: join(scratch, "instances.usda"),
        processes: 1,
        warmRuns: 1,
      },
    ];
    const script = await bundle(new URL("../composition/open.ts", import.meta.url), scratch, "node");
    const rows: Row[] = [];
    for (const scene of scenes) rows.push(...(await compare(scene, script)));
    return { rows, notes: [`Compared with usd-core ${version}, which may use every core.`] };
  },
} satisfies Suite;
