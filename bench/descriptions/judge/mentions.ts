import { NOUNS } from "../truth/generate.ts";
import { COLOURS, isShown, shapeOf, type Thing } from "../truth/world.ts";
import type { Setting } from "./verdict.ts";

/** A noun phrase, such as "3 red books" or "the sphere". */
export interface Mention {
  readonly text: string;
  readonly count: number;
  /** Whether the count is only a bound, as in "at least 3". */
  readonly bound: "exact" | "least" | "some";
  /** All that it could mean, hidden things too. */
  readonly things: readonly Thing[];
  /** Whether it stands for the rest of a list. */
  readonly isRest: boolean;
  /** The words that follow it. */
  readonly tail: string;
}

export const COLOUR = `(?:${Object.keys(COLOURS).join("|")}|brown|pink|beige|gold|silver|turquoise)`;
const isAlike = (a: number, b: number) => Math.abs(Math.log(a / b)) < 0.15;

export const SHAPE_WORDS: Readonly<Record<string, (thing: Thing) => boolean>> = {
  box: (thing) => shapeOf(thing) === "box",
  cube: (thing) => shapeOf(thing) === "box" && isAlike(Math.min(...thing.size), Math.max(...thing.size)),
  sphere: (thing) => shapeOf(thing) === "sphere",
  cylinder: (thing) => shapeOf(thing) === "cylinder",
  disc: (thing) => shapeOf(thing) === "cylinder" && thing.size[1] < thing.size[0] / 3,
  "flat sheet": ({ size }) => Math.min(...size) < Math.max(...size) / 50,
  cone: () => false,
  capsule: () => false,
};

const isFloor = ({ isSetting, at }: Thing) => isSetting === true && at[1] < 0;
const isWall = (thing: Thing) => thing.isSetting === true && !isFloor(thing);
const ROLES: typeof SHAPE_WORDS = { floor: isFloor, ground: isFloor, wall: isWall, backdrop: isWall };

const HEAD = [
  ...NOUNS,
  ...Object.keys({ ...SHAPE_WORDS, ...ROLES }),
  "other \\w+?",
  "(?:unnamed )?object",
  "group",
];
const MENTION = new RegExp(
  `^(at least |some of )?(?:(?:the|an?|one) )?(?:(\\d+) )?(?:(?:dark |light )?(${COLOUR}) )?(${HEAD.join("|")})(e?s)?\\b(?: (\\d+)\\b)?(.*)$`,
);

export function mentionOf(text: string, { world, numbers, subjects }: Setting): Mention | undefined {
  if (/^(it|they|each)$/.test(text))
    return { text, count: 1, bound: "least", things: subjects, isRest: false, tail: "" };
  const [, bound, count, colour, head = "", plural, number, tail = ""] = MENTION.exec(text) ?? [];
  if (!head) return undefined;
  const isRest = head.startsWith("other");
  // What has a name is called by it, so a shape stands only for what has none.
  const fits = (thing: Thing) =>
    isRest ||
    (ROLES[head]?.(thing) ??
      (NOUNS.includes(head) ? thing.noun === head : !thing.noun && (SHAPE_WORDS[head]?.(thing) ?? true)));
  const all = world.things.filter((each) => fits(each) && (!colour || each.colour === colour));
  const isNumbered = number !== undefined && all.some((each) => numbers.has(each));
  return {
    text,
    count: Number(count ?? 1),
    bound: bound === "some of " ? "some" : bound || (plural && !count) ? "least" : "exact",
    things: isNumbered ? all.filter((each) => numbers.get(each) === Number(number)) : all,
    isRest,
    tail: tail.trim(),
  };
}

/** The items of a spoken list. One that isn't understood is undefined. */
export const mentionsOf = (list: string, setting: Setting) =>
  list
    .split(/(?:, and |, | and )(?!with |one (?:empty|out|in |larger|smaller|on |above|behind|to ))/)
    .map((item) => mentionOf(item, setting));

export const shownOf = (mention: Mention | undefined) => mention?.things.filter(isShown) ?? [];
export const nameOf = (thing: Thing) => thing.noun ?? `unnamed ${shapeOf(thing)}`;

/** Such as "2 book, 1 table". */
export function tally(things: readonly Thing[]): string {
  const names = things.map(nameOf);
  return (
    [...new Set(names)].map((name) => `${names.filter((each) => each === name).length} ${name}`).join(", ") ||
    "none"
  );
}
