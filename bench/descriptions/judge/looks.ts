// Statements of colour, shape and size.
import { gapBetween } from "../truth/relations.ts";
import { boundsOf, distance, isShown, middleOf, shapeOf, type Thing, type Vector } from "../truth/world.ts";
import { COLOUR, mentionOf, mentionsOf, nameOf, SHAPE_WORDS, shownOf } from "./mentions.ts";
import { type Rule, type Setting, unchecked, type Verdict, verdict } from "./verdict.ts";

export const LENGTH = "([\\d.]+) (micro|milli|centi|kilo|)metres?";
const PREFIXES: Readonly<Record<string, number>> = { micro: 1e-6, milli: 1e-3, centi: 0.01, kilo: 1000 };
export const metresOf = (amount = "", prefix = "") => Number(amount) * (PREFIXES[prefix] ?? 1);

/** "About" covers a person's rounding, such as 2.25 to 2.5. */
export const isAbout = (said: number, real: number) => Math.abs(said - real) <= 0.12 * real + 1e-4;

/** Whether every length in some words fits a box. */
function fitsSize(words: string, [x, tall, z]: Vector): boolean {
  const [long, short] = [Math.max(x, z), Math.min(x, z)];
  const sides: Record<string, number[]> = {
    tall: [tall],
    long: [long],
    thick: [Math.min(short, tall), short],
  };
  return [...words.matchAll(new RegExp(`${LENGTH}(?: (tall and wide|tall|long|thick)\\b)?`, "g"))].every(
    ([, amount, prefix, way = ""]) => {
      const fits = (side: number) => isAbout(metresOf(amount, prefix), side);
      if (way === "tall and wide") return fits(tall) && fits(long);
      // The shorter side may be given only beside the longer, or where the width was asked for.
      return (sides[way] ?? (/long|by|wide/.test(words) ? [long, short] : [long])).some(fits);
    },
  );
}

function size(who: string, words: string, setting: Setting): Verdict[] {
  const comparison = /roughly/.test(words) ? [unchecked("size")] : [];
  const shown = setting.world.things.filter(isShown);
  if (who === "the scene") {
    const sizes = [...new Set([0, ...shown.map(({ yaw }) => yaw)])].map((yaw) => boundsOf(shown, yaw).size);
    return [
      verdict(
        "size",
        sizes.some((each) => fitsSize(words, each)),
        sizes,
      ),
      ...comparison,
    ];
  }
  const things = mentionOf(who, setting)?.things;
  if (!things) return [unchecked("size")];
  const fitting = things.filter((thing) => fitsSize(words, thing.size));
  return [verdict("size", fitting.length > 0, things[0]?.size ?? "no such thing", fitting), ...comparison];
}

function colours(words: string, things: readonly Thing[]): Verdict[] {
  const [main, ...others] = words.match(new RegExp(`\\b${COLOUR}\\b`, "g")) ?? [];
  if (!main) return [];
  const fitting = things.filter(({ colour, accent }) =>
    /some/.test(words) || others.length === 0
      ? main === colour && others.every((each) => each === accent)
      : [main, ...others].every((each) => each === colour || each === accent),
  );
  return [
    verdict(
      "colour",
      fitting.length > 0,
      things.slice(0, 3).map(({ colour, accent }) => [colour, accent]),
      fitting,
    ),
  ];
}

const isBoxy = (thing: Thing) => thing.solids.every(({ shape }) => shape === "box");
const FORMS: typeof SHAPE_WORDS = {
  ...SHAPE_WORDS,
  "boxy|rectangular": isBoxy,
  "round|ball-like": (thing) => !isBoxy(thing),
  "hollow|open at the top|raised rim": ({ isHollow }) => isHollow === true,
  "flat \\w* ?top|on 4 legs": ({ noun }) => noun === "table",
  "on [^4] legs|wheels|figure|ring|tube|loop|holes?|prongs|tapered|triangular": () => false,
  tall: ({ size }) => size[1] > Math.max(size[0], size[2]),
};

function shape(words: string, things: readonly Thing[]): Verdict[] {
  const tests = Object.entries(FORMS).filter(([form]) => new RegExp(`\\b(${form})\\b`).test(words));
  const fitting = things.filter((thing) => tests.every(([, test]) => test(thing)));
  const truth = things.slice(0, 3).map((thing) => [shapeOf(thing) ?? thing.noun, thing.size]);
  return tests.length > 0 ? [verdict("shape", fitting.length > 0, truth, fitting)] : [];
}

function looks(words: string, things: readonly Thing[] | undefined): Verdict[] | undefined {
  const verdicts = things ? [...colours(words, things), ...shape(words, things)] : [];
  return verdicts.length > 0 ? verdicts : undefined;
}

export const LOOKS: readonly Rule[] = [
  [
    new RegExp(`^from (.+) to (.+) is about ${LENGTH}, centre to centre(?:, with at least ${LENGTH})?`),
    ([from = "", to = "", amount, prefix, gap, gapPrefix], setting) => {
      const [these = [], those = []] = [from, to].map((who) => shownOf(mentionOf(who, setting)));
      const truths = these.flatMap((a) =>
        those.map((b) => [distance(middleOf(a), middleOf(b)), gapBetween(a, b)]),
      );
      const fits = ([apart = 0, clear = 0]: number[]) =>
        isAbout(metresOf(amount, prefix), apart) &&
        (!gap || (clear > 1e-4 && metresOf(gap, gapPrefix) <= 1.12 * clear));
      return [verdict("size", truths.some(fits), truths.slice(0, 3))];
    },
  ],
  [
    /^(?:(.+?) (?:is|are) (?:each )?|the file makes it )?about ([\d.]+ \w*metre.*)/,
    ([who = "it", words = ""], setting) => size(who, words, setting),
  ],
  [
    /^(?:jointly, )?the nearest (?:is|are) (.+)/,
    ([who = ""], setting) => {
      const { subject } = setting.utterance.question ?? {};
      if (!subject) return undefined;
      const others = setting.world.things.filter(
        (each) => each !== subject && isShown(each) && !each.isSetting,
      );
      const said = mentionsOf(who, setting).flatMap(shownOf);
      // Nearness may be measured between middles or between surfaces.
      const measures = [gapBetween, (a: Thing, b: Thing) => distance(middleOf(a), middleOf(b))];
      const isTrue = measures.some((measure) => {
        const least = (things: Thing[]) => Math.min(...things.map((each) => measure(each, subject)));
        return least(said) <= 1.12 * least(others) + 0.01;
      });
      return [
        verdict(
          "relation",
          isTrue,
          others.slice(0, 12).map((each) => [nameOf(each), gapBetween(each, subject)]),
        ),
      ];
    },
  ],
  [
    /^(?:jointly, )?the tallest (?:is|are) (.+)/,
    ([who = ""], setting) => {
      const objects = setting.world.things.filter((each) => isShown(each) && !each.isSetting);
      const [tallest] = objects.toSorted((a, b) => b.size[1] - a.size[1]);
      const said = mentionsOf(who, setting).map(shownOf);
      const isTrue = said.every((things) =>
        things.some(({ size }) => size[1] >= 0.95 * (tallest?.size[1] ?? 0)),
      );
      return [verdict("size", isTrue, tallest ? nameOf(tallest) : "nothing")];
    },
  ],
  [
    new RegExp(`^(.+?) (?:is|are) ((?:mostly |dark |light )*${COLOUR}\\b.*|an? .*|\\w+ from above)`),
    ([who = "", words = ""], setting) => looks(words, mentionOf(who, setting)?.things),
  ],
  [
    /^(?:[\w ]+, )?(an? (?!group).*|in \w+$|it (?:stands on|has) .*)/,
    ([words = ""], { subjects }) => looks(words, subjects),
  ],
];
