// Statements of where a thing is: by another, in the scene, or in a pattern.
import { isRelated, type Relation } from "../truth/relations.ts";
import {
  type Arrangement,
  boundsOf,
  distance,
  isShown,
  plus,
  type Thing,
  turned,
  type Vector,
} from "../truth/world.ts";
import { COLOUR, mentionOf, mentionsOf, nameOf, shownOf, tally } from "./mentions.ts";
import { type Rule, type Setting, unchecked, type Verdict, verdict } from "./verdict.ts";

const WAYS: Readonly<Record<string, readonly [0 | 1 | 2, number]>> = {
  left: [0, -1],
  right: [0, 1],
  bottom: [1, -1],
  top: [1, 1],
  back: [2, -1],
  front: [2, 1],
};
const waysIn = (words: string) => words.split(/\W/).flatMap((word) => (WAYS[word] ? [WAYS[word]] : []));
const shownIn = ({ members }: Arrangement) => members.filter(isShown);
const arrangementOf = (thing: Thing | undefined, { world }: Setting) =>
  world.arrangements.find(({ members }) => thing && members.includes(thing));

/** Whether words such as "2nd from the left" or "the middle row" fit. `axes` are those that "middle" may mean. */
function hasRank(words: string, own: Vector, all: readonly Vector[], axes: readonly (0 | 1 | 2)[]): boolean {
  const beyond = (axis: 0 | 1 | 2, sign: number) => {
    const further = all.map((point) => sign * (point[axis] - own[axis])).filter((by) => by > 0.02);
    return further.sort((a, b) => a - b).filter((by, i) => by - (further[i - 1] ?? 0) > 0.02).length;
  };
  const [way] = waysIn(words);
  const isSpread = (axis: 0 | 1 | 2) => beyond(axis, 1) + beyond(axis, -1) > 0;
  if (!way) return axes.some((axis) => isSpread(axis) && beyond(axis, 1) === beyond(axis, -1));
  return isSpread(way[0]) && beyond(...way) === Number(/\d+/.exec(words)?.[0] ?? 1) - 1;
}

/** The turns that square a grid with the scene. One that lies near the diagonal can be read in two ways. */
const squaringsOf = ({ yaw }: Thing) => [yaw % 90, (yaw % 90) - 90].filter((turn) => Math.abs(turn) < 55);

function isAt(words: string, thing: Thing, set: Arrangement): boolean {
  const members = shownIn(set);
  if (set.kind === "row" || set.kind === "stack")
    return hasRank(
      words,
      thing.at,
      members.map(({ at }) => at),
      [0, 1, 2],
    );
  // Rows run from left to right, unless they are themselves counted that way.
  const isSideways =
    /(left|right) row|row from the (left|right)|(front|back) column|from the (front|back)$|, at the/.test(
      words,
    );
  if (set.kind === "grid" && /row|column/.test(words))
    return squaringsOf(thing).some((turn) =>
      words.split(/, | and /).every((part) =>
        hasRank(
          part,
          turned(thing.at, -turn),
          members.map(({ at }) => turned(at, -turn)),
          [/row/.test(part) !== isSideways ? 2 : 0],
        ),
      ),
    );
  const offset = plus(thing.at, boundsOf(members).middle, -1);
  const [ways, away] = [waysIn(words), Math.hypot(offset[0], offset[2])];
  if (ways.length === 0) return away < 0.1;
  return (
    ways.reduce((sum, [axis, sign]) => sum + sign * offset[axis], 0) / Math.sqrt(ways.length) > 0.8 * away
  );
}

/** Judges words such as "in a grid of 3 rows of 4, with one empty place". */
export function pattern(words: string, things: readonly Thing[], setting: Setting): Verdict {
  const set = arrangementOf(things[0], setting);
  if (!set) return unchecked("arrangement");
  const first: Vector = set.members[0]?.at ?? [0, 0, 0];
  const last = set.members.at(-1)?.at ?? first;
  const share = (axis: 0 | 2) => Math.abs(first[axis] - last[axis]) / distance(first, last);
  const isRow = set.kind === "row";
  const [, rows, columns] = /(\d+) rows of (\d+)/.exec(words) ?? [];
  const tests: [RegExp, boolean][] = [
    [/left to right|to the left of|each side/, isRow && share(0) > 0.7],
    [/front to back|behind the other/, isRow && share(2) > 0.7],
    [/diagonal/, isRow && Math.min(share(0), share(2)) > 0.15],
    [/\brow\b/, isRow],
    [/stack|column|above/, set.kind === "stack"],
    [/rows of/, `${[rows, columns].sort()}` === `${set.counts?.toSorted()}`],
    [/ring/, set.kind === "ring"],
    [/\barc\b/, set.kind === "ring" && set.gaps > 0],
    [/a cluster/, set.kind === "scatter"],
    [/one empty/, set.gaps === 1],
    [/\d empty|out of|than the rest|centre|upright|tilted|sloping|layers|triangle|corners/, false],
  ];
  const results = tests.filter(([said]) => said.test(words)).map(([, isTrue]) => isTrue);
  const truth = { ...set, members: shownIn(set).length, first, last };
  return results.length > 0
    ? verdict("arrangement", results.every(Boolean), truth, [set])
    : unchecked("arrangement");
}

function memberPlace(
  kind: string | undefined,
  count: string | undefined,
  words: string,
  setting: Setting,
): Verdict[] {
  const [thing] = setting.subjects;
  const set = arrangementOf(thing, setting);
  // Unlike things may happen to line up, which the truth doesn't record.
  if (!thing || !set) return [unchecked("place")];
  const truth = {
    kind: set.kind,
    at: thing.at,
    among: shownIn(set)
      .slice(0, 20)
      .map(({ at }) => at),
  };
  const isOfSet =
    (!kind || kind.replace("column", "stack") === set.kind) &&
    (!count || Number(count) === shownIn(set).length);
  return [
    verdict("arrangement", isOfSet, truth, [set]),
    verdict("place", isAt(words, thing, set), truth, [thing]),
  ];
}

/** The scene may be taken with its setting or without. */
function region(words: string, things: readonly Thing[], { world }: Setting): Verdict {
  const shown = world.things.filter(isShown);
  const frames = [shown, shown.filter(({ isSetting }) => !isSetting)].map((each) => boundsOf(each));
  const ways = waysIn(words);
  const fitting = things.filter(({ at }) =>
    frames.some(({ middle, size }) => {
      const share = (axis: 0 | 1 | 2) => (at[axis] - middle[axis]) / size[axis];
      const isCentral = (axis: 0 | 2) =>
        Math.abs(at[axis] - middle[axis]) < 0.25 * Math.max(size[0], size[2]);
      return ways.length > 0
        ? ways.every(([axis, sign]) => sign * share(axis) > 0.05)
        : isCentral(0) && isCentral(2);
    }),
  );
  return verdict(
    "place",
    fitting.length > 0,
    { at: things[0]?.at, scene: frames.map(({ low, high }) => [low, high]) },
    fitting,
  );
}

function related(who: string, relation: Relation, list: string, setting: Setting): Verdict[] {
  const things = shownOf(mentionOf(who, setting));
  return mentionsOf(list.replace(/(left|right|front|back) wall|wall with .*/g, "wall"), setting).map(
    (other) => {
      if (!other) return unchecked("relation");
      const fitting = things.filter((a) => other.things.some((b) => isRelated(a, relation, b, "loosely")));
      const real = setting.world.things.filter((b) =>
        things.some((a) => isRelated(a, relation, b, "loosely")),
      );
      return verdict(
        "relation",
        fitting.length > 0,
        `${relation}: ${tally(real)}`,
        shownOf(other).some((b) => !b.isSetting) ? fitting : [],
      );
    },
  );
}

export const PLACES: readonly Rule[] = [
  [
    /^(?:seen from the front, )?(.+?) (?:is|are) (?:(on|inside) (the [\w ]+), )?((?:at|on|in) the [a-z ]+) of the scene$/,
    ([who = "", relation, other = "", words = ""], setting) => [
      region(words, shownOf(mentionOf(who, setting)), setting),
      ...(relation ? related(who, relation as Relation, other, setting) : []),
    ],
  ],
  [
    /^(?:in a (\w+) of|of the) (\d+), it is (?:the one )?(.+)/,
    ([kind, count, words = ""], setting) => memberPlace(kind, count, words, setting),
  ],
  [
    /^it is (in the \w+ (?:row|column).*|in the centre$)/,
    ([words = ""], setting) => memberPlace("grid", undefined, words, setting),
  ],
  [
    /^it is (?:out of (?:place|line)|(?:larg|small)er than the others|à l’écart)/,
    (_, { subjects }) => [
      verdict("place", false, `no pattern has a stray or an odd size; this is ${subjects.map(nameOf)}`),
    ],
  ],
  [
    new RegExp(
      `^(?:the one (.+)|one) is (?:dark |light )?(${COLOUR}), and the others are (?:dark |light )?(${COLOUR})`,
    ),
    ([words, odd, usual], { world }) => {
      const fits = (set: Arrangement) => {
        const [only, ...more] = shownIn(set).filter(({ colour }) => colour !== usual);
        return (
          only !== undefined && only.colour === odd && more.length === 0 && (!words || isAt(words, only, set))
        );
      };
      return [
        verdict(
          "colour",
          world.arrangements.some(fits),
          world.arrangements.map((set) => shownIn(set).map(({ colour }) => colour)),
        ),
      ];
    },
  ],
  [
    /^(.+?) (?:is|are) (on|inside|above|under|beside|against) (.+)/,
    ([who = "", relation, list = ""], setting) => related(who, relation as Relation, list, setting),
  ],
  [
    /^(.+?) are (in .+)/,
    ([who = "", words = ""], setting) => [pattern(words, shownOf(mentionOf(who, setting)), setting)],
  ],
];
