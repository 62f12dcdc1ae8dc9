import { glbOf, packed } from "../usd/formats/models/gltf/build.ts";
import { withDraco, withMeshopt } from "../usd/formats/models/gltf/compress.ts";
import { MODELS } from "../usd/formats/models/gltf/models.ts";
import { bytesOf } from "../usd/formats/plain-layer.ts";
import { mutateBytes } from "./mutate-bytes.ts";

const ORIGINALS = [
  ...Object.values(MODELS).map(packed),
  await withDraco(MODELS.rig),
  await withDraco(MODELS.rig, "SEQUENTIAL"),
  await withMeshopt(MODELS.rig),
];
const NUMBERS = [-1, 0, 0, 1, 1, 2, 3, 4, 5, 0.5, 255, 5121, 5126, 65536, 2 ** 32, 1e-40, 1e38, 1e308];
const OTHERS = [
  null,
  true,
  "",
  "__proto__",
  "VEC4",
  "SCALAR",
  "STEP",
  "CUBICSPLINE",
  "weights",
  "a/{b}.c",
  [],
  {},
  [[]],
];

function placesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [{ owner: value, key }, ...placesIn(value[key])]);
}

function mutateJson(dice, json) {
  const places = placesIn(json);
  const [{ owner, key }, other] = [dice.pick(places), dice.pick(places)];
  const copy = structuredClone(other.owner[other.key]);
  if (dice.chance(0.2)) delete owner[key];
  else if (typeof owner[key] === "number" && dice.chance(0.8)) owner[key] = dice.pick(NUMBERS);
  else if (Array.isArray(owner[key]) && dice.chance(0.6)) owner[key].push(structuredClone(owner[key][0]));
  else if (dice.chance(0.3) && !Array.isArray(owner)) owner[other.key] = copy;
  else owner[key] = dice.chance(0.5) ? copy : structuredClone(dice.pick(OTHERS));
}

/** Mutates a model's members and its buffer apart, since changed bytes would seldom leave valid JSON. */
export function gltf(dice) {
  const original = dice.pick(ORIGINALS);
  const [json, binary] = [JSON.parse(JSON.stringify(original.json)), original.binary.slice()];
  const isText = dice.chance(0.2);
  if (isText) json.buffers[0].uri = "model.bin";
  for (let left = dice.below(4); left > 0; left--) mutateJson(dice, json);
  if (dice.chance(0.5)) binary.set(mutateBytes(dice, binary).subarray(0, binary.length));
  const bytes = isText ? bytesOf(JSON.stringify(json)) : glbOf({ json, binary });
  const root = isText ? "model.gltf" : "model.glb";
  const files = [
    [root, dice.chance(0.05) ? mutateBytes(dice, bytes) : bytes],
    ["model.bin", binary],
  ];
  return { root, files: new Map(files) };
}
