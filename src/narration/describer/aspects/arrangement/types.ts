import type { Prim, TimeCode } from "../../../../usd/index.ts";

/** Tells how like objects are laid out: rows, grids, rings, stacks, clusters and mirrored pairs. */
export interface ArrangementDescriber {
  /** "in a grid of 3 by 3, with one gap", to follow the objects' count. Null where they make no pattern. */
  phrase(members: readonly Prim[], time: TimeCode): string | null;
  /** An object's place among its like: "It is in the middle row, on the right." */
  sentences(prim: Prim, time: TimeCode): string[];
  /** "the middle row", where these objects are exactly one part of a pattern. */
  nameOfPart(members: readonly Prim[], time: TimeCode): string | null;
}
