import type { Finish, Patch } from "../../../scene/appearance/index.ts";
import { classify, type Family, shadeOf } from "./colour-names.ts";

export interface Swatch {
  readonly family: Family;
  readonly shade: ReturnType<typeof shadeOf>;
  /** Of the whole surface, whose colour may be unknown in part. */
  readonly share: number;
}

/** What can be said of a prim's colours. */
export interface Palette {
  /** How much of the surface the swatches cover. */
  readonly cover: "all" | "most" | "some";
  readonly main: readonly Swatch[];
  /** Lesser colours beside a single main one. */
  readonly accents: readonly Swatch[];
}

const ALL = 0.9;
const MOST = 0.6;
const NOTABLE = 0.1;
const MOST_NAMED = 3;
/** In the order in which they are said. */
const FINISHES: readonly Finish[] = ["shiny", "metallic", "transparent", "glowing"];

const weightOf = (patches: readonly Patch[]) => patches.reduce((sum, { weight }) => sum + weight, 0);
const shareOf = (swatches: readonly Swatch[]) => swatches.reduce((sum, { share }) => sum + share, 0);

/** Shades of one family count together, or a texture would be "dark green, green and light green". */
function swatchesOf(patches: readonly Patch[]): Swatch[] {
  const total = weightOf(patches);
  const families = new Map<Family, { weight: number; lightness: number }>();
  for (const { colour, weight, finishes } of patches) {
    if (!colour || !(weight > 0)) continue;
    const { family, lightness } = classify(colour, finishes.includes("metallic"));
    const sums = families.get(family) ?? { weight: 0, lightness: 0 };
    families.set(family, { weight: sums.weight + weight, lightness: sums.lightness + weight * lightness });
  }
  return [...families]
    .map(([family, { weight, lightness }]) => ({
      family,
      shade: shadeOf(family, lightness / weight),
      share: weight / total,
    }))
    .sort((a, b) => b.share - a.share);
}

/** Undefined where too little of the surface has a known colour. */
export function paletteOf(patches: readonly Patch[]): Palette | undefined {
  const swatches = swatchesOf(patches);
  const named = swatches.filter(({ share }, i) => i === 0 || share >= NOTABLE).slice(0, MOST_NAMED);
  const [first, ...others] = named;
  if (!first || shareOf(swatches) < MOST) return undefined;
  if (first.share >= ALL) return { cover: "all", main: [first], accents: [] };
  if (first.share >= 2 / 3) return { cover: "most", main: [first], accents: others };
  const share = shareOf(named);
  if (share >= MOST) return { cover: share >= ALL ? "all" : "most", main: named, accents: [] };
  return swatches.length > MOST_NAMED
    ? { cover: "some", main: swatches.slice(0, MOST_NAMED), accents: [] }
    : undefined;
}

/** Those that nearly all of the surface has. */
export function finishesOf(patches: readonly Patch[]): Finish[] {
  const total = weightOf(patches);
  const having = (finish: Finish) => weightOf(patches.filter(({ finishes }) => finishes.includes(finish)));
  return FINISHES.filter((finish) => total > 0 && having(finish) >= 0.8 * total);
}
