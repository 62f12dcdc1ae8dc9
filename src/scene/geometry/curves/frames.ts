import { vec3 } from "gl-matrix";

/** For each sample of a curve, its direction and a direction at right angles to that. */
export interface Frames {
  readonly tangents: Float32Array;
  readonly normals: Float32Array;
  /** Points into the bend. Adding `(offset · mitre) mitre` to an offset keeps a tube's width round a corner. */
  readonly mitres: Float32Array;
}

export const load = (into: vec3, from: Float32Array, sample: number) =>
  vec3.set(into, from[sample * 3] ?? 0, from[sample * 3 + 1] ?? 0, from[sample * 3 + 2] ?? 0);

export function store(vector: vec3, into: Float32Array, at: number): void {
  into[at * 3] = vector[0];
  into[at * 3 + 1] = vector[1];
  into[at * 3 + 2] = vector[2];
}

const [here, there, ahead, behind, tangent, normal] = [
  vec3.create(),
  vec3.create(),
  vec3.create(),
  vec3.create(),
  vec3.create(),
  vec3.create(),
];

/** How many times wider a corner may be than its tube. */
const MITRE_LIMIT = 2;

/** How far to look past samples that coincide. */
const LOOK_AHEAD = 64;

/** The direction from `here` to the nearest sample that is somewhere else, or zero. */
function directionTo(into: vec3, centres: Float32Array, from: number, to: number): vec3 {
  const way = Math.sign(to - from);
  vec3.zero(into);
  for (let i = 1; i <= Math.min(LOOK_AHEAD, Math.abs(to - from)) && vec3.squaredLength(into) === 0; i++) {
    vec3.subtract(into, load(there, centres, from + i * way), here);
  }
  return vec3.normalize(into, into);
}

/** Makes `normal` a unit vector at right angles to `tangent`, by the least turn. */
function straighten(): void {
  vec3.scaleAndAdd(normal, normal, tangent, -vec3.dot(normal, tangent));
  if (vec3.squaredLength(normal) < 1e-10) {
    vec3.cross(normal, tangent, Math.abs(tangent[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]);
  }
  vec3.normalize(normal, normal);
}

/** Spreads the twist that a loop gathers along its length, so that its ends meet. */
function untwist({ tangents, normals }: Frames, first: number, last: number): void {
  const across = (sample: number) =>
    vec3.cross(there, load(tangent, tangents, sample), load(normal, normals, sample));
  load(here, normals, first);
  const twist = Math.atan2(vec3.dot(across(last), here), vec3.dot(normal, here));
  for (let sample = first + 1; sample <= last; sample++) {
    const angle = (twist * (sample - first)) / (last - first);
    across(sample);
    vec3.scaleAndAdd(normal, vec3.scale(normal, normal, Math.cos(angle)), there, Math.sin(angle));
    store(normal, normals, sample);
  }
}

/** Follows the authored normals if there are any, and otherwise turns as little as it can. */
export function framesAlong(
  centres: Float32Array,
  sampleCounts: readonly number[],
  isPeriodic: boolean,
  authored: Float32Array | undefined,
): Frames {
  const vectors = () => new Float32Array(centres.length);
  const frames = { tangents: vectors(), normals: vectors(), mitres: vectors() };
  let first = 0;
  for (const count of sampleCounts) {
    const last = first + count - 1;
    vec3.set(tangent, 0, 0, 1);
    vec3.zero(normal);
    for (let sample = first; sample <= last; sample++) {
      load(here, centres, sample);
      directionTo(ahead, centres, isPeriodic && sample === last ? first : sample, last);
      directionTo(behind, centres, isPeriodic && sample === first ? last : sample, first);
      if (vec3.squaredLength(vec3.subtract(there, ahead, behind)) > 1e-10) vec3.normalize(tangent, there);
      const cosine = Math.max(vec3.dot(tangent, ahead), -vec3.dot(tangent, behind), 1 / MITRE_LIMIT);
      vec3.normalize(there, vec3.add(there, ahead, behind));
      store(vec3.scale(there, there, Math.sqrt(Math.max(0, 1 / cosine - 1))), frames.mitres, sample);
      if (authored) load(normal, authored, sample);
      straighten();
      store(tangent, frames.tangents, sample);
      store(normal, frames.normals, sample);
    }
    if (isPeriodic && !authored) untwist(frames, first, last);
    first += count;
  }
  return frames;
}
