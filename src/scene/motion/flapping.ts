import { vec3 } from "gl-matrix";
import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { bindingOf, skeletonOf } from "../skeleton/binding.ts";
import { blendShapesOf, offsetsAt } from "../skeleton/blend-shapes.ts";
import { attempt, BrokenRig } from "../skeleton/broken-rig.ts";
import { readSkeleton } from "../skeleton/skeleton.ts";
import { scatter } from "../space/scatter.ts";
import { worldTransformsAt } from "../space/xform-ops.ts";
import type { Period } from "./periods.ts";

/** A prime, so that the samples of a loop that repeats fall at different phases. */
const SAMPLES = 13;
const MAX_POINTS = 20_000;
const MAX_FOLLOWED = 600;

const rangeOf = (values: readonly number[]) => Math.max(...values) - Math.min(...values);
const medianOf = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;

/** Some of a gprim's points after its blend shapes, placed as the gprim is at `placedAt`. */
function posesOf(gprim: Prim, times: readonly TimeCode[], placedAt: TimeCode): vec3[][] {
  const count = Math.floor((asNumbers(gprim.get("points", placedAt))?.length ?? 0) / 3);
  if (count > MAX_POINTS) return [];
  const skeleton = skeletonOf(bindingOf(gprim));
  const animation = skeleton && readSkeleton(skeleton).animation;
  const [shapes, world] = [blendShapesOf(gprim, animation), worldTransformsAt(placedAt)(gprim)];
  const followed = scatter([...Array(count).keys()], MAX_FOLLOWED);
  return times.map((time) => {
    const points = asNumbers(gprim.get("points", time)) ?? [];
    const offsets = offsetsAt(
      shapes,
      asNumbers(animation?.get("blendShapeWeights", time)) ?? [],
      "offsets",
      count,
    );
    const at = (i: number) => (points[i] ?? 0) + (offsets?.[i] ?? 0);
    return followed.map((i) =>
      vec3.transformMat4([0, 0, 0], [at(3 * i), at(3 * i + 1), at(3 * i + 2)], world),
    );
  });
}

/** Whether a gprim's two sides rise and fall together, far more than its middle does, as wings do. */
export function isFlapping(gprim: Prim, { start, end }: Period, up: 1 | 2): boolean {
  const times = Array.from({ length: SAMPLES }, (_, i) => start + ((end - start) * i) / SAMPLES);
  const poses = attempt(() => posesOf(gprim, times, start));
  if (poses instanceof BrokenRig) return false;
  return [0, 3 - up].some((across) => {
    const spans = poses.map((pose) => rangeOf(pose.map((point) => point[across] ?? 0)));
    const span = Math.max(0, ...spans);
    const places = poses[spans.indexOf(span)]?.map((point) => point[across] ?? 0) ?? [];
    const least = Math.min(...places);
    const heightsAt = (share: number) => {
      const near = (_: vec3, i: number) => Math.abs(((places[i] ?? 0) - least) / span - share) < 0.08;
      return poses.map((pose) => medianOf(pose.filter(near).map((point) => point[up])));
    };
    const [left, middle, right] = [heightsAt(0), heightsAt(0.5), heightsAt(1)];
    const stroke = rangeOf(left);
    const [first = 0, last = 0] = [left[0], left.at(-1)];
    const returns = Math.abs(last - first) < 0.6 * stroke;
    const isInStep = left.every((height, i) => Math.abs(height - (right[i] ?? 0)) < 0.25 * stroke);
    return span > 0 && stroke > 0.15 * span && returns && isInStep && rangeOf(middle) < 0.35 * stroke;
  });
}
