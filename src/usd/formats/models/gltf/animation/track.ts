import { quat } from "gl-matrix";
import type { Gltf } from "../source/gltf.ts";
import type { Json } from "../source/json.ts";
import { lazy } from "../source/lazy.ts";

/** In time codes. USD interpolates every number, so a step is a ramp this short. */
const STEP_LENGTH = 1e-4;
/** In time codes. Keys are stored in 32-bit seconds, so those on frames miss them by a little. */
export const FRAME_TOLERANCE = 2e-3;
/** USD's splines hold one number each, so a curve is followed in straight pieces. */
const PIECES_PER_SECOND = 120;
const [MIN_PIECES, MAX_PIECES] = [4, 64];

export function toTimeCode(seconds: number, rate: number): number {
  const time = seconds * rate;
  return Math.abs(time - Math.round(time)) < FRAME_TOLERANCE ? Math.round(time) : time;
}

/** The last key at or before `time`, or -1. */
function keyBefore(keys: Float64Array, time: number): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((keys[middle] ?? 0) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** One animated property of a node. Its keys are decoded on first use. */
export class Track {
  private readonly interpolation: string;
  private readonly keys: () => Float64Array;
  private readonly values: () => Float32Array;

  constructor(
    private readonly gltf: Gltf,
    sampler: Json,
    private readonly property: string,
    /** The components of a value. */
    private readonly size: number,
    /** Time codes per second. */
    private readonly rate: number,
  ) {
    const { root, accessors, file } = gltf;
    const [input, output] = [
      sampler.item("input", root.list("accessors")),
      sampler.item("output", root.list("accessors")),
    ];
    this.interpolation = sampler.text("interpolation") ?? "LINEAR";
    if (!/^(LINEAR|STEP|CUBICSPLINE)$/.test(this.interpolation))
      throw sampler.fault("is not one of glTF’s", "interpolation");
    if (input.count("count") === 0) throw sampler.fault("has no keys");
    file.budget.check("samples", input.count("count"));
    this.keys = lazy(() => {
      const keys = Float64Array.from(accessors.floats(input, 1), (seconds) => toTimeCode(seconds, rate));
      if (!keys.every((key, i) => Number.isFinite(key) && key >= (keys[i - 1] ?? key)))
        throw sampler.fault("has times that are not in order");
      return keys;
    });
    this.values = lazy(() => {
      const values = accessors.floats(output, property === "weights" || property === "visible" ? 1 : size);
      if (values.length < this.keys().length * size * (this.interpolation === "CUBICSPLINE" ? 3 : 1))
        throw sampler.fault("has fewer values than times");
      return values;
    });
  }

  /** Adds the times at which samples, interpolated as USD does, follow the track. Where it is still, it needs none. */
  addTimes(times: Set<number>): void {
    const keys = this.keys();
    for (let key = 1; key < keys.length; key++) {
      if (this.isStillBefore(key)) continue;
      const [from = 0, to = 0] = keys.subarray(key - 1, key + 1);
      const gap = to - from;
      times.add(to);
      if (this.interpolation === "STEP" || gap === 0)
        times.add(to - Math.min(STEP_LENGTH, gap / 2 || STEP_LENGTH));
      else {
        const wanted = Math.min(
          Math.max(Math.ceil((gap / this.rate) * PIECES_PER_SECOND), MIN_PIECES),
          MAX_PIECES,
        );
        const pieces = this.interpolation === "LINEAR" ? 1 : wanted;
        for (let piece = 0; piece < pieces; piece++) times.add(from + (gap * piece) / pieces);
      }
      this.gltf.file.budget.check("samples", times.size);
    }
  }

  at(time: number): number[] {
    const keys = this.keys();
    const key = keyBefore(keys, time);
    const [from, to] = [keys[key], keys[key + 1]];
    if (from === undefined || to === undefined || from === time || this.interpolation === "STEP")
      return this.element(Math.max(key, 0));
    const [a, b, t] = [this.element(key), this.element(key + 1), (time - from) / (to - from)];
    if (this.interpolation === "CUBICSPLINE") {
      const [leaving, arriving, seconds] = [
        this.element(key, 1),
        this.element(key + 1, -1),
        (to - from) / this.rate,
      ];
      const share = t * t * (3 - 2 * t);
      const bend = (i: number) =>
        seconds * t * (1 - t) * ((1 - t) * (leaving[i] ?? 0) - t * (arriving[i] ?? 0));
      return a.map((start, i) => start * (1 - share) + (b[i] ?? 0) * share + bend(i));
    }
    if (this.property !== "rotation") return a.map((start, i) => start * (1 - t) + (b[i] ?? 0) * t);
    quat.slerp(a, quat.normalize(a, a), quat.normalize(b, b), t);
    return a;
  }

  private isStillBefore(key: number): boolean {
    const previous = this.element(key - 1);
    const tangents =
      this.interpolation === "CUBICSPLINE" ? [...this.element(key - 1, 1), ...this.element(key, -1)] : [];
    return this.element(key).every((value, i) => value === previous[i]) && !tangents.some(Boolean);
  }

  /** A key's value. A cubic spline has a tangent on either side of it. */
  private element(key: number, side = 0): number[] {
    const start = (this.interpolation === "CUBICSPLINE" ? key * 3 + 1 + side : key) * this.size;
    const [values, element]: [Float32Array, number[]] = [this.values(), []];
    for (let i = 0; i < this.size; i++) element.push(values[start + i] ?? 0);
    return element;
  }
}
