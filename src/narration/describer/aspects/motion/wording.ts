import { metersPerUnit } from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import { LATEST } from "../../../timeline.ts";
import type { Context } from "../context.ts";
import { spokenLength } from "../size/index.ts";
import type { DescribedEvent, TimedEvent } from "./types.ts";

/** The grammatical subject of a sentence. With no name, it is "it". */
export interface Subject {
  readonly name?: string;
  readonly count: number;
}

/** Objects that do the same at the same time. */
export interface MotionGroup {
  readonly subject: Subject;
  readonly lead: Prim;
  readonly members: readonly Prim[];
  readonly timedEvents: readonly TimedEvent[];
}

export const secondsAt = ({ timeline }: Context, time: TimeCode): number =>
  Math.min(LATEST, (time - timeline.start) / timeline.timeCodesPerSecond);

function timing(context: Context, { from, to }: TimedEvent) {
  const { start, end } = context.timeline;
  if (from === undefined || to === undefined || secondsAt(context, to) === LATEST)
    return { when: "none", from: 0, to: 0 };
  const precision = secondsAt(context, end) < 1 ? 100 : 10;
  const [first, last] = [from, to].map(
    (time) => Math.round(secondsAt(context, time) * precision) / precision,
  );
  const isThroughout = to - from > 0.97 * (end - start);
  return { when: first === last ? "at" : isThroughout ? "over" : "span", from: first ?? 0, to: last ?? 0 };
}

/** A cue is heard as the object happens, so it gives no times. */
export function eventSentence(
  context: Context,
  timedEvent: TimedEvent,
  { name, count }: Subject,
  isTimed = true,
): string {
  const { phrases, stage } = context;
  const limbs = (timedEvent.limbs ?? []).map((limb) => phrases.text("motion.limb", limb));
  const sentence = phrases.text(`motion.does.${timedEvent.kind}`, {
    who: name ?? phrases.text("motion.it"),
    named: name === undefined ? "no" : "yes",
    count,
    length:
      timedEvent.length === undefined ? "" : spokenLength(context, timedEvent.length * metersPerUnit(stage)),
    amount: timedEvent.amount ?? limbs.length,
    limbs: phrases.list(limbs),
    ...timing(context, isTimed ? timedEvent : { kind: timedEvent.kind }),
  });
  return sentence.replace(/^./u, (letter) => letter.toUpperCase());
}

export function describedEvents(context: Context, group: MotionGroup): DescribedEvent[] {
  const { start, end } = context.timeline;
  return group.timedEvents.map((timedEvent) => ({
    who: group.members,
    kind: timedEvent.kind,
    start: secondsAt(context, timedEvent.from ?? start),
    end: secondsAt(context, timedEvent.to ?? end),
    isTimed: timedEvent.from !== undefined,
    sentence: eventSentence(context, timedEvent, group.subject),
  }));
}
