import type { Diagnostic, Prim, Stage, TimeCode } from "../../usd/index.ts";
import { type Occurrence, occurrences } from "../space/occurrences.ts";
import { placementMightVary, placementsAt } from "../space/placement.ts";
import { lineage } from "../traversal/inherited.ts";
import { emitterOf } from "./emitter.ts";
import { isLight, lightInput, readLight } from "./light.ts";
import type { Emitter, Lighting } from "./types.ts";

const MAX_KEY_TIMES = 16;
/** Of a light that a point instancer copies. Only a dozen are ever drawn. */
const MAX_COPIES = 1000;
const PANORAMAS: readonly unknown[] = ["automatic", "latlong", undefined];

function keyTimesOf(stage: Stage, lights: readonly Occurrence[]): TimeCode[] {
  const varies = (light: Occurrence) =>
    placementMightVary(light) || light.prim.animatedAttributes.some(({ mightVary }) => mightVary);
  const varying = lights.filter(varies);
  if (varying.length === 0) return [];
  const prims = new Set(varying.flatMap(({ prim }) => lineage(prim, stage.pseudoRoot)));
  const keys = [...prims].flatMap((prim) => prim.animatedAttributes.flatMap(({ keyTimes }) => keyTimes));
  const times = [...new Set([stage.startTimeCode ?? 0, ...keys])].sort((a, b) => a - b);
  const stride = Math.ceil(times.length / MAX_KEY_TIMES);
  return times.filter((_, i) => i % stride === 0 || i === times.length - 1);
}

function warning({ path }: Prim, code: string, message: string): Diagnostic {
  return { code, severity: "warning", message, path };
}

/** Finds the stage's lights once, those that point instancers place too, and reads them at any time. */
export function findLighting(stage: Stage): (time: TimeCode) => Lighting {
  const lights: Occurrence[] = [];
  // Problems with instancers are ignored here, because the render scene reports them.
  for (const found of occurrences(stage, stage.startTimeCode ?? 0, () => {})) {
    if (isLight(found.prim)) lights.push(found);
  }
  const keyTimes = keyTimesOf(stage, lights);

  return (time) => {
    const place = placementsAt(time, MAX_COPIES);
    const emitters: Emitter[] = [];
    const diagnostics: Diagnostic[] = [];
    for (const occurrence of lights) {
      const { prim } = occurrence;
      let light = readLight(prim, time);
      if (!light) continue;
      const format = lightInput(prim, "texture:format", time);
      if (light.texture && !PANORAMAS.includes(format)) {
        const message = `The dome light ${prim.path} shines without its image, whose layout is ${String(format)}. Convert it to latlong.`;
        diagnostics.push(warning(prim, "light-unsupported", message));
        light = { ...light, texture: undefined };
      }
      const matrices = Float64Array.from(place(occurrence));
      const before = emitters.length;
      for (let at = 0; at < matrices.length; at += 16) {
        const emitter = emitterOf(prim, light, matrices.subarray(at, at + 16));
        if (emitter) emitters.push(emitter);
      }
      if (matrices.length > 0 && emitters.length === before) {
        const message = `The light ${prim.path} is left out: it is scaled to nothing, or one of its numbers is not finite.`;
        diagnostics.push(warning(prim, "light-invalid", message));
      }
    }
    return { emitters, keyTimes, diagnostics };
  };
}
