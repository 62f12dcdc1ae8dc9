import { convertLabToLch, convertLrgbToOklab } from "culori/fn";
import type { Rgb } from "../../../../scene/appearance/index.ts";

/** For each family, the lightness below which it is dark, and above which it is light. */
const FAMILIES = {
  black: [0, 1],
  white: [0, 1],
  grey: [0.47, 0.76],
  silver: [0, 1],
  gold: [0, 1],
  beige: [0, 1],
  brown: [0.38, 0.62],
  red: [0.47, 1],
  orange: [0, 1],
  yellow: [0.74, 1],
  green: [0.48, 0.88],
  turquoise: [0.6, 1],
  blue: [0.38, 0.74],
  purple: [0.36, 0.72],
  pink: [0, 1],
} as const;

export type Family = keyof typeof FAMILIES;

/** In OKLCH, where equal steps look equal: lightness from 0 to 1, chroma to about 0.3, and hue in degrees. */
interface Tone {
  readonly l: number;
  readonly c: number;
  readonly h: number;
}

const between = (hue: number, from: number, to: number) =>
  from < to ? hue >= from && hue < to : hue >= from || hue < to;
/** Less chroma shows in a dark colour than in a light one. */
const isNeutral = ({ l, c }: Tone) => c < 0.012 + 0.02 * l;

/** The first that fits names a colour. Purple is what is left. */
const RULES: readonly [Family, (tone: Tone) => boolean][] = [
  ["black", (tone) => tone.l < 0.18 || (tone.l < 0.32 && tone.c < 0.035)],
  ["white", (tone) => isNeutral(tone) && tone.l > 0.88],
  ["grey", isNeutral],
  ["beige", ({ l, c, h }) => between(h, 45, 112) && l > 0.7 && c < 0.085],
  ["brown", ({ l, c, h }) => between(h, 42, 100) && l < (c < 0.135 ? 0.7 : 0.6)],
  ["brown", ({ l, c, h }) => between(h, 15, 42) && l < 0.66 && c < 0.2 * l],
  ["pink", ({ l, c, h }) => between(h, 0, 45) && l > 0.66 && c < 0.145 && (h < 33 || c < 0.09)],
  ["pink", ({ l, h }) => between(h, 325, 10) && l > (between(h, 325, 345) ? 0.64 : 0.56)],
  ["red", ({ h }) => between(h, 358, 37)],
  ["red", ({ l, h }) => between(h, 37, 42) && l < 0.6],
  ["orange", ({ h }) => between(h, 37, 80)],
  ["yellow", ({ l, h }) => between(h, 80, 116) && l > 0.66],
  ["green", ({ h }) => between(h, 80, 174)],
  ["turquoise", ({ h }) => between(h, 174, 212)],
  ["blue", ({ h }) => between(h, 212, 286)],
];

/** The everyday family of a colour, with its lightness. A colour brighter than white keeps its hue. */
export function classify(colour: Rgb, isMetal = false): { family: Family; lightness: number } {
  const peak = Math.max(1, ...colour);
  const [r = 0, g = 0, b = 0] = colour.map((part) => Math.max(part, 0) / peak);
  const { l, c, h = 0 } = convertLabToLch(convertLrgbToOklab({ r, g, b }));
  const tone = { l, c, h };
  const named = (family: Family) => ({ family, lightness: l });
  if (isMetal && l > 0.7 && isNeutral(tone)) return named("silver");
  if (isMetal && l > 0.65 && between(h, 72, 105)) return named("gold");
  return named(RULES.find(([, fits]) => fits(tone))?.[0] ?? "purple");
}

export function shadeOf(family: Family, lightness: number): "dark" | "light" | "plain" {
  const [dark, light] = FAMILIES[family];
  return lightness < dark ? "dark" : lightness > light && light < 1 ? "light" : "plain";
}
