import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { actionsOf } from "../../src/narration/describer/aspects/motion/figure/actions.ts";
import { createDescriber } from "../../src/narration/describer/describer.ts";
import { narrate } from "../../src/narration/index.ts";
import { openStage } from "../../src/node.ts";
import { figureTrackOf } from "../../src/scene/index.ts";
import type { Stage } from "../../src/usd/index.ts";
import { LABELS } from "./knight.ts";

const PLACEMENTS = {
  "as it is": {},
  "scaled and turned": {
    scale: [37, 37, 37],
    rotation: [0, 0.906308, 0, 0.422618],
    translation: [50, 9, -20],
  },
};
const OTHER_RATES = [15, 50];

/** The file with numbers for the names of its animations and joints, and the animations' real names. */
function disguised(glb: Buffer, placement: object) {
  const end = 20 + glb.readUInt32LE(12);
  const json = JSON.parse(glb.toString("utf8", 20, end));
  const names: string[] = json.animations.map(({ name }: { name: string }) => name);
  for (const [i, animation] of json.animations.entries()) animation.name = `A${i}`;
  for (const joint of json.skins[0].joints) json.nodes[joint].name = `n${joint}`;
  Object.assign(json.nodes[json.scenes[0].nodes[0]], placement);
  const text = JSON.stringify(json);
  const chunk = Buffer.from(text + " ".repeat(-Buffer.byteLength(text) & 3));
  const bytes = Buffer.concat([glb.subarray(0, 20), chunk, glb.subarray(end)]);
  bytes.writeUInt32LE(bytes.length, 8);
  bytes.writeUInt32LE(chunk.length, 12);
  return { bytes, names };
}

const tagOf = (kind: string, isBackwards: boolean, isOnTheSpot: boolean) =>
  `${kind}${isBackwards ? " backwards" : ""}${isOnTheSpot ? " on the spot" : ""}`;

/** Every event of the scene, so a sword that was told as a mover would be among them. */
async function told(stage: Stage): Promise<string[]> {
  const describer = createDescriber(stage, narrate(stage, "en"));
  await describer.prepare();
  return describer.motion
    .events()
    .map(({ kind, sentence }) =>
      tagOf(kind, sentence.includes("backwards"), sentence.includes("on the spot")),
    );
}

function resampled(stage: Stage, rate: number): string[] {
  const { start, end, timeCodesPerSecond } = narrate(stage, "en").timeline;
  const seconds = (end - start) / timeCodesPerSecond;
  const count = Math.round(seconds * rate);
  const skeleton = [...stage.traverse()].find((prim) => prim.isA("Skeleton"));
  const times = Array.from({ length: count + 1 }, (_, i) => start + ((end - start) * i) / count);
  const track = count > 1 && skeleton && figureTrackOf(skeleton, times);
  return (track ? actionsOf(track, count / seconds) : []).map(({ kind, way, isOnTheSpot = false }) =>
    tagOf(kind, way === "backwards", isOnTheSpot),
  );
}

let [checks, faults] = [0, 0];
function check(name: string, how: string, tags: readonly string[]): void {
  const label = LABELS.get(name);
  if (!label) throw new Error(`${name} has no label. Is this KayKit's Knight.glb?`);
  const problems = [
    ...tags.filter((tag) => !label.allowed.includes(tag)).map((tag) => `falsely told: ${tag}`),
    ...label.required.filter((tag) => !tags.includes(tag)).map((tag) => `not told: ${tag}`),
  ];
  for (const problem of problems) console.log(`${name}, ${how}: ${problem}`);
  checks++;
  if (problems.length > 0) faults++;
}

const [file] = process.argv.slice(2);
if (!file) throw new Error("Usage: npm run actions -- Knight.glb");
const folder = mkdtempSync(join(tmpdir(), "stagevoice-actions-"));
try {
  for (const [how, placement] of Object.entries(PLACEMENTS)) {
    const { bytes, names } = disguised(readFileSync(file), placement);
    writeFileSync(join(folder, "model.glb"), bytes);
    const stage = await openStage(join(folder, "model.glb"));
    const path = stage.pseudoRoot.children[0]?.path ?? "";
    for (const [i, name] of names.entries()) {
      await stage.selectVariant({ path, set: "animation", variant: `A${i}` });
      check(name, how, await told(stage));
      if (how === "as it is")
        for (const rate of OTHER_RATES) check(name, `at ${rate} poses a second`, resampled(stage, rate));
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
console.log(`${checks - faults} of ${checks} checks passed, on ${LABELS.size} animations.`);
process.exitCode = faults > 0 ? 1 : 0;
