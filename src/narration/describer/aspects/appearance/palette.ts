import type { Finish, Patch } from "../../../../scene/appearance/index.ts";
import { classify, type Family, shadeOf } from "./colour-names.ts";

export interface Swatch {
  readonly family: Family;
  readonly shade: ReturnType<typeof shadeOf>;
  /** The fraction of the whole surface with this colour. Shares sum to less than 1 if some colours are unknown. */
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
const MAX_NAMED = 3;
/** On a surface with a notable share of black, greys below this lightness count as black. */
const NEARLY_BLACK = 0.4;
/** In the order in which they are said. */
const FINISHES: readonly Finish[] = ["shiny", "metallic", "transparent", "glowing"];

const weightOf = (parts: readonly { weight: number }[]) => parts.reduce((sum, { weight }) => sum + weight, 0);
const shareOf = (swatches: readonly Swatch[]) => swatches.reduce((sum, { share }) => sum + share, 0);

interface Tint {
  readonly lightness: number;
  readonly weight: number;
}

/**
 * Shades of one family count together, or a texture would be "dark green, green and light green". They stay
 * apart where both extremes are notable, since no part of the surface may have their average shade.
 */
function shadesOf(family: Family, tints: readonly Tint[], total: number): Swatch[] {
  const swatchOf = (shade: Swatch["shade"]): Swatch => ({
    family,
    shade,
    share: weightOf(tints.filter(({ lightness }) => shadeOf(family, lightness) === shade)) / total,
  });
  const [dark, light] = [swatchOf("dark"), swatchOf("light")];
  if (Math.min(dark.share, light.share) >= NOTABLE) return [dark, swatchOf("plain"), light];
  const mean = tints.reduce((sum, { lightness, weight }) => sum + lightness * weight, 0) / weightOf(tints);
  return [{ family, shade: shadeOf(family, mean), share: weightOf(tints) / total }];
}

function swatchesOf(patches: readonly Patch[]): Swatch[] {
  const families = new Map<Family, Tint[]>();
  for (const { colour, weight, finishes } of patches) {
    if (!colour || !(weight > 0)) continue;
    const { family, lightness } = classify(colour, finishes.includes("metallic"));
    if (!families.get(family)?.push({ lightness, weight })) families.set(family, [{ lightness, weight }]);
  }
  const total = weightOf(patches);
  const [blacks = [], greys = []] = [families.get("black"), families.get("grey")];
  if (weightOf(blacks) >= NOTABLE * total && blacks.length > 0) {
    families.set("black", [...blacks, ...greys.filter(({ lightness }) => lightness < NEARLY_BLACK)]);
    families.set(
      "grey",
      greys.filter(({ lightness }) => lightness >= NEARLY_BLACK),
    );
  }
  return [...families]
    .filter(([, tints]) => tints.length > 0)
    .flatMap(([family, tints]) => shadesOf(family, tints, total))
    .sort((a, b) => b.share - a.share);
}

/** Undefined where too little of the surface has a known colour. */
export function paletteOf(patches: readonly Patch[]): Palette | undefined {
  const swatches = swatchesOf(patches);
  const named = swatches.filter(({ share }, i) => i === 0 || share >= NOTABLE).slice(0, MAX_NAMED);
  const [first, ...others] = named;
  if (!first || shareOf(swatches) < MOST) return undefined;
  if (first.share >= ALL) return { cover: "all", main: [first], accents: [] };
  if (first.share >= 2 / 3) return { cover: "most", main: [first], accents: others };
  const share = shareOf(named);
  if (share >= MOST) return { cover: share >= ALL ? "all" : "most", main: named, accents: [] };
  return swatches.length > MAX_NAMED
    ? { cover: "some", main: swatches.slice(0, MAX_NAMED), accents: [] }
    : undefined;
}

/** The finishes that nearly all of the surface has. */
export function finishesOf(patches: readonly Patch[]): Finish[] {
  const total = weightOf(patches);
  const having = (finish: Finish) => weightOf(patches.filter(({ finishes }) => finishes.includes(finish)));
  return FINISHES.filter((finish) => total > 0 && having(finish) >= 0.8 * total);
}
