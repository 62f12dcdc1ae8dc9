import { middleOf } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Piece } from "../../objects/setting/pieces.ts";
import { offsetFrom } from "../../objects/setting/surfaces.ts";
import { holesIn, type Wall } from "./walls.ts";

export const OPENING_KINDS = ["door", "doorway", "window", "opening"] as const;
export type OpeningKind = (typeof OPENING_KINDS)[number];

export interface Opening {
  readonly kind: OpeningKind;
  readonly wall: Wall;
  /** Its middle, along the wall. */
  readonly along: number;
  /** The gprims that it is made of. None for a bare hole. */
  readonly prims: Prim[];
}

const KIND_OF_HINT: Partial<Record<string, OpeningKind>> = {
  door: "door",
  window: "window",
  opening: "opening",
};

/** The doors and windows that are named so and lie in a wall, then the holes that have a door's or a window's form. */
export function openingsIn(walls: readonly Wall[], pieces: readonly Piece[]): Opening[] {
  const openings: Opening[] = [];
  const at = (wall: Wall, along: number, reach: number) =>
    openings.find((each) => each.wall === wall && Math.abs(each.along - along) <= reach);
  for (const piece of pieces) {
    const named = KIND_OF_HINT[piece.hint ?? ""];
    const middle = middleOf(piece.box);
    const wall =
      named &&
      walls.find((each) => {
        const [through, along] = offsetFrom(each, middle);
        return (
          Math.abs(through) <= each.thickness / 2 + (each.top - each.bottom) / 20 &&
          Math.abs(along) <= each.length / 2
        );
      });
    if (!named || !wall) continue;
    const height = wall.top - wall.bottom;
    // A cupboard has doors too.
    if (named === "door" && (piece.height < height / 2 || piece.box[2] > wall.bottom + height / 8)) continue;
    const [, along] = offsetFrom(wall, middle);
    // A frame and its pane are one window.
    const same = at(wall, along, height / 10);
    if (same) same.prims.push(piece.instance.prim);
    else openings.push({ kind: named, wall, along, prims: [piece.instance.prim] });
  }
  const isClosed = (wall: Wall, along: number, width: number) =>
    pieces.some(({ box, size }) => {
      const [through, offset] = offsetFrom(wall, middleOf(box));
      return (
        size >= width &&
        Math.abs(through) <= wall.thickness + width / 20 &&
        Math.abs(offset - along) <= width / 4
      );
    });
  for (const wall of walls) {
    const height = wall.top - wall.bottom;
    for (const { along, width, bottom, top } of holesIn(wall)) {
      if (at(wall, along, width / 2) || width < height / 8 || top - bottom < height / 8) continue;
      const kind = bottom > height / 10 ? "window" : width <= 0.6 * height ? "doorway" : "opening";
      // A window has its pane, but a gap that a panel closes is no way through.
      const isPassable = top >= height / 2 && width >= height / 6 && !isClosed(wall, along, width);
      if (kind === "window" || isPassable) openings.push({ kind, wall, along, prims: [] });
    }
  }
  return openings;
}
