import type { Prim } from "../../../../usd/index.ts";
import type { Direction } from "./types.ts";

const OPPOSITES: Record<Direction, Direction> = {
  left: "right",
  right: "left",
  above: "below",
  below: "above",
  front: "behind",
  behind: "front",
};
const MAX_TRAIL = 1000;

/**
 * The latest run of moves from one viewpoint. Two objects may have the same nearest neighbour, so geometry alone can't
 * say where the opposite move should lead.
 */
export class Trail {
  private moves: { readonly from: Prim; readonly to: Prim; readonly direction: Direction }[] = [];
  private viewpoint = "";

  /** Goes back if this undoes the last move. Otherwise `find` says where to. */
  move(from: Prim, direction: Direction, viewpoint: string, find: () => Prim | undefined): Prim | undefined {
    if (viewpoint !== this.viewpoint || this.moves.at(-1)?.to !== from) this.moves = [];
    this.viewpoint = viewpoint;
    const last = this.moves.at(-1);
    if (last?.direction === OPPOSITES[direction]) return this.moves.pop()?.from;
    const to = find();
    if (to) this.moves = [...this.moves.slice(-MAX_TRAIL), { from, to, direction }];
    return to;
  }
}
