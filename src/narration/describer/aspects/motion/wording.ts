import { metersPerUnit } from "../../../../scene/index.ts";
import type { TimeCode } from "../../../../usd/index.ts";
import { LATEST } from "../../../timeline.ts";
import type { Context } from "../context.ts";
import { spokenLength } from "../size/index.ts";
import type { DescribedEvent, SceneEvent, Subject, TimedEvent } from "./types.ts";

export const secondsAt = ({ timeline }: Context, time: TimeCode): number =>
  Math.min(LATEST, (time - timeline.start) / timeline.timeCodesPerSecond);

const UNTIMED = { when: "none", from: 0, to: 0 };

function timing(context: Context, { from, to, isVague }: TimedEvent) {
  const { start, end } = context.timeline;
  if (isVague || secondsAt(context, to) === LATEST) return UNTIMED;
  const precision = secondsAt(context, end) < 1 ? 100 : 10;
  const [first, last] = [from, to].map(
    (time) => Math.round(secondsAt(context, time) * precision) / precision,
  );
  const isThroughout = to - from > 0.97 * (end - start);
  return { when: first === last ? "at" : isThroughout ? "over" : "span", from: first ?? 0, to: last ?? 0 };
}

/** A cue is heard as the event happens, so it gives no times. */
export function eventSentence(
  context: Context,
  timedEvent: TimedEvent,
  { name, count }: Subject,
  isTimed = true,
): string {
  const { phrases, stage } = context;
  const limbs = (timedEvent.limbs ?? []).map((limb) =>
    phrases.text("motion.limb", { ...limb, owners: count }),
  );
  const sentence = phrases.text(`motion.does.${timedEvent.kind}`, {
    who: name ?? phrases.text("motion.it"),
    named: name === undefined ? "no" : "yes",
    count,
    length:
      timedEvent.length === undefined ? "" : spokenLength(context, timedEvent.length * metersPerUnit(stage)),
    amount: timedEvent.amount ?? limbs.length,
    limbs: phrases.list(limbs),
    place: timedEvent.isOnTheSpot ? "spot" : timedEvent.length === undefined ? "unknown" : "travel",
    way: timedEvent.way ?? "none",
    order: timedEvent.order ?? "together",
    ...(isTimed ? timing(context, timedEvent) : UNTIMED),
  });
  return sentence.replace(/^./u, (letter) => letter.toUpperCase());
}

export function describedEvent(context: Context, { members, subject, event }: SceneEvent): DescribedEvent {
  return {
    who: members,
    kind: event.kind,
    start: secondsAt(context, event.from),
    end: secondsAt(context, event.to),
    isTimed: !event.isVague,
    sentence: eventSentence(context, event, subject),
  };
}
