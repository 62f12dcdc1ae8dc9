// Statements that list things: what the scene shows, what is in view, and the answers to questions.
import { type Relation, relatedTo } from "../truth/relations.ts";
import { type Sighting, sightingsFrom } from "../truth/sight.ts";
import { isShown, type Thing } from "../truth/world.ts";
import { type Mention, mentionOf, mentionsOf, shownOf, tally } from "./mentions.ts";
import { pattern } from "./places.ts";
import {
  type Kind,
  type Question,
  type Rule,
  type Setting,
  unchecked,
  type Verdict,
  verdict,
} from "./verdict.ts";

/** What fills less of the picture than this, a few pixels, may be counted or not. */
export const PLAINLY_SEEN = 2e-4;

/** Each item must count at least the things that `must` be there, and at most those that `may`. */
function counted(
  kind: Kind,
  mentions: readonly (Mention | undefined)[],
  must: readonly Thing[],
  may: readonly Thing[],
): Verdict[] {
  const known = mentions.filter((each) => each !== undefined);
  return mentions.map((mention) => {
    if (!mention) return unchecked(kind);
    // An unnamed box may be told as a box, as an object or among the rest, so only the total must be complete.
    const isShared = mention.isRest || mention.things.some(({ noun, isSetting }) => !noun && !isSetting);
    const most = mention.isRest ? may : may.filter((thing) => mention.things.includes(thing));
    const least = mention.isRest ? must : must.filter((thing) => mention.things.includes(thing));
    const sharers = known.filter(
      (other) => other === mention || (isShared && other.things.some((thing) => most.includes(thing))),
    );
    const said = sharers.reduce((sum, { count }) => sum + count, 0);
    const isOpen = known.length < mentions.length || sharers.some(({ bound }) => bound !== "exact");
    const isTrue =
      mention.bound === "some"
        ? most.length > 0
        : (mention.isRest && !isOpen ? said : mention.count) <= most.length &&
          (isOpen || said >= least.length);
    const truth = least.length === most.length ? tally(most) : `from ${tally(least)} to ${tally(most)}`;
    return verdict(kind, isTrue, `“${mention.text}” is ${truth}`, mention.isRest ? [] : most);
  });
}

function inventory(list: string, things: readonly Thing[], setting: Setting): Verdict[] {
  const mentions = mentionsOf(list.replace(/^a room, with /, ""), setting);
  const patterns = mentions.flatMap((each) =>
    each?.tail ? [pattern(each.tail, shownOf(each), setting)] : [],
  );
  return [
    ...counted(
      "count",
      mentions,
      things.filter(({ isSetting }) => !isSetting),
      things,
    ),
    ...patterns,
  ];
}

function placeInView({ tail, things, count }: Mention, seen: ReadonlyMap<Thing, Sighting>): Verdict[] {
  const depths = [...seen.values()].map(({ depth }) => depth);
  const tests: [RegExp, (sighting: Sighting) => boolean][] = [
    [/left/, ({ x }) => x < 0],
    [/right/, ({ x }) => x > 0],
    [/centre/, ({ x }) => Math.abs(x) < 0.45],
    [/nearby/, ({ depth }) => depths.length < 2 || depth < Math.max(...depths)],
    [/further back/, ({ depth }) => depths.length < 2 || depth > Math.min(...depths)],
  ];
  const said = tests.filter(([words]) => words.test(tail));
  const own = things.flatMap((thing) => seen.get(thing) ?? []);
  const fitting = own.filter((sighting) => said.every(([, test]) => test(sighting)));
  return said.length > 0
    ? [
        verdict("view", fitting.length >= Math.min(count, own.length), {
          tail,
          own,
          depths: [Math.min(...depths), Math.max(...depths)],
        }),
      ]
    : [];
}

function inView(list: string | undefined, setting: Setting): Verdict[] | undefined {
  const { viewpoint } = setting.utterance;
  if (!viewpoint) return undefined;
  const seen = sightingsFrom(viewpoint, setting.world);
  const plain = [...seen].filter(([, { share }]) => share > PLAINLY_SEEN).map(([thing]) => thing);
  if (!list) return [verdict("view", plain.length === 0, tally(plain))];
  const mentions = mentionsOf(list, setting);
  return [
    ...counted("view", mentions, plain, [...seen.keys()]),
    ...mentions.flatMap((mention) => (mention ? placeInView(mention, seen) : [])),
  ];
}

/** A list in answer is taken to be whole, unless the answer says that it may not be. */
function listed(
  list: string,
  setting: Setting,
  question: Omit<Question, "text"> | undefined = setting.utterance.question,
): Verdict[] | undefined {
  const { text } = setting.utterance;
  if (!question?.may) return undefined;
  const { kind, may } = question;
  const must = /can’t tell for|may not be all/.test(text) ? [] : (question.must ?? []);
  if (/^(nothing|none)\b/.test(list)) return [verdict(kind, must.length === 0, tally(must))];
  const mentions = mentionsOf(list, setting);
  if (mentions.every((each) => !each)) return undefined;
  const left = must.filter((thing) => !mentions.some((each) => !each || each.things.includes(thing)));
  const omissions = left.length > 0 ? [verdict(kind, false, `it leaves out ${tally(left)}`)] : [];
  return [...counted(kind, mentions, must, may), ...omissions];
}

function yesOrNo(word: string, { utterance: { question } }: Setting): Verdict[] {
  if (question?.yes === undefined) return [unchecked("other")];
  return [verdict(question.kind, question.yes === (word === "yes"), question.yes ? "yes" : "no")];
}

export const LISTS: readonly Rule[] = [
  [/^(?:in view: (.+)|nothing is in view)/, ([list], setting) => inView(list, setting)],
  [
    /^(?:the scene (?:also )?shows|it holds|the setting is) (.+)/,
    ([list = ""], setting) => inventory(list, setting.world.things.filter(isShown), setting),
  ],
  [
    /^hidden: (.+)/,
    ([list = ""], setting) =>
      counted(
        "count",
        mentionsOf(list, setting),
        [],
        setting.world.things.filter((each) => !isShown(each)),
      ),
  ],
  [
    /^(?:no, )?nothing (?:in the scene )?is named “(\w+)”/,
    ([word], { world }) => [
      verdict(
        "count",
        world.things.every(({ noun }) => noun !== word),
        tally(world.things),
      ),
    ],
  ],
  [
    /(?:is|are) hidden/,
    (_, { subjects }) => [
      verdict(
        "count",
        subjects.some((each) => !isShown(each)),
        "it is shown",
      ),
    ],
  ],
  [
    /^(yes|no)\b(?:: (.+))?/,
    ([word = "", list], setting) => [...yesOrNo(word, setting), ...((list && listed(list, setting)) || [])],
  ],
  [
    /^(one|\d+)(?: in all)?: (.+)/,
    ([total = "", list = ""], setting) => {
      const sum = mentionsOf(list, setting).reduce((all, each) => all + (each?.count ?? 1), 0);
      return [
        verdict("count", sum === (Number(total) || 1), `the list has ${sum}`),
        ...(listed(list, setting) ?? []),
      ];
    },
  ],
  [
    /^(?:seen from the front, )?(on|in|under|above|near|left|right|in front|behind)(?: of)? (the [\w ]+): (.+)/,
    ([word = "", other = "", list = ""], setting) => {
      const relation = word.replace("in front", "front").replace(/^in$/, "inside") as Relation;
      const [subject] = shownOf(mentionOf(other, setting));
      return (
        subject && listed(list, setting, { kind: "relation", ...relatedTo(subject, relation, setting.world) })
      );
    },
  ],
];

/** An answer that is only a list. Any sentence may look like one, so this is tried last. */
export const BARE_LIST: Rule = [
  /^(none\b.*|nothing$|(?!.* (?:is|are|has|have) ).+)/,
  ([list = ""], setting) => listed(list, setting),
];
