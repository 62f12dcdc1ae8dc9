import type { Prim } from "../../../../usd/index.ts";
import type { Cue } from "../../../types.ts";
import type { Context } from "../context.ts";
import { isMinor } from "./salience.ts";
import type { SceneEvent } from "./types.ts";
import { eventSentence, secondsAt } from "./wording.ts";

const MAX_CUES = 500;
const WORDS_PER_SECOND = 3;
/** How many cues may be waiting to be heard at once. */
const MAX_AT_ONCE = 2;
/** The listener is told no more often than this, in seconds, that something was left out. */
const OMISSION_SECONDS = 10;
/** Events that start within this many seconds are heard as starting together. */
const SAME_MOMENT = 0.4;

interface Draft {
  readonly lead: Prim;
  readonly start: number;
  readonly text: string;
}

const endOf = ({ start, text }: Draft) => start + Math.max(1, text.split(" ").length / WORDS_PER_SECOND);
const overlap = (a: Draft, b: Draft) => a.start < endOf(b) && b.start < endOf(a);

/** A cue never waits, so where too much happens at once the lesser events are left out, and a cue says so. */
function chosen(context: Context, wanted: readonly Draft[]): Draft[] {
  // Each object's first event at a time comes before any object's second.
  const isSecond = (draft: Draft, i: number) =>
    wanted[i - 1]?.lead === draft.lead && draft.start - (wanted[i - 1]?.start ?? 0) < SAME_MOMENT;
  const [told, omitted]: [Draft[], Draft[]] = [[], []];
  for (const draft of [...wanted.filter((each, i) => !isSecond(each, i)), ...wanted.filter(isSecond)]) {
    const rivals = told.filter(
      (other) =>
        overlap(draft, other) &&
        (other.lead !== draft.lead || Math.abs(other.start - draft.start) < SAME_MOMENT),
    );
    if (told.length < MAX_CUES && rivals.length < MAX_AT_ONCE) told.push(draft);
    else if (!told.some((other) => other.lead === draft.lead && overlap(draft, other))) omitted.push(draft);
  }
  let last = -Infinity;
  for (const draft of omitted.sort((a, b) => a.start - b.start)) {
    if (draft.start - last < OMISSION_SECONDS) continue;
    last = draft.start;
    // It comes after the cues that start at about the same time, because it refers to them.
    const near = told.filter(({ start }) => Math.abs(start - draft.start) < SAME_MOMENT);
    const start = Math.max(draft.start, ...near.map((other) => other.start));
    told.push({ ...draft, start, text: context.phrases.text("motion.more") });
  }
  return told;
}

/** Cues that each start when their event does. The events come most important first. */
export function cuesFor(context: Context, events: readonly SceneEvent[], isComplete: boolean): Cue[] {
  const { objectIndex, phrases, timeline } = context;
  const duration = secondsAt(context, timeline.end);
  // Which limbs move is not worth saying just after the action that they do.
  const addsNothing = (each: SceneEvent, before: SceneEvent | undefined) =>
    before !== undefined &&
    before.members[0] === each.members[0] &&
    ["raiseArm", "wave", "kick"].includes(before.event.kind) &&
    isMinor(each) &&
    each.event.from - before.event.from < timeline.timeCodesPerSecond;
  const drafts = chosen(
    context,
    events
      .filter((each, i) => !addsNothing(each, events[i - 1]))
      .flatMap(({ members: [lead], subject, event }) =>
        lead
          ? {
              lead,
              start: secondsAt(context, event.from),
              text: eventSentence(context, event, subject, false),
            }
          : [],
      ),
  );
  const lead = drafts[0]?.lead ?? objectIndex.roots[0];
  if (!isComplete && lead) drafts.push({ lead, start: 0, text: phrases.text("motion.partial") });

  // A prim has one caption at a time, so its cues of one moment are joined, and each ends when the next starts.
  const cues: Cue[] = [];
  const latest = new Map<Prim, number>();
  for (const draft of drafts.sort((a, b) => a.start - b.start)) {
    const { lead, start } = draft;
    const at = latest.get(lead) ?? -1;
    const before = cues[at];
    const isJoined = before !== undefined && start - before.start < SAME_MOMENT;
    const whole = isJoined ? { lead, start: before.start, text: `${before.text} ${draft.text}` } : draft;
    const cue: Cue = {
      path: lead.path,
      speaker: objectIndex.nameOf(lead),
      ofScene: false,
      kind: "caption",
      instance: "default",
      start: whole.start,
      end: start < duration ? Math.min(Math.round(endOf(whole) * 10) / 10, duration) : start + 1,
      text: whole.text,
      lang: phrases.lang,
      priority: "standard",
      generated: true,
    };
    if (before) cues[at] = isJoined ? cue : { ...before, end: Math.min(before.end, start) };
    if (!isJoined) latest.set(lead, cues.push(cue) - 1);
  }
  return cues;
}
