import type { Vector3 } from "../../../../../scene/index.ts";

/** The scene's directions as the home view shows it. A point's coordinates are in this order. */
export const RIGHT = 0;
export const UP = 1;
export const FRONT = 2;
export type Direction = typeof RIGHT | typeof UP | typeof FRONT;

export type Side = "left" | "right" | "bottom" | "top" | "back" | "front";

/** The sides at the low and the high end of each direction. */
export const SIDES = [
  ["left", "right"],
  ["bottom", "top"],
  ["back", "front"],
] as const;

/** The box around one object, or one copy of a point instancer. */
export interface Extent {
  readonly centre: Vector3;
  readonly sides: Vector3;
}

/** One of the directions in which a lattice has several lines. */
export interface LatticeAxis {
  /** The one that it is nearest to. Lines are numbered along it. */
  readonly direction: Direction;
  readonly count: number;
  /** Each member's line. */
  readonly lines: ArrayLike<number>;
}

/** A member that is not where the pattern would have it, and which way it is off. */
export type Strays = ReadonlyMap<number, Side | "inside" | "outside" | "centre">;

/** A pair or a row has one axis, a grid two, and a block three. */
export interface Lattice {
  readonly kind: "lattice";
  readonly axes: readonly LatticeAxis[];
  /** Empty places, apart from those that strays may have left. */
  readonly gaps: number;
  readonly strays: Strays;
  /** How a row lies, or whether a grid's two axes are equally spaced. */
  readonly form: "straight" | "diagonal" | "sloping" | "stacked" | "square";
}

export interface Ring {
  readonly kind: "ring" | "arc";
  readonly centre: Vector3;
  readonly lie: "level" | "upright" | "tilted";
  readonly gaps: number;
  readonly strays: Strays;
}

export interface Clusters {
  readonly kind: "clusters";
  readonly counts: readonly number[];
  readonly clusterOf: ArrayLike<number>;
  readonly centres: readonly Vector3[];
}

/** Members are known by their index in the list that it was found in. */
export type Pattern = Lattice | Ring | Clusters;
