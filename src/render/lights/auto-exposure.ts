import { MathUtils, Vector3 } from "three";
import type { Emitter } from "../../scene/index.ts";
import type { Panorama } from "./panorama.ts";
import type { Sample } from "./surface-samples.ts";

/** A level is the luminance that light gives a white surface. Within this range, the authored level is kept. */
const [MIN_LEVEL, MAX_LEVEL] = [0.7, 1.4];
/** The share of the lit surfaces that may be brighter than the level. */
const HIGHLIGHTS = 0.1;
/** A dome of one colour is drawn brighter on one side, so that shapes show. */
const PLAIN_CONTRAST = 1.5;
/** three's shaders take a light to be at least this far away, squared. */
const MIN_DISTANCE_SQUARED = 0.01;

/** How much of a light's strength leaves at an angle to its axis with this cosine. */
function spread({ kind, cone }: Emitter, cosine: number): number {
  if (cone && cosine < Math.cos(MathUtils.degToRad(cone.angle))) return 0;
  return kind === "rect" || kind === "disk" ? Math.max(cosine, 0) : 1;
}

/** The level that a light gives the front of each sample, or as a negative number its back. Shadows are ignored. */
function levelsOf(emitter: Emitter, samples: readonly Sample[]): number[] {
  // The brightest channel is used, so that a deep blue light is not boosted until it clips.
  const strength = Math.max(...emitter.strength) / Math.PI;
  const [back, position] = [
    new Vector3().fromArray(emitter.matrix, 8),
    new Vector3().fromArray(emitter.matrix, 12),
  ];
  const toLight = new Vector3();
  return samples.map(({ point, normal, fixture }) => {
    if (emitter.kind === "dome") return strength * Math.PI;
    if (emitter.kind === "distant") return strength * normal.dot(back);
    if (fixture?.containsPoint(position)) return 0;
    // Close up, an area light fills the hemisphere and grows no brighter.
    const squared = toLight.subVectors(position, point).lengthSq();
    const isFlat = emitter.kind === "rect" || emitter.kind === "disk";
    const falloff = isFlat
      ? squared + (emitter.face[0] * emitter.face[1]) / Math.PI
      : Math.max(squared, MIN_DISTANCE_SQUARED);
    toLight.normalize();
    return (strength * spread(emitter, toLight.dot(back)) * normal.dot(toLight)) / falloff || 0;
  });
}

/** With no surfaces to measure, lights are compared by their own strength. */
function levelsOrOwn(emitter: Emitter, samples: readonly Sample[]): number[] {
  return samples.length > 0 ? levelsOf(emitter, samples) : [Math.max(...emitter.strength)];
}

/** The lights that contribute most to the surfaces, strongest first. */
export function strongest(
  emitters: readonly Emitter[],
  samples: readonly Sample[],
  count: number,
): Emitter[] {
  return emitters
    .map((emitter) => ({
      emitter,
      sum: levelsOrOwn(emitter, samples).reduce((sum, level) => sum + Math.abs(level), 0),
    }))
    .sort((a, b) => b.sum - a.sum)
    .slice(0, count)
    .map(({ emitter }) => emitter);
}

/** The level of the well-lit surfaces. Zero if the lights reach none. */
export function measureLevel(
  lights: readonly { emitter: Emitter; panorama: Panorama | undefined }[],
  samples: readonly Sample[],
): number {
  let sky = 0;
  const each: number[][] = [];
  for (const { emitter, panorama } of lights) {
    if (emitter.kind === "dome")
      sky +=
        Math.max(...emitter.strength) * (!panorama || panorama.isPlain ? PLAIN_CONTRAST : panorama.contrast);
    else each.push(levelsOf(emitter, samples));
  }
  const side = (i: number, sign: number) =>
    each.reduce((sum, levels) => sum + Math.max(0, sign * (levels[i] ?? 0)), 0);
  const lit = samples
    .map((_, i) => Math.max(side(i, 1), side(i, -1)))
    .filter((level) => level > 0)
    .sort((a, b) => b - a);
  return sky + (lit[Math.floor(lit.length * HIGHLIGHTS)] ?? 0);
}

/** What to multiply every light by. Exporters disagree about units by factors of thousands. */
export function gainFor(level: number): number {
  return level > 0 ? MathUtils.clamp(level, MIN_LEVEL, MAX_LEVEL) / level : 1;
}
