import type { OrientedBox } from "../../../../scene/appearance/index.ts";
import type { PhraseKey } from "../../catalogues/phrases.ts";

/** How to put a size, with the lengths that the phrase names, in stage units. */
export interface Proportions {
  readonly key: PhraseKey;
  readonly lengths: Readonly<Record<string, number>>;
  /** The greatest side, and what to call it in a comparison. */
  readonly greatest: { readonly way: "tall" | "long" | "wide"; readonly length: number };
}

/** The cosine of 15 degrees. What leans further has no height of its own. */
const UPRIGHT = 0.966;

const isAlike = (lesser: number, greater: number) => lesser >= 0.87 * greater;
const isThin = (lesser: number, greater: number) => lesser < 0.15 * greater;
const isNothing = (lesser: number, greater: number) => lesser < 1e-4 * greater;
const descending = (sides: readonly number[]) => sides.toSorted((a, b) => b - a);

function leaning(sides: readonly number[]): Proportions {
  const [long = 0, wide = 0, thick = 0] = descending(sides);
  const greatest = { way: isAlike(wide, long) ? "wide" : "long", length: long } as const;
  const put = (key: PhraseKey) => ({ key, lengths: { long, wide, thick }, greatest });
  if (isNothing(wide, long)) return put("size.line");
  if (isAlike(thick, long)) return put("size.across");
  if (isNothing(thick, long)) return put(isAlike(wide, long) ? "size.flatSquare" : "size.flat");
  return put(isAlike(thick, wide) ? "size.rod" : "size.block");
}

function standing(tall: number, others: readonly number[], isOnePiece: boolean): Proportions {
  const [long = 0, wide = 0] = descending(others);
  const way = tall >= long * 0.999 ? "tall" : isAlike(wide, long) ? "wide" : "long";
  const greatest = { way, length: Math.max(tall, long) } as const;
  const put = (key: PhraseKey) => ({ key, lengths: { tall, long, wide }, greatest });
  if (isNothing(tall, long) || isNothing(long, tall)) return leaning([tall, ...others]);
  if (isNothing(wide, long)) return put("size.sheet");
  if (isOnePiece && isThin(wide, Math.min(tall, long))) return put("size.panel");
  if (isOnePiece && isThin(tall, wide)) return put(isAlike(wide, long) ? "size.squareSlab" : "size.slab");
  if (way === "tall") return put("size.tall");
  return put(way === "wide" ? "size.squat" : "size.lying");
}

/** `up` is the number of the stage's up axis. */
export function proportionsOf({ axes, sides, only }: OrientedBox, up: 1 | 2): Proportions {
  const isBall = only?.isA("Sphere") && isAlike(Math.min(...sides), Math.max(...sides));
  const vertical = axes.findIndex((axis) => Math.abs(axis[up]) >= UPRIGHT);
  if (isBall || vertical < 0) return leaning(sides);
  return standing(sides[vertical] ?? 0, sides.toSpliced(vertical, 1), only !== undefined);
}
