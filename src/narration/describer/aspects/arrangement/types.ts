import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Member } from "./members.ts";
import type { Pattern } from "./patterns/types.ts";

/** Like objects and the pattern that they make. */
export interface Arrangement {
  readonly members: readonly Member[];
  readonly pattern: Pattern;
  /** The members reach the ends of the object that they are parts of, as wheels and legs do. */
  readonly spansWhole: boolean;
  /** The only member that is plainly larger or smaller than the rest, which are of one size. */
  readonly oddSize: { readonly index: number; readonly size: "larger" | "smaller" } | undefined;
}

/** Gives the name of a prim's only colour. */
export type ColourOf = (prim: Prim, time: TimeCode) => Promise<string | null>;

/** Tells how like objects are laid out: rows, grids, rings, stacks, clusters and mirrored pairs. */
export interface ArrangementDescriber {
  /** "in a grid of 3 rows of 3, with one gap", to follow the objects' count. Null where they make no pattern. */
  phrase(members: readonly Prim[], time: TimeCode): string | null;
  /** An object's place among its like: "It is in the middle row, on the right." */
  sentences(prim: Prim, time: TimeCode): string[];
  /** "the middle row", where these objects are exactly one part of a pattern. */
  nameOfPart(members: readonly Prim[], time: TimeCode): string | null;
  /** "The one in the centre is red, and the others are white.", to follow the sentence that has the phrase. */
  oddColour(members: readonly Prim[], time: TimeCode, colourOf: ColourOf): Promise<string[]>;
  /** The pattern as data. */
  arrangementOf(members: readonly Prim[], time: TimeCode): Arrangement | undefined;
}
