// Statements of what happens, and when.
import type { Motion, Thing } from "../truth/world.ts";
import { isAbout, LENGTH, metresOf } from "./looks.ts";
import { mentionOf, mentionsOf, nameOf } from "./mentions.ts";
import { type Rule, type Setting, unchecked, type Verdict, verdict } from "./verdict.ts";

/** How many seconds early or late a time may be. */
const LATE = 0.25;
const VERBS = "rise|fall|move|turn|spin|grow|shrink|appear|vanish|change|bend|walk|run|jump";

export const isTravel = ({ kind }: Motion) => ["rise", "fall", "slide", "turn"].includes(kind);
const isNear = (a: number, b: number) => Math.abs(a - b) <= LATE;
const isUnderWay = ({ from, to }: Motion, time: number, slack: number) =>
  from - slack <= time && time <= to + slack;
const truthOf = (things: readonly Thing[]) =>
  things.filter(({ motions }) => motions).map((thing) => [nameOf(thing), thing.motions]);

function fits(motion: Motion, verb: string, words: string, { utterance }: Setting): boolean {
  const [, amount, prefix] = new RegExp(LENGTH).exec(words) ?? [];
  const [, degrees] = /(\d+) degree/.exec(words) ?? [];
  const [, first, last = first] = /(?:between|at) ([\d.]+)(?: and ([\d.]+))? second/.exec(words) ?? [];
  const [, length] = /(?:over|for) ([\d.]+) second/.exec(words) ?? [];
  const isStaggered = /one after another|at different times/.test(words);
  const [from, to] = [Number(first), Number(last)];
  const asked = utterance.question?.time;
  return (
    (verb === "move"
      ? /horizontally/.test(words)
        ? motion.kind === "slide"
        : isTravel(motion)
      : verb === motion.kind) &&
    !/slant|and then|back and forth|up and down|circle|return|indirect|repeatedly/.test(words) &&
    (!amount || isAbout(metresOf(amount, prefix), motion.amount)) &&
    (!degrees || isAbout(Number(degrees), motion.amount)) &&
    (!length || isNear(Number(length), motion.to - motion.from)) &&
    (!first ||
      (isStaggered
        ? motion.from >= from - LATE && motion.to <= to + LATE
        : isNear(from, motion.from) && isNear(to, motion.to))) &&
    (utterance.time === undefined ||
      isNear(utterance.time, motion.from) ||
      (isStaggered && utterance.time < motion.from)) &&
    // An answer that gives an event's own times misleads nobody, even if they are only near the time that was asked.
    (asked === undefined || isUnderWay(motion, asked, first ? 1 : LATE))
  );
}

function still(things: readonly Thing[], time: number | undefined): Verdict[] {
  const isMoving = (motion: Motion) =>
    isTravel(motion) && (time === undefined || isUnderWay(motion, time, 0));
  return [verdict("motion", !things.some(({ motions }) => motions?.some(isMoving)), truthOf(things))];
}

export const MOTIONS: readonly Rule[] = [
  [
    /^nothing (?:moves|happens)|isn’t animated/,
    (_, { world, utterance }) => still(world.things, utterance.question?.time),
  ],
  [
    /^(.+) do(?:es)?n’t move/,
    ([who = ""], setting) => still(mentionOf(who, setting)?.things ?? [], setting.utterance.question?.time),
  ],
  [
    /^more happens|more events? follow/,
    (_, { world }) => [
      verdict(
        "motion",
        world.things.flatMap(({ motions = [] }) => motions).length > 1,
        truthOf(world.things),
      ),
    ],
  ],
  [
    new RegExp(`^(.+?) (${VERBS})(?:e?s)?\\b(.*)`),
    ([who = "", verb = "", words = ""], setting) =>
      mentionsOf(who, setting).map((mention) => {
        if (!mention) return unchecked("motion");
        const found = mention.things.map(({ motions = [] }) =>
          motions.filter((each) => fits(each, verb, words, setting)),
        );
        const isTrue = found.filter(({ length }) => length > 0).length >= mention.count;
        return verdict(
          "motion",
          isTrue,
          { heardAt: setting.utterance.time, real: truthOf(mention.things) },
          found.flat(),
        );
      }),
  ],
];
