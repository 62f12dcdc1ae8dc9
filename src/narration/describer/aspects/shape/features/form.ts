import { type Mask, type Outline, outlineOf } from "../voxels/regions.ts";
import type { Body, Section } from "../voxels/sections.ts";
import type { Cavity } from "./cavity.ts";
import { loopOf } from "./holes.ts";
import { isOnBase } from "./relief.ts";

/** What an object is like as a whole. */
export type Form =
  | "base"
  | "table"
  | "scattered"
  | "frame"
  | "loop"
  | "cylinder"
  | "tallCylinder"
  | "leaning"
  | "roller"
  | "upright"
  | "flatTriangle"
  | "ring"
  | "tube"
  | "cup"
  | "bowl"
  | "dish"
  | "openBox"
  | "tray"
  | "vessel"
  | "ball"
  | "oval"
  | "squat"
  | "rounded"
  | "disc"
  | "uprightDisc"
  | "flatOval"
  | "slab"
  | "panel"
  | "flat"
  | "thin"
  | "tallRound"
  | "round"
  | "lowRound"
  | "longRound"
  | "tallBox"
  | "box"
  | "longBox"
  | "lowBox"
  | "pole"
  | "tall"
  | "rod"
  | "longFlat"
  | "long"
  | "low";

/** The share of sections that have an outline, among those that are large enough to show one. */
function shareWith(
  outline: Outline,
  sections: readonly Section[],
  isScan: boolean,
  cell?: readonly [number, number],
): number {
  const most = Math.max(...sections.map(({ whole }) => whole?.area ?? 0));
  const large = sections.flatMap(({ whole }) =>
    whole && whole.area > 0.1 * most && whole.spans.every(({ size }) => size >= 7) ? whole : [],
  );
  const matching = large.filter((whole) => {
    const [u, v] = [whole.spans[0].size * (cell?.[0] ?? 0), whole.spans[1].size * (cell?.[1] ?? 0)];
    return outlineOf(whole, isScan) === outline && Math.min(u, v) >= 0.8 * Math.max(u, v);
  });
  return large.length > 0 ? matching.length / large.length : 0;
}

const fillOf = ({ cells }: Mask) => cells.reduce((a, b) => a + b) / cells.length;

function hollowForm({ sides: [length, height, width], silhouettes }: Body, cavity: Cavity): Form | undefined {
  const { depth, steepness, opening, outline, hasFloor, isEven } = cavity;
  const isRound = outline === "round" && isEven;
  if (!hasFloor) {
    if (!isRound || opening < 0.1 || outlineOf(silhouettes[1].whole) !== "round") return undefined;
    return height < 0.5 * width ? "ring" : height > length && depth > 0.9 ? "tube" : undefined;
  }
  if (opening < 0.35 || depth < 0.3 || steepness < 0.03) return undefined;
  if (steepness < 0.15)
    return height > 0.25 * width
      ? undefined
      : isRound
        ? "dish"
        : outline === "rectangular"
          ? "tray"
          : undefined;
  if (isRound) return height < 0.6 * width ? "bowl" : "cup";
  return outline === "rectangular" ? "openBox" : "vessel";
}

function flatForm({ sides: [length, height, width], silhouettes, isScan, count }: Body): Form | undefined {
  const isLying = height < 0.26 * width;
  const isStanding = width < 0.3 * Math.min(length, height);
  if (!isLying && !isStanding) return undefined;
  const { whole, holes } = silhouettes[isLying ? 1 : 2];
  const [a, b] = [length, isLying ? width : height];
  const [outline, evenness] = [outlineOf(whole, isScan), Math.min(a, b) / Math.max(a, b)];
  const open = isScan ? 0 : holes.reduce((sum, { area }) => sum + area, 0) / whole.area;
  if (outline === "round" && evenness > 0.85) {
    if (open > 0.15 && holes.length === 1) return "ring";
    return isLying ? "disc" : "uprightDisc";
  }
  if (evenness < 0.3) return isLying ? "longFlat" : undefined;
  if (outline === "round" && evenness < 0.8) return isLying ? "flatOval" : "thin";
  if (outline === "rectangular" && open < 0.3) return isLying ? "slab" : "panel";
  if (outline === "triangular" && isLying) return "flatTriangle";
  // A rod that leans has a flat box too, but fills little of it.
  return isLying ? "flat" : whole.area > 0.3 * count ** 2 ? "thin" : undefined;
}

/** A straight rod at a slant: each level has one small section, a steady step from the last. */
function isLeaning({ levels, sides: [length, height, width], count }: Body): boolean {
  const middles = levels.map(({ whole }) => whole?.spans[0].middle ?? 0);
  const [first = 0, last = 0] = [middles[2], middles.at(-3)];
  const isSlight = ({ whole }: Section) =>
    whole &&
    Math.hypot(whole.spans[0].size * length, whole.spans[1].size * width) <
      0.2 * count * Math.hypot(length, height);
  const isStraight = middles
    .slice(2, -2)
    .every((middle, i) => Math.abs(first + ((last - first) * i) / (count - 5) - middle) < 3);
  return Math.abs(last - first) * length > 0.2 * count * height && isStraight && levels.every(isSlight);
}

function roundedForm({ sides, silhouettes, isScan, levels, count }: Body): Form | undefined {
  // A stalk or a leaf may spoil the outline from the side, but then the form is not plain.
  if (
    !silhouettes.every(
      ({ whole, holes }) => outlineOf(whole, isScan) === "round" && (isScan || holes.length === 0),
    )
  )
    return undefined;
  const volumeOf = (part: readonly Section[]) =>
    part.reduce((sum, { whole }) => sum + (whole?.area ?? 0), 0) / count ** 3;
  const [lower, upper] = [volumeOf(levels.slice(0, count >> 1)), volumeOf(levels.slice(-(count >> 1)))];
  // A pear has nearly a ball's outline, but most of it is in one half.
  if (
    shareWith("round", levels, isScan) < 0.4 ||
    (!isScan && Math.min(lower, upper) < 0.72 * Math.max(lower, upper))
  )
    return undefined;
  if (!isScan && lower + upper < 0.45) return undefined;
  const [least, middle, most] = sides.toSorted((a, b) => a - b) as [number, number, number];
  if (least > 0.87 * most) return "ball";
  if (middle < 0.8 * most && least > 0.75 * middle) return most < 2.5 * middle ? "oval" : undefined;
  return sides[1] === least && least < 0.8 * middle ? "squat" : "rounded";
}

/** `along` gives the sections across the length, which only a long object needs. */
export function formOf(
  body: Body,
  cavity: Cavity | undefined,
  along: () => readonly Section[],
): Form | undefined {
  const { sides, silhouettes, levels, isScan, count } = body;
  const [length, height, width] = sides;
  const special =
    (cavity && hollowForm(body, cavity)) ??
    (isOnBase(body) ? "base" : undefined) ??
    (isLeaning(body) ? "leaning" : undefined) ??
    flatForm(body) ??
    roundedForm(body);
  const loop = special === "ring" || special === "tube" ? undefined : loopOf(body);
  if (loop) return outlineOf(loop.whole) === "rectangular" ? "frame" : "loop";
  if (special) return special;

  const [isTall, isLong, isLow] = [
    height > 1.6 * length,
    length > 1.9 * Math.max(height, width),
    height < 0.45 * width,
  ];
  if (height > 6 * length) return "pole";
  const outlines = silhouettes.map(({ whole }) => outlineOf(whole, isScan));
  if (
    shareWith("round", levels, isScan, [length, width]) >= (outlines[1] === "round" ? 0.55 : 0.8) &&
    width > 0.8 * length
  ) {
    const isStraight = levels
      .slice(3, -3)
      .every(({ whole }) => whole?.spans.every(({ size }) => size > 0.92 * count));
    return isLow
      ? "lowRound"
      : isStraight
        ? isTall
          ? "tallCylinder"
          : "cylinder"
        : isTall
          ? "tallRound"
          : "round";
  }

  const isWheel = (axis: 0 | 2) =>
    outlines[axis] === "round" && Math.abs(Math.log(sides[axis === 0 ? 2 : 0] / height)) < 0.08;
  if (!isLong && (isWheel(0) || isWheel(2)) && fillOf(silhouettes[1].mask) > 0.85 && outlines[1] !== "round")
    return "roller";
  const fills = silhouettes.map(({ mask }) => fillOf(mask));
  const boxiness = Math.max(
    shareWith("rectangular", levels, isScan),
    isLong ? shareWith("rectangular", along(), isScan) : 0,
  );
  const isBoxy =
    outlines.every((outline) => outline === "rectangular") ||
    (boxiness >= 0.65 && !outlines.includes("round"));
  if (isBoxy && Math.min(...fills) > 0.72)
    return isTall ? "tallBox" : isLong ? "longBox" : isLow ? "lowBox" : "box";
  if (isLong && shareWith("round", along(), isScan, [width, height]) >= 0.75) return "longRound";
  if (
    outlines.filter((outline) => outline === "round").length > 1 &&
    Math.min(...fills) > 0.62 &&
    Math.min(...sides) > 0.85 * Math.max(...sides)
  )
    return "rounded";
  if (length > 3.3 * width && height < 0.4 * width) return "longFlat";
  if (length > 5 * Math.max(height, width)) return "rod";
  return isTall ? "tall" : isLong ? "long" : isLow ? "low" : height > 1.2 * length ? "upright" : undefined;
}
