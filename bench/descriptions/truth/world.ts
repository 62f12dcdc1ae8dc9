// What is true of a generated scene. Lengths are metres and times are seconds. X is right, Y is up, and Z is the front.

export type Vector = readonly [number, number, number];

/** Linear RGB values that anyone would call by these names. */
export const COLOURS = {
  red: [0.8, 0.02, 0.02],
  green: [0.03, 0.5, 0.04],
  blue: [0.02, 0.06, 0.8],
  yellow: [0.9, 0.8, 0.02],
  orange: [0.95, 0.25, 0.01],
  purple: [0.25, 0.02, 0.5],
  white: [0.92, 0.92, 0.92],
  black: [0.005, 0.005, 0.005],
  grey: [0.22, 0.22, 0.22],
} as const;
export type Colour = keyof typeof COLOURS;

export type Shape = "box" | "sphere" | "cylinder";

export interface Solid {
  readonly shape: Shape;
  readonly size: Vector;
  /** Of its middle, from the middle of its thing's base. */
  readonly offset: Vector;
}

export interface Motion {
  readonly kind: "rise" | "fall" | "slide" | "turn" | "grow" | "appear" | "vanish";
  readonly from: number;
  readonly to: number;
  /** Metres, degrees or a factor. */
  readonly amount: number;
}

export interface Thing {
  /** What the file calls it, if anything. */
  readonly noun: string | undefined;
  readonly solids: readonly Solid[];
  readonly size: Vector;
  /** The middle of its base. */
  readonly at: Vector;
  /** Degrees about the vertical. */
  readonly yaw: number;
  readonly colour: Colour;
  /** Of the top face, where the exporter splits it by material. */
  readonly accent?: Colour;
  readonly isHidden?: boolean;
  readonly isSetting?: boolean;
  readonly isHollow?: boolean;
  readonly motions?: readonly Motion[];
}

export interface Arrangement {
  readonly kind: "row" | "grid" | "ring" | "stack" | "scatter";
  readonly members: readonly Thing[];
  /** A grid's two counts. */
  readonly counts?: readonly [number, number];
  readonly gaps: number;
}

export interface World {
  readonly things: readonly Thing[];
  readonly arrangements: readonly Arrangement[];
  readonly seconds: number;
}

export const AXES = [0, 1, 2] as const;
export const vector = (of: (axis: 0 | 1 | 2) => number): Vector => [of(0), of(1), of(2)];
export const plus = (a: Vector, b: Vector, times = 1) => vector((i) => a[i] + times * b[i]);
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const distance = (a: Vector, b: Vector) => Math.hypot(...plus(a, b, -1));

export function turned([x, y, z]: Vector, degrees: number): Vector {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [x * cos + z * sin, y, z * cos - x * sin];
}

export function poseAt({ at, yaw, motions = [], isHidden = false }: Thing, time: number) {
  const pose = { at, yaw, scale: 1, isHidden };
  for (const { kind, from, to, amount } of motions) {
    const done = time >= to ? 1 : Math.max(0, (time - from) / (to - from || 1));
    if (kind === "rise" || kind === "fall")
      pose.at = plus(pose.at, [0, kind === "rise" ? 1 : -1, 0], done * amount);
    if (kind === "slide") pose.at = plus(pose.at, turned([1, 0, 0], yaw), done * amount);
    if (kind === "turn") pose.yaw += done * amount;
    if (kind === "grow") pose.scale *= 1 + done * (amount - 1);
    if (kind === "appear") pose.isHidden = done < 1;
    if (kind === "vanish") pose.isHidden = done === 1;
  }
  return pose;
}

export const isShown = (thing: Thing) => !poseAt(thing, 0).isHidden;
export const middleOf = ({ at, size }: Thing) => plus(at, [0, size[1] / 2, 0]);
export const shapeOf = ({ solids }: Thing) => (solids.length === 1 ? solids[0]?.shape : undefined);

/** Along the scene's axes, or along axes turned by `yaw`. */
export function boundsOf(things: readonly Thing[], yaw = 0) {
  const corners = things.flatMap((thing) => {
    const isRound = (shapeOf(thing) ?? "box") !== "box";
    return [0, 1, 2, 3, 4, 5, 6, 7].map((corner) => {
      const local = vector((i) => thing.size[i] * (((corner >> i) & 1) - 0.5));
      return plus(turned(middleOf(thing), -yaw), turned(local, isRound ? 0 : thing.yaw - yaw));
    });
  });
  const low = vector((i) => Math.min(...corners.map((corner) => corner[i])));
  const high = vector((i) => Math.max(...corners.map((corner) => corner[i])));
  return { low, high, size: plus(high, low, -1), middle: vector((i) => (low[i] + high[i]) / 2) };
}
