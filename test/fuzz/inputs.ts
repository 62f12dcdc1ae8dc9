import { diceOf } from "../differential/dice.ts";
import { randomArcStage } from "../differential/random-arcs.ts";
import { randomClipStage } from "../differential/random-clips.ts";
import { randomScene } from "../differential/random-scenes.ts";
import { randomSplineStage } from "../differential/random-splines.ts";
import { bytesOf } from "../usd/formats/plain-layer.ts";
import { mutateBytes } from "./mutate-bytes.ts";
import { mutateCrate } from "./mutate-crate.ts";
import { gltf } from "./mutate-gltf.ts";
import { mutateText } from "./mutate-text.ts";
import { mutateZip, streamedZip } from "./mutate-zip.ts";
import { FIXTURES, pickFixture } from "./originals.ts";
import { obj, ply, stl } from "./plain-models.ts";

const STAGES = [
  randomArcStage,
  randomClipStage,
  randomSplineStage,
  (seed) => ({ files: { "root.usda": randomScene(seed) } }),
];
const FOLDERS = [
  "room/",
  "room\\",
  "./",
  "../",
  "/",
  "C:/",
  "a/../../",
  "__MACOSX/",
  "__proto__/",
  "a.usdz[",
  "é/",
];
const textOf = (name) => new TextDecoder().decode(FIXTURES.get(name));

function usda(dice) {
  const name = pickFixture(dice, ".usda");
  const texts = dice.chance(0.4) ? dice.pick(STAGES)(dice.below(2 ** 20)).files : { [name]: textOf(name) };
  const names = Object.keys(texts);
  const root = names.includes("root.usda") ? "root.usda" : names[0];
  for (let left = 1 + dice.below(3); left > 0; left--) {
    const changed = dice.pick([root, dice.pick(names)]);
    texts[changed] = mutateText(dice, texts[changed], textOf(pickFixture(dice, ".usda")));
  }
  const files = new Map(names.map((file) => [file, bytesOf(texts[file])]));
  if (dice.chance(0.02)) files.set(root, new Uint8Array(Buffer.from(`\ufeff${texts[root]}`, "utf16le")));
  if (dice.chance(0.06)) files.set(root, mutateBytes(dice, files.get(root)));
  return { root, files };
}

function usdc(dice) {
  const root = pickFixture(dice, ".usdc");
  return { root, files: new Map([[root, mutateCrate(dice, FIXTURES.get(root))]]) };
}

function packaged(dice) {
  if (dice.chance(0.15)) return FIXTURES.get(pickFixture(dice, ".usdz"));
  const name = pickFixture(dice, dice.pick([".usda", ".usdc"]));
  const layers = dice.chance(0.3) ? dice.pick([usda, usdc])(dice).files : [[name, FIXTURES.get(name)]];
  const image = FIXTURES.get("paint.png");
  const entries = [...layers, ["paint.png", dice.chance(0.3) ? mutateBytes(dice, image) : image]];
  if (dice.chance(0.15)) entries.splice(0, dice.below(2), ["inner.usdz", mutatedPackage(dice)]);
  if (dice.chance(0.1)) entries.push(dice.pick(entries));
  const folder = () => (dice.chance(0.2) ? dice.pick(FOLDERS) : "");
  const top = folder();
  return streamedZip(
    entries.map(([entry, bytes]) => [top + folder() + entry, bytes]),
    () => dice.chance(0.5),
  );
}

function mutatedPackage(dice) {
  let zip = packaged(dice);
  for (let left = dice.pick([0, 1, 1, 1, 2, 3]); left > 0; left--) zip = mutateZip(dice, zip);
  return zip;
}

const usdz = (dice) => ({ root: "scene.usdz", files: new Map([["scene.usdz", mutatedPackage(dice)]]) });

export const FORMATS = { usda, usdc, usdz, gltf, obj, stl, ply };

/** The same three arguments always give the same input. Files that it lacks are to come from `FIXTURES`. */
export function inputOf(format, seed, index) {
  const dice = diceOf((Math.imul(seed, 0x85ebca6b) + index) | 0);
  return { ...FORMATS[format](dice), isThorough: dice.chance(0.35) };
}
