import type { Extent, Scale, Side } from "../../../i18n/question-words.ts";
import { orientedBoxesAt } from "../../../scene/appearance/index.ts";
import {
  type Box,
  emptyBox,
  include,
  middleOf,
  runScheduled,
  sidesOf,
  type Vector3,
} from "../../../scene/index.ts";
import { cachedByTime } from "../../describer/aspects/context.ts";
import type { Scene } from "./scene.ts";
import type { Thing } from "./things.ts";

/** The cosine of 15 degrees. What leans further is as tall as it reaches. */
const UPRIGHT = 0.966;
const orientedBoxes = cachedByTime((_, time) => orientedBoxesAt(time));

/** A point as seen from the scene's front: rightward, upward and frontward. */
const fromFront = ({ layout }: Scene, [x, y, z]: Vector3): Vector3 =>
  layout.up === 2 ? [x, z, -y] : [x, y, z];
export const centreOf = (scene: Scene, box: Box) => fromFront(scene, middleOf(box));
export const spansOf = (scene: Scene, box: Box) => fromFront(scene, sidesOf(box)).map(Math.abs);

export const boxAroundAll = (things: readonly Thing[]): Box =>
  things.reduce((all, { box }) => (box ? include(all, box) : all), emptyBox());

/** The axis of `fromFront` that each side lies along, and which way. */
export const SIDES = {
  left: [0, -1],
  right: [0, 1],
  bottom: [1, -1],
  top: [1, 1],
  back: [2, -1],
  front: [2, 1],
} as const satisfies Partial<Record<Side, unknown>>;

/** Where a box's middle is in another, from -1 to 1 along each axis of `fromFront`. */
export function placeWithin(scene: Scene, box: Box, outer: Box): number[] {
  const [centre, middle] = [centreOf(scene, box), centreOf(scene, outer)];
  return spansOf(scene, outer).map((span, i) => (2 * ((centre[i] ?? 0) - (middle[i] ?? 0))) / span || 0);
}

// These two allocate nothing, because "the nearest" calls them for every pair.
export function gapBetween(a: Box, b: Box): number {
  let sum = 0;
  for (let i = 0; i < 3; i++)
    sum += Math.max(0, (a[i] ?? 0) - (b[i + 3] ?? 0), (b[i] ?? 0) - (a[i + 3] ?? 0)) ** 2;
  return Math.sqrt(sum);
}

export function distanceBetween(a: Box, b: Box): number {
  let sum = 0;
  for (let i = 0; i < 3; i++) sum += ((a[i] ?? 0) + (a[i + 3] ?? 0) - (b[i] ?? 0) - (b[i + 3] ?? 0)) ** 2;
  return Math.sqrt(sum) / 2;
}

export interface Sides {
  readonly height: number;
  /** The longer of its level sides, then the shorter. */
  readonly long: number;
  readonly short: number;
  /** All three, longest first, however it is turned. */
  readonly sorted: readonly number[];
}

/** In stage units, by the same turned box as descriptions use, or roughly, along the scene's axes. Undefined for many copies together. */
export async function sidesOfThing(scene: Scene, thing: Thing, isRough = false): Promise<Sides | undefined> {
  const { layout, describer, time } = scene;
  if (!thing.box || thing.count > 1) return undefined;
  const { context } = describer;
  const turned =
    thing.isCopy || isRough
      ? undefined
      : await runScheduled(orientedBoxes(context, time)(thing.prim), context.scheduler);
  const vertical = turned?.axes.findIndex((axis) => Math.abs(axis[layout.up]) >= UPRIGHT) ?? -1;
  const level = turned && vertical >= 0 ? turned.sides.toSpliced(vertical, 1) : layout.widthsOf(thing.box);
  return {
    height: turned?.sides[vertical] ?? layout.heightOf(thing.box),
    long: Math.max(...level),
    short: Math.min(...level),
    sorted: (turned?.sides ?? sidesOf(thing.box)).toSorted((a, b) => b - a),
  };
}

/** A thing's width is its longer level side, unless that is so much the longest that it is a length. */
export function extentOf(
  { height, long, short, sorted: [a = 0, b = 0, c = 0] }: Sides,
  extent: Extent,
): number {
  const isLying = long > height && short < 0.87 * long && short > 0.15 * height;
  // Size goes by surface, because a flat thing has no volume, and a thin pole is long but not large.
  const size = Math.sqrt(a * b + b * c + c * a);
  return { size, height, length: a, width: isLying ? short : long, depth: c }[extent];
}

/** Where a thing stands on a scale. A distance is to the nearest of the boxes `from`. */
export async function measureOf(
  scene: Scene,
  thing: Thing,
  scale: Scale,
  from: readonly Box[],
  isRough: boolean,
) {
  const { box } = thing;
  if (!box || thing.count > 1) return undefined;
  if (scale === "elevation") return scene.layout.topOf(box);
  if (scale === "rightward") return centreOf(scene, box)[0];
  // The distance between middles settles ties, as among things that all touch.
  if (scale === "distance")
    return from.reduce(
      (least, other) => Math.min(least, gapBetween(box, other) + distanceBetween(box, other) / 20),
      Infinity,
    );
  const sides = await sidesOfThing(scene, thing, isRough);
  return sides && extentOf(sides, scale === "stature" ? "size" : scale);
}
