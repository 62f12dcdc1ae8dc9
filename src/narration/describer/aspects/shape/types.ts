import type { Prim, TimeCode } from "../../../../usd/index.ts";

/** Tells the shape of things that have no plain one, from their geometry alone. */
export interface ShapeDescriber {
  /** "an upright figure with two arms and two legs". `colour` is its only one. Null where nothing is sure. */
  phrase(prim: Prim, time: TimeCode, colour: string | null): Promise<string | null>;
  /** What the phrase leaves out: hollow, symmetric, and its profile from bottom to top. */
  sentences(prim: Prim, time: TimeCode): Promise<string[]>;
  /** Whether it is a body with a head and limbs, which many a name is at odds with. */
  isFigure(prim: Prim, time: TimeCode): Promise<boolean>;
}
