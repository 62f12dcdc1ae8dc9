import { asNumber, asNumbers, asStrings, type Prim } from "../../usd/index.ts";
import { positionsIn } from "./binding.ts";
import { BrokenRig } from "./broken-rig.ts";

/** The offsets that a blend shape has at one weight. */
interface Stop {
  readonly weight: number;
  readonly offsets: ArrayLike<number>;
  readonly normalOffsets: ArrayLike<number>;
}

interface BlendShape {
  readonly path: string;
  /** Where its weight is in the animation. */
  readonly channel: number;
  /** Empty where every point has an offset. */
  readonly pointIndices: ArrayLike<number>;
  /** By weight: no offsets at 0, the shape's own at 1, and its in-betweens. */
  readonly stops: readonly Stop[];
}

const INBETWEEN = /^inbetweens:[^:]+$/;
const SAME_WEIGHT = 1e-6;

function stopsOf(shape: Prim): Stop[] {
  const read = (name: string) => asNumbers(shape.get(name)) ?? [];
  const stops: Stop[] = [
    { weight: 0, offsets: [], normalOffsets: [] },
    { weight: 1, offsets: read("offsets"), normalOffsets: read("normalOffsets") },
  ];
  for (const name of shape.propertyNames.filter((each) => INBETWEEN.test(each))) {
    const weight = asNumber(shape.attribute(name)?.metadata("weight"));
    if (weight !== undefined && stops.every((stop) => Math.abs(stop.weight - weight) > SAME_WEIGHT))
      stops.push({ weight, offsets: read(name), normalOffsets: read(`${name}:normalOffsets`) });
  }
  return stops.sort((a, b) => a.weight - b.weight);
}

/** Those of a gprim's blend shapes that the animation gives a weight. */
export function blendShapesOf(gprim: Prim, animation: Prim | undefined): BlendShape[] {
  const names = asStrings(gprim.get("skel:blendShapes")) ?? [];
  const targets = gprim.relationship("skel:blendShapeTargets")?.targets ?? [];
  const channels = positionsIn(asStrings(animation?.get("blendShapes")) ?? [], names);
  if (channels.every((channel) => channel === undefined)) return [];
  if (names.length !== targets.length)
    throw new BrokenRig(`it has ${names.length} blendShapes but ${targets.length} blendShapeTargets`);
  return targets.flatMap((path, i) => {
    const [shape, channel] = [gprim.stage.primAt(path), channels[i]];
    if (!shape?.isA("BlendShape")) throw new BrokenRig(`${path} is not a BlendShape`);
    if (channel === undefined || !shape.isActive) return [];
    return [
      { path, channel, pointIndices: asNumbers(shape.get("pointIndices")) ?? [], stops: stopsOf(shape) },
    ];
  });
}

/** The stops on either side of a weight, each with its share. Beyond the ends, the last two carry on. */
function sharesAt(stops: readonly Stop[], weight: number): [Stop, number][] {
  const next = stops.findIndex((stop, i) => i > 0 && (stop.weight > weight || i === stops.length - 1));
  const [lower, upper] = [stops[next - 1], stops[next]];
  if (!lower || !upper) return [];
  const share = (weight - lower.weight) / (upper.weight - lower.weight);
  return [
    [lower, 1 - share],
    [upper, share],
  ];
}

function addOffsets(
  sum: Float32Array,
  { path, pointIndices }: BlendShape,
  offsets: ArrayLike<number>,
  share: number,
): void {
  const count = pointIndices.length || sum.length / 3;
  if (offsets.length !== count * 3)
    throw new BrokenRig(`${path} has ${offsets.length / 3} offsets for ${count} points`);
  for (let i = 0; i < count; i++) {
    const to = (pointIndices[i] ?? i) * 3;
    if (!(to >= 0 && to < sum.length))
      throw new BrokenRig(`${path} moves point ${to / 3}, but there are ${sum.length / 3} points`);
    for (let axis = 0; axis < 3; axis++)
      sum[to + axis] = (sum[to + axis] ?? 0) + share * (offsets[i * 3 + axis] ?? 0);
  }
}

/** How far the shapes together move each point, or its normal. Undefined where they move none. */
export function offsetsAt(
  shapes: readonly BlendShape[],
  weights: ArrayLike<number>,
  kind: "offsets" | "normalOffsets",
  pointCount: number,
): Float32Array | undefined {
  let sum: Float32Array | undefined;
  for (const shape of shapes) {
    for (const [stop, share] of sharesAt(shape.stops, weights[shape.channel] ?? 0)) {
      if (share === 0 || stop[kind].length === 0) continue;
      sum ??= new Float32Array(pointCount * 3);
      addOffsets(sum, shape, stop[kind], share);
    }
  }
  return sum;
}
