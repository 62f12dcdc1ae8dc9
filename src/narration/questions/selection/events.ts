import type { Action } from "../../../i18n/question-words.ts";
import { skinOf } from "../../../scene/index.ts";
import type { Prim } from "../../../usd/index.ts";
import type { DescribedEvent } from "../../describer/aspects/motion/index.ts";
import { mayBeIncomplete } from "../../describer/objects/incomplete-prims.ts";
import type { Verdict } from "./relations.ts";
import type { Scene, Span } from "./scene.ts";
import { isInside, type Thing } from "./things.ts";

/** Every kind of event but a change of visibility and a posture that is held. */
const MOTION = /^(?!appear|vanish|blink|copiesChange|stay|(stand|sit|lie)$)/;

/** The kinds of event that show each action. */
const KINDS: Record<Action, RegExp> = {
  move: MOTION,
  travel: /^(rise|fall$|fallAndRise|slide|climb|descend|circle|shuttle|goAndReturn|roam|wander)/,
  turn: /^turn|spin|rock|twist|face/,
  rise: /rise|climb|bob|jump|standUp/i,
  fall: /fall|descend|bob/i,
  grow: /grow|pulse/i,
  shrink: /shrink|pulse/i,
  appear: /appear|blink/i,
  vanish: /vanish|blink/i,
  walk: /walk/i,
  run: /^run/,
  jump: /jump/i,
  sit: /^sit(Down)?$/,
  lie: /^lie|endLying/,
  manner: MOTION,
};

/** The kinds that are exact enough to rule the other actions out. */
const EXACT = /^(rise|fall|slide|turn|spin|rock|twist|grow|shrink|pulse|appear|vanish|blink)$/;

export const isDuring = ({ start, end }: DescribedEvent, moment: Span | undefined) =>
  !moment ||
  (moment.from === moment.to
    ? start <= moment.from && moment.from <= end
    : start < moment.to && moment.from <= end);

export const showsAction = (event: DescribedEvent, action: Action) => KINDS[action].test(event.kind);

/** What a thing does, else what carries it does, else what its parts do. Await `motion.prepareAll` first. */
export function eventsOf(
  { describer: { motion }, moment }: Scene,
  { prim, parts }: Thing,
  isOwn = false,
): DescribedEvent[] {
  const own = motion.eventsOf(prim);
  const carrier = isOwn ? undefined : motion.carrierOf(prim);
  const ofParts = () =>
    parts.length > 0 ? motion.events().filter(({ who }) => who.some((each) => isInside(each, prim))) : [];
  const found = own.length > 0 || isOwn ? own : carrier ? motion.eventsOf(carrier) : ofParts();
  return found.filter((event) => isDuring(event, moment));
}

/** Whether a skeleton bends it. A figure that only breathes has no events, and yet is not still. */
export const mayStir = ({ layout }: Scene, prim: Prim): boolean =>
  layout.spatialIndex.of(prim).some(({ gprim }) => skinOf(gprim)?.mightVary);

export function doesAction(scene: Scene, thing: Thing, action: Action, isOwn: boolean): Verdict {
  // A whole doesn't travel because its parts do.
  const isOfWhole = action === "travel" && !scene.describer.motion.carrierOf(thing.prim);
  const events = eventsOf(scene, thing, isOwn || isOfWhole);
  const shown = events.filter((event) => showsAction(event, action));
  if (shown.length > 0 && action === "manner") return undefined;
  if (shown.length > 0)
    return scene.moment === undefined || shown.some(({ isTimed }) => isTimed) || undefined;
  const isKnown =
    events.every(({ kind }) => EXACT.test(kind)) &&
    !mayBeIncomplete(thing.prim) &&
    !mayStir(scene, thing.prim);
  if (isOfWhole && eventsOf(scene, thing).some((event) => showsAction(event, action))) return undefined;
  return isKnown && (isOwn || thing.parts.length === 0 || scene.describer.motion.isComplete())
    ? false
    : undefined;
}
