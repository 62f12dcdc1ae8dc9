import type { Action } from "../../../i18n/question-words.ts";
import type { Prim } from "../../../usd/index.ts";
import type { DescribedEvent } from "../../describer/aspects/motion/index.ts";
import { mayBeIncomplete } from "../../describer/objects/incomplete-prims.ts";
import type { Cue } from "../../types.ts";
import { doesAction, eventsOf, isDuring, mayStir, showsAction } from "../selection/events.ts";
import type { Scene } from "../selection/scene.ts";
import { isInside, type Thing } from "../selection/things.ts";
import { closed, joined, namesOf, type Reply, reply, say, tellEach, withSentences } from "./wording.ts";

const MAX_EVENTS = 6;
const MAX_FOLLOWED = 200;

export const durationOf = ({ narration: { timeline } }: Pick<Scene, "narration">) =>
  Math.max(0, timeline.end - timeline.start) / timeline.timeCodesPerSecond;
const rounded = (seconds: number) => Math.round(seconds * 100) / 100;

export function tellDuration(scene: Scene): Reply {
  const { start, end } = scene.narration.timeline;
  const values = { seconds: rounded(durationOf(scene)), frames: Math.round(end - start) };
  return reply([say(scene, end > start ? "duration" : "notAnimated", values)]);
}

function shortened(scene: Scene, told: readonly { sentence: string; prims: readonly Prim[] }[]): Reply {
  const sentences = [...new Set(told.map(({ sentence }) => sentence))];
  const count = sentences.length - MAX_EVENTS;
  return {
    sentences: [
      ...sentences.slice(0, MAX_EVENTS),
      ...(count > 0 ? [say(scene, "moreEvents", { count })] : []),
    ],
    prims: told.flatMap(({ prims }) => prims),
  };
}

const tellEvents = (scene: Scene, events: readonly DescribedEvent[]) =>
  shortened(
    scene,
    events.map(({ sentence, who }) => ({ sentence, prims: who })),
  );

export function tellCues(scene: Scene, cues: readonly Cue[]): Reply {
  const { stage } = scene.describer.context;
  const told = cues.slice(0, MAX_FOLLOWED).map(({ start, text, speaker, ofScene, path }) => ({
    sentence: say(scene, ofScene ? "cue" : "cueOf", {
      seconds: rounded(start),
      who: speaker.text,
      words: closed(text),
    }),
    prims: [stage.primAt(path) ?? []].flat(),
  }));
  return shortened(scene, told);
}

/** The author's cues, at the time that the question names if it names one. The last holds at the very end. */
function cuesNow(scene: Scene): Cue[] {
  const { moment, narration } = scene;
  if (!moment) return [...narration.cues];
  const { from, to } = moment;
  const hasStarted = ({ start }: Cue) => (from === to ? start <= from : start < to);
  return narration.cues.filter(
    (cue) => hasStarted(cue) && (from < cue.end || (from === cue.end && from >= durationOf(scene))),
  );
}

/** What happens in the scene: in the author's words, else as measured. */
export async function tellHappenings(scene: Scene): Promise<Reply> {
  const { motion, context } = scene.describer;
  const cues = cuesNow(scene);
  // The scene's own cues tell the story, and its objects' the details.
  const story = cues.length > MAX_EVENTS ? cues.filter(({ ofScene }) => ofScene) : [];
  if (cues.length > 0) return tellCues(scene, story.length > 0 ? story : cues);
  if (durationOf(scene) === 0) return tellDuration(scene);
  await motion.prepareAll();
  const events = motion.events().filter((event) => isDuring(event, scene.moment));
  const isAll = motion.isComplete() && !mayBeIncomplete(context.stage.pseudoRoot);
  const note = isAll ? [] : [say(scene, motion.isComplete() ? "incomplete" : "motionIncomplete")];
  if (events.length > 0) return withSentences(tellEvents(scene, events), note);
  if (mayStir(scene, context.stage.pseudoRoot)) return reply([say(scene, "slightMotion")], [], true);
  return isAll
    ? reply([say(scene, scene.moment === undefined ? "nothingMoves" : "quiet")])
    : reply(note, [], true);
}

/** What some things do, and when. With an action, only that. `mentions` are cues that name them. */
export async function tellMotion(
  scene: Scene,
  given: readonly Thing[],
  action?: Action,
  mentions: readonly Cue[] = [],
): Promise<Reply> {
  const { motion, objectIndex } = scene.describer;
  await motion.prepareAll();
  const things = given.slice(0, MAX_FOLLOWED);
  const wanted = (event: DescribedEvent) => !action || showsAction(event, action);
  const movers = things.filter((thing) => eventsOf(scene, thing).some(wanted));
  const prims = new Set(movers.map(({ prim }) => prim));
  // Like movers share a sentence, where all of them are asked about.
  const shared = motion
    .events()
    .filter(
      (event) =>
        event.who.length > 1 &&
        event.who.every((prim) => prims.has(prim)) &&
        wanted(event) &&
        isDuring(event, scene.moment),
    );
  const grouped = new Set(shared.flatMap(({ who }) => who));
  const own = movers.flatMap((thing) =>
    grouped.has(thing.prim) ? [] : eventsOf(scene, thing).filter(wanted),
  );
  const riders = movers.filter(({ prim }) => motion.eventsOf(prim).length === 0 && motion.carrierOf(prim));
  const cues = action
    ? []
    : cuesNow(scene).filter(
        (cue) =>
          mentions.includes(cue) || (!cue.ofScene && things.some(({ prim }) => cue.path === prim.path)),
      );
  const rest = things.filter((thing) => !movers.includes(thing) && cues.length === 0);

  const measured = [
    await tellEach(scene, riders, ({ prim }) => ({
      key: "carried",
      values: { other: objectIndex.refer(motion.carrierOf(prim) ?? prim) },
    })),
    tellEvents(
      scene,
      [...shared, ...own].sort((a, b) => a.start - b.start),
    ),
  ].filter(({ sentences }) => sentences.length > 0);
  const marked = measured.map((each) => ({
    ...each,
    sentences: [say(scene, "generated", { words: each.sentences.join(" ") })],
  }));
  const idle = await tellEach(scene, rest, (thing) =>
    doesAction(scene, thing, "move", false) === false
      ? { key: "still", values: { isTimed: scene.moment === undefined ? "no" : "yes" } }
      : {
          key:
            eventsOf(scene, thing).length === 0 && mayStir(scene, thing.prim)
              ? "slightMotion"
              : "noSuchMotion",
          isUnknown: true,
        },
  );
  const instead = action ? rest.flatMap((thing) => eventsOf(scene, thing)) : [];
  const all = cues.length > 0 ? [tellCues(scene, cues), ...marked] : measured;
  return joined([...all, idle, { ...tellEvents(scene, instead), isUnknown: true }]);
}

/** The plain answer to "when", where one thing does one thing. */
export function tellTiming(
  scene: Scene,
  [thing, ...others]: readonly Thing[],
  action: Action | undefined,
): string[] {
  const events = thing && action && others.length === 0 ? eventsOf(scene, thing) : [];
  const [event, ...rest] = events.filter((each) => action && showsAction(each, action));
  const [from = 0, to = 0] = [event?.start ?? 0, event?.end ?? 0].map(
    (seconds) => Math.round(seconds * 10) / 10,
  );
  return event?.isTimed && rest.length === 0 && to > from ? [say(scene, "timing", { from, to })] : [];
}

/** "What moves?": the names of all that do, and what they do if that is short. */
export async function tellMovers(scene: Scene, things: readonly Thing[], action: Action): Promise<Reply> {
  const told = await tellMotion(scene, things, action);
  if (told.sentences.length <= MAX_EVENTS / 2 && things.length <= MAX_FOLLOWED) return told;
  const isCarried = (thing: Thing) =>
    things.some((other) => other.prim !== thing.prim && isInside(thing.prim, other.prim));
  const wholes = things.length <= MAX_FOLLOWED ? things.filter((thing) => !isCarried(thing)) : things;
  return reply([say(scene, "list", { things: namesOf(scene, wholes) })], things);
}
