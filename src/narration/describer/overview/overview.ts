import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { Narration } from "../../types.ts";
import type { AppearanceDescriber } from "../aspects/appearance/appearance.ts";
import { arrangementDescriberOf } from "../aspects/arrangement/index.ts";
import type { Context } from "../aspects/context.ts";
import { roomOverview } from "../aspects/room/overview.ts";
import { shapeDescriberOf } from "../aspects/shape/index.ts";
import { sizeSentences } from "../aspects/size/index.ts";
import type { SpatialDescriber } from "../aspects/spatial/types.ts";
import { countOf, type Tally } from "../objects/groups.ts";
import type { Identity } from "../objects/identity.ts";
import { capitalised } from "../objects/naming.ts";
import { cleanName } from "../objects/noise.ts";
import type { NamedObjectIndex } from "../objects/object-index.ts";
import { asPartOf } from "../objects/part-tallies.ts";
import { geometryChildren, onlyGeometryOf } from "../objects/roles.ts";
import { mainColours } from "./main-colours.ts";
import { otherNames } from "./other-names.ts";
import { extrasSentences, hasNames, partsSentences } from "./parts.ts";
import { apartFromSetting } from "./setting.ts";
import {
  areJoined,
  liesLow,
  mayBeFigure,
  namesPerson,
  namesWhole,
  primitiveTitle,
  subjectName,
  tellLittle,
} from "./subject.ts";
import { ON_REQUEST, type Statement, statements } from "./word-budget.ts";

export interface OverviewSources {
  readonly context: Context;
  readonly narration: Narration;
  readonly objectIndex: NamedObjectIndex;
  readonly identity: Identity;
  readonly appearance: AppearanceDescriber;
  readonly spatial: SpatialDescriber;
  readonly time: TimeCode;
  /** Whether all has been asked for, even what is slow to measure. */
  readonly isFull: boolean;
}

interface Subjects extends OverviewSources {
  /** Whether a floor or a wall is in a prim, which then has no shape or colour worth telling. */
  holdsSetting(prim: Prim): boolean;
}

/** What goes first when words are short. */
const RANK = { always: 0, parts: 1, motion: 2, size: 3, look: 4, names: 5, more: 7 } as const;

/** Colours are read for a whole of at most this many objects, because more would mean reading every texture. */
const MAX_COLOURED = 40;
/** How many of the listed kinds of object have their layout told. */
const MAX_ARRANGED = 2;

/** A title may still say how big a thing should be. One that doesn't is only known to be a name. */
function sizedAs(title: string): string {
  const { stem, isThing } = cleanName(title);
  return isThing ? stem : "";
}

/** What the scene has that isn't drawn as objects, such as particles. */
interface OtherContent {
  readonly showsAnything: boolean;
  readonly sentences: readonly string[];
  /** What changes nothing that is seen or heard. */
  readonly asides: readonly string[];
}

interface Opening {
  readonly statements: Statement[];
  /** Where the scene shows one thing, its noun, or "" if it has none. */
  readonly noun?: string | undefined;
}

/** A list in which the first repeats are followed by their layout: "9 cubes in a grid of 3 rows of 3". */
function arrangedList(
  { context, identity: { inventory }, time }: OverviewSources,
  tallies: readonly Tally[],
  whole?: Prim,
): string {
  const arrangement = arrangementDescriberOf(context);
  const worded = new Map<Tally, string>();
  for (const each of inventory.listable(tallies).slice(0, MAX_ARRANGED)) {
    // A point instancer's copies have no prims of their own.
    const members = each.members.length === 0 && whole ? [whole] : each.members;
    const isTold =
      each.count > 2 &&
      worded.size === 0 &&
      arrangement.arrangementOf(members, time)?.members.length === each.count;
    const layout = isTold ? arrangement.phrase(members, time) : null;
    if (layout)
      worded.set(
        each,
        context.phrases.text("things.arranged", { things: inventory.counted(each), arrangement: layout }),
      );
  }
  return inventory.list(tallies, undefined, worded);
}

/** "The one in the centre is red", where all of a list are of one kind. */
async function oddColour(
  { context, appearance, time }: OverviewSources,
  [only, other]: readonly Tally[],
): Promise<string[]> {
  if (!only || other || only.members.length > MAX_COLOURED) return [];
  return arrangementDescriberOf(context).oddColour(only.members, time, appearance.colourOf);
}

/** One thing: what it is called, and what it was measured to be. `object` is undefined where it is only loose parts. */
async function oneThing(
  sources: Subjects,
  shown: readonly Tally[],
  object: Prim | undefined,
): Promise<Opening> {
  const { context, narration, objectIndex, identity, appearance, time } = sources;
  const { stage, phrases } = context;
  const { inventory } = identity;
  const shape = shapeDescriberOf(context);
  const [only, second] = geometryChildren(stage.pseudoRoot);
  const whole = object ?? (only && !second ? only : stage.pseudoRoot);
  const parts = object ? inventory.shownIn([object]) : shown;
  const name = object && objectIndex.naming.nameOf(object);

  const isOnePiece =
    !sources.holdsSetting(whole) &&
    areJoined(
      parts.flatMap(({ members }) => members),
      time,
    );
  const isNested = parts.some(({ members }) => members.some((part) => objectIndex.partsOf(part).length > 1));
  const hasColour =
    isOnePiece && countOf(parts) <= MAX_COLOURED && !(isNested && (name?.isThing || name?.isAuthored));
  const colour = hasColour ? await appearance.colourOf(whole, time) : null;
  const plain = identity.shapePhrase(whole, colour);
  const form = plain ?? (isOnePiece ? await shape.phrase(whole, time, colour) : null);
  const isFigure = Boolean(form) && !plain && (await shape.isFigure(whole, time));
  const isAtOdds = name && (isFigure ? !mayBeFigure(name) : namesPerson(name.stem) && liesLow(whole, time));
  const isNoun = name && !name.kind && (name.isAuthored || (name.isThing && !isAtOdds));
  const called = isNoun
    ? undefined
    : (subjectName(stage, narration, name) ?? (plain ? undefined : primitiveTitle(narration)));
  const shows = (what: string) => phrases.text("things.shows", { parts: what });
  const alone = (what: string) => capitalised(phrases.text("things.alone", { what }));

  const list = {
    ...sources,
    ...identity,
    phrases,
    list: (each: readonly Tally[]) => arrangedList(sources, each, whole),
  };
  // What has the whole's own name is its main body, in however many pieces.
  const title = cleanName(called ?? "").stem;
  const lesser = parts
    .filter((part) => part.name.stem !== title || (part.count > 1 && !isOnePiece))
    .map((part) => asPartOf(title, part));
  const included = hasNames(lesser, inventory)
    ? [phrases.text("things.includes", { parts: list.list(lesser) })]
    : [];
  const contents = object ? partsSentences(shown, list) : included;
  const counted =
    contents.length === 0 && countOf(parts) > 1
      ? [phrases.text("things.madeOf", { count: countOf(parts) })]
      : [];
  const lead = isNoun
    ? [shows(inventory.list(shown))]
    : called
      ? [phrases.text("things.called", { name: capitalised(called.replace(/\.$/, "")) })]
      : [shows(form ?? phrases.text("things.one.gprim"))];
  // A kitchen that holds only a kettle is not a sphere: the shape is the part's.
  const isPartsShape =
    isNoun && contents.length > 0 && countOf(parts) === 1 && onlyGeometryOf(whole) !== undefined;
  const measured =
    form && (isNoun || called) && !isPartsShape
      ? [
          isNoun && !objectIndex.naming.isPlural(name)
            ? phrases.text("things.is", { what: form })
            : alone(form),
        ]
      : [];
  const looks = [
    ...(colour && !form ? [phrases.text("look.cover.all", { colours: colour })] : []),
    ...(hasColour ? await appearance.sentences(whole, time) : []),
  ];
  const hasMainColours = !hasColour && !name?.isAuthored && !sources.holdsSetting(whole);
  const all = [
    ...statements(lead, RANK.always),
    ...statements(measured, isNoun ? RANK.look : RANK.always),
    ...statements(contents, RANK.parts, RANK.motion, RANK.more),
    ...statements(contents.length > 0 ? await oddColour(sources, parts) : [], RANK.look),
    ...statements(counted, RANK.more),
    ...statements(hasMainColours ? await mainColours(context, appearance, whole, time) : [], RANK.motion),
  ];
  // Once another subject has come between, "it" is no longer the whole.
  const at = contents.length > 1 ? lead.length + measured.length : all.length;
  const profile = isOnePiece && !plain ? await shape.sentences(whole, time) : [];
  all.splice(
    at,
    0,
    ...statements(looks, contents.length > 0 ? RANK.motion : RANK.parts, RANK.names),
    ...statements(
      sources.isFull && isOnePiece ? await appearance.zoneSentences(whole, time) : [],
      ON_REQUEST,
    ),
    ...statements(profile, isNoun || contents.length > 0 ? ON_REQUEST : RANK.look, ON_REQUEST),
  );
  const said = all.map(({ text }) => text).join(" ");
  all.push(...otherNames(context, said, isNoun || contents.length > 0 ? ON_REQUEST : RANK.names));
  const noun = isNoun ? name.stem : sizedAs(called ?? "");
  return { statements: all, noun: namesPerson(noun) && !isFigure ? "" : noun };
}

async function opening(sources: Subjects): Promise<Opening> {
  const { context, narration, identity } = sources;
  const { stage, phrases } = context;
  const shown = identity.inventory.shownIn([stage.pseudoRoot]);
  const [first] = shown;
  if (!first) return { statements: [] };
  if (countOf(shown) === 1 && first.members[0]) return oneThing(sources, shown, first.members[0]);
  if (namesWhole(stage, narration) || (tellLittle(shown) && subjectName(stage, narration, undefined)))
    return oneThing(sources, shown, undefined);
  const list = (tallies: readonly Tally[]) => arrangedList(sources, tallies);
  const [only, second] = geometryChildren(stage.pseudoRoot);
  const whole = only && !second ? only : stage.pseudoRoot;
  const hasMainColours = !sources.holdsSetting(whole) && !shown.some(({ name }) => name.isAuthored);
  const colours = hasMainColours ? await mainColours(context, sources.appearance, whole, sources.time) : [];
  return {
    statements: [
      ...statements([phrases.text("things.shows", { parts: list(shown) })], RANK.always),
      ...statements(await oddColour(sources, shown), RANK.look),
      ...statements(colours, RANK.look),
      ...statements(partsSentences(shown, { ...sources, ...identity, phrases, list }), RANK.look, RANK.more),
    ],
  };
}

/** Undefined unless the scene is a room, whose own sentences then tell its setting and its size. */
function asRoom({ context, identity: { inventory }, spatial, time }: OverviewSources): Opening | undefined {
  const list = (objects: readonly Prim[]) => inventory.list(inventory.talliesOf(objects));
  const room = roomOverview(context, () => spatial.layoutAt(time), list);
  return (
    room && {
      statements: [
        ...statements(room.outline, RANK.always, RANK.parts),
        ...statements(room.contents, RANK.always),
        ...statements(room.places, RANK.look, RANK.more),
      ],
    }
  );
}

/** All that can be said of a whole scene, in order. `motion` has its sentences, the most important first. */
export async function overviewOf(
  sources: OverviewSources,
  other: OtherContent,
  motion: readonly string[],
): Promise<Statement[]> {
  const { context, identity, time } = sources;
  const { stage, phrases } = context;
  const setting = apartFromSetting(stage.pseudoRoot, identity.inventory, sources.objectIndex, phrases);
  const { inventory, holdsSetting } = setting;
  const room = asRoom(sources);
  const { statements: contents, noun } =
    room ??
    (await opening({
      ...sources,
      identity: { ...identity, inventory },
      holdsSetting,
    }));
  const hidden = identity.inventory.hiddenIn(stage.pseudoRoot);
  const isBare = contents.length <= 1;
  const isEmpty = contents.length === 0 && !other.showsAnything;
  return [
    ...contents,
    ...statements(isEmpty ? [phrases.text("things.nothing")] : [], RANK.always),
    ...statements(
      hidden.length > 0
        ? [phrases.text("things.hiddenParts", { parts: identity.inventory.list(hidden) })]
        : [],
      RANK.more,
    ),
    ...statements(room ? [] : setting.sentences, RANK.look),
    ...statements(
      room ? [] : sizeSentences(context, null, time, setting.sentences.length > 0 ? undefined : noun),
      RANK.size,
    ),
    ...statements(extrasSentences(stage, phrases), isBare ? RANK.names : ON_REQUEST),
    ...statements(other.sentences, contents.length > 0 ? RANK.motion : RANK.always, RANK.motion),
    ...statements(other.asides, ON_REQUEST),
    ...statements(motion, RANK.always, RANK.names, RANK.more),
  ];
}
