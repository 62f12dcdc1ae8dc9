import type { Prim, Stage, TimeCode } from "../../usd/index.ts";
import { boundsAt } from "../bounds/bounds.ts";
import { metersPerUnit, worldTransformsAt } from "../space/index.ts";
import { inherited } from "../traversal/inherited.ts";
import { gainOf, readSound } from "./sound.ts";
import type { SoundLevel, Soundscape } from "./types.ts";

/** About as far as a camera stands to see the whole scene. */
const LISTENING_RADII = 2.5;

const mightMove = inherited(
  false,
  (prim, above) =>
    above || prim.animatedAttributes.some(({ name, mightVary }) => mightVary && name.startsWith("xformOp:")),
);

/** Distances are judged by the scene's size, so that a city and a ring are both heard from their first view. */
function acoustics(stage: Stage, time: TimeCode): Pick<Soundscape, "reach" | "listener"> {
  const { min, max } = boundsAt(time)(stage.pseudoRoot) ?? { min: [0, 0, 0], max: [0, 0, 0] };
  const [x = 0, y = 0, z = 0] = [0, 1, 2].map((axis) => ((min[axis] ?? 0) + (max[axis] ?? 0)) / 2);
  const radius = Math.hypot(x - (min[0] ?? 0), y - (min[1] ?? 0), z - (min[2] ?? 0));
  const reach = radius || 1 / metersPerUnit(stage);
  const away = reach * LISTENING_RADII;
  return {
    reach,
    listener:
      stage.metadata("upAxis") === "Z"
        ? { position: [x, y - away, z], forward: [0, 1, 0], up: [0, 0, 1] }
        : { position: [x, y, z + away], forward: [0, 0, -1], up: [0, 1, 0] },
  };
}

/** Null where the stage has no sound. */
export function readSoundscape(stage: Stage): Soundscape | null {
  const prims: Prim[] = [];
  for (const prim of stage.traverse()) if (prim.typeName === "SpatialAudio") prims.push(prim);
  if (prims.length === 0) return null;
  return {
    sounds: prims.map(readSound),
    mightVary: prims.some((prim) => prim.attribute("gain")?.mightVary || mightMove(prim)),
    ...acoustics(stage, stage.startTimeCode ?? 0),
  };
}

export function soundLevelsAt(prims: readonly Prim[], time: TimeCode): SoundLevel[] {
  const transformOf = worldTransformsAt(time);
  return prims.map((prim) => {
    const matrix = transformOf(prim);
    return {
      path: prim.path,
      gain: gainOf(prim, time),
      position: [matrix[12] ?? 0, matrix[13] ?? 0, matrix[14] ?? 0],
    };
  });
}
