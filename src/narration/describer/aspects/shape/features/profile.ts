import type { Section } from "../voxels/sections.ts";

/** How a width changes as a whole, from the bottom up or from one end to the other. */
export type Trend =
  | "peaked"
  | "headed"
  | "pointed"
  | "domed"
  | "narrowing"
  | "widening"
  | "bulging"
  | "topHeavy"
  | "bottomHeavy"
  | "necked"
  | "stalked"
  | "stemmed"
  | "waisted";

export type Stage =
  | "wideBase"
  | "narrowBase"
  | "roundBase"
  | "stalk"
  | "stem"
  | "neck"
  | "collar"
  | "bulge"
  | "body"
  | "pointedTop"
  | "roundTop"
  | "wideTop"
  | "narrowTop";

export interface Profile {
  readonly trend: Trend | undefined;
  /** From the bottom up, where there are enough to be worth listing. */
  readonly stages: readonly Stage[];
}

/** A width must change by this share of the greatest to count as a swelling or a narrowing. */
const NOTABLE = 0.2;
const MAX_STAGES = 6;

/** Each section's width as a share of the greatest. Undefined unless most sections are in one piece. */
export function widthsOf(
  sections: readonly Section[],
  cell: readonly [number, number],
  mayBeParted: boolean,
): number[] | undefined {
  const isWhole = ({ parts: [main], whole }: Section) =>
    main && whole && (mayBeParted || main.area > 0.8 * whole.area);
  if (sections.some(({ whole }) => !whole) || sections.filter(isWhole).length < 0.65 * sections.length)
    return undefined;
  const widths = sections.map(({ whole }) => {
    const [u = 0, v = 0] = cell.map((side, i) => side * ((whole?.spans[i]?.size ?? 1) - 0.5));
    // Both count, or a ridge would pass for a point.
    return Math.hypot(u, v);
  });
  const most = Math.max(...widths);
  return widths.map((width) => width / most);
}

/** The levels at which the width stops growing or shrinking, with the first and last such extremes. */
function extremesOf(widths: readonly number[]): { level: number; isWide: boolean }[] {
  const extremes: { level: number; isWide: boolean }[] = [];
  const at = (level: number) => widths[level] ?? 0;
  let [narrowest, widest] = [0, 0];
  for (const [level, width] of widths.entries()) {
    if (width < at(narrowest)) narrowest = level;
    if (width > at(widest)) widest = level;
    const wasWide = extremes.at(-1)?.isWide;
    if (wasWide !== true && at(widest) - width > NOTABLE) {
      extremes.push({ level: widest, isWide: true });
      narrowest = level;
    } else if (wasWide !== false && width - at(narrowest) > NOTABLE) {
      extremes.push({ level: narrowest, isWide: false });
      widest = level;
    }
  }
  const last = extremes.at(-1);
  return last ? [...extremes, { level: last.isWide ? narrowest : widest, isWide: !last.isWide }] : [];
}

/** How many sections, from the first, stay slender and about as wide as one another. */
function slenderRun(widths: readonly number[]): number {
  const end = widths.findIndex((width) => width > 0.5);
  const run = widths.slice(0, end < 0 ? undefined : end);
  const usual = run.toSorted((a, b) => a - b)[run.length >> 1] ?? 0;
  const even = run.filter((width) => Math.abs(width - usual) < 0.06).length;
  const at = (share: number) => run[Math.floor(share * run.length)] ?? 0;
  // A cone's tip is slender too, but grows steadily.
  return even >= 0.6 * run.length && at(0.7) - at(0.3) < 0.09 ? even : 0;
}

/** How the top closes above its last swelling: a cone has half its width half-way, and a dome seven eighths. */
function topOf(widths: readonly number[], from: number): Stage {
  const widest = widths[from] ?? 1;
  const start = widths.findLastIndex((width) => width > 0.95 * widest);
  const shares = widths.slice(start).map((width) => width / widest);
  const at = (share: number) => shares[Math.round(share * (shares.length - 1))] ?? 0;
  const isSmooth = shares.every((share, i) => (shares[i - 1] ?? 1) - share < 0.3);
  if (shares.length < 5 || !isSmooth) return "narrowTop";
  if (at(1) < 0.16 && at(0.5) > 0.35 && at(0.5) < 0.64 && at(0.75) < 0.42 && at(0.75) > at(1) + 0.08)
    return "pointedTop";
  return at(1) < 0.6 && at(0.5) > 0.7 && at(0.75) > 0.5 ? "roundTop" : "narrowTop";
}

/** Only a turned object looks the same from all sides, so only it has its stages listed. */
export function profileOf(widths: readonly number[], isTurned = false): Profile {
  const { length } = widths;
  const extremes = extremesOf(widths);
  const at = (level: number) => widths[level] ?? 0;
  if (extremes.length === 0) return { trend: undefined, stages: [] };
  const [stalk, neck] = [slenderRun(widths), slenderRun(widths.toReversed())].map(
    (run) => run >= 0.15 * length,
  );
  const top = topOf(widths, extremes.findLast(({ isWide }) => isWide)?.level ?? 0);
  const stages = extremes.map(({ level, isWide }, i): Stage => {
    if (i === extremes.length - 1) return isWide ? "wideTop" : top;
    if (i === 0) return isWide ? (at(level) > 0.75 ? "wideBase" : "body") : stalk ? "stalk" : "narrowBase";
    if (isWide) return at(level) - Math.max(at(level - 2), at(level + 2)) > NOTABLE / 2 ? "collar" : "bulge";
    const around = Math.min(at(extremes[i - 1]?.level ?? 0), at(extremes[i + 1]?.level ?? 0));
    const narrow = widths
      .slice(extremes[i - 1]?.level, extremes[i + 1]?.level)
      .filter((width) => width < 0.6 * around);
    return narrow.length >= 0.15 * length ? "stem" : "neck";
  });

  const signs = extremes.map(({ isWide }) => (isWide ? "+" : "-")).join("");
  const [first, last] = [
    widths.findIndex((width) => width > 0.92),
    widths.findLastIndex((width) => width > 0.92),
  ];
  const [low, high] = [first / length, (last + 1) / length];
  const [waist, head] = [extremes.at(-3)?.level ?? 0, extremes.at(-2)?.level ?? 0];
  const hasHead =
    /^-?\+-\+-$/.test(signs) &&
    waist > 0.4 * length &&
    waist < 0.8 * length &&
    at(head) < 0.8 &&
    at(waist) < 0.75 * at(head);
  const isBottle =
    isTurned &&
    low < 0.2 &&
    high - low > 0.35 &&
    high < 0.85 &&
    widths.slice(first, last).every((width) => width > 0.85) &&
    widths.slice(-0.15 * length).every((width) => width < 0.6 && width > 0.25);
  // A sword's guard is wide, but is no top.
  const hasWideTop = high > 0.6 || widths.filter((width) => width > 0.6).length >= 0.18 * length;
  const trends: [Trend, boolean][] = [
    [
      "stemmed",
      signs.startsWith("+-+") &&
        signs.length <= 4 &&
        stages[1] === "stem" &&
        low > 0.3 &&
        (extremes[0]?.level ?? 0) < 0.15 * length,
    ],
    [
      "waisted",
      signs === "+-+" &&
        Math.min(at(0), at(length - 1)) > 0.7 &&
        Math.abs((extremes[1]?.level ?? 0) / length - 0.5) < 0.2,
    ],
    ["stalked", !!stalk && hasWideTop && !neck && signs.startsWith("-+") && signs.length <= 3],
    ["necked", (!!neck && !stalk && signs.endsWith("+-") && signs.length <= 3) || isBottle],
    [
      "pointed",
      signs.endsWith("+-") && signs.length <= 3 && low < 0.2 && high < 0.35 && top === "pointedTop",
    ],
    ["peaked", top === "pointedTop" && signs.endsWith("+-") && !isTurned],
    ["headed", hasHead && !isTurned],
    ["domed", signs === "+-" && top === "roundTop"],
    [
      "narrowing",
      signs.endsWith("+-") && signs.length <= 3 && low < 0.15 && high < 0.5 && at(length - 3) < 0.7,
    ],
    ["widening", signs.startsWith("-+") && signs.length <= 3 && high > 0.85 && low > 0.5 && at(2) < 0.75],
    ["topHeavy", isTurned && signs === "-+-" && low + high > 1.2 && at(2) < 0.7],
    ["bottomHeavy", isTurned && signs === "-+-" && low + high < 0.8 && at(length - 3) < 0.6],
    ["bulging", signs === "-+-" && Math.abs(low + high - 1) < 0.2 && Math.max(at(2), at(length - 3)) < 0.75],
  ];
  const trend = trends.find(([, holds]) => holds)?.[0];
  // A swelling near the ground is the base itself.
  const isLow = stages[0] === "narrowBase" && (extremes[1]?.level ?? 0) < 0.25 * length;
  const based: Stage[] = isLow ? ["roundBase", ...stages.slice(2)] : stages;
  // A rounded top includes the swelling below it.
  const listed =
    top === "roundTop" && based.at(-2) === "bulge" && based.at(-1) === top ? based.toSpliced(-2, 1) : based;
  return {
    trend,
    stages: isTurned && !trend && listed.length >= 3 && listed.length <= MAX_STAGES ? listed : [],
  };
}

export type Ends = "thinEnd" | "thinEnds" | "tapered" | "thickEnds";

/** How a long object changes from end to end. */
export function endsOf(widths: readonly number[] | undefined): Ends | undefined {
  if (!widths) return undefined;
  const ways = [widths, widths.toReversed()];
  const has = (...trends: Trend[]) => ways.some((way) => trends.includes(profileOf(way).trend as Trend));
  if (has("pointed")) return "tapered";
  const isThinFirst = (way: readonly number[]) => Math.max(...way.slice(0, way.length >> 1)) < 0.65;
  if (has("stalked", "necked") || ways.some(isThinFirst)) return "thinEnd";
  return has("narrowing")
    ? "tapered"
    : has("bulging")
      ? "thinEnds"
      : has("waisted")
        ? "thickEnds"
        : undefined;
}
