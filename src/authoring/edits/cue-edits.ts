import { narrate } from "../../narration/index.ts";
import { tidyTime } from "../../narration/spans.ts";
import { timelineOf } from "../../narration/timeline.ts";
import type { Timeline } from "../../narration/types.ts";
import { checkLimit, type Prim, UsdError } from "../../usd/index.ts";
import type { Span } from "../captions/overlaps.ts";
import { fromSamples, toSamples } from "../captions/samples.ts";
import { addSpan, changeSpan, deleteSpan, mergeSpans, shownEnd } from "../captions/span-edits.ts";
import { checkedSlot } from "./names.ts";
import { isSame, rewrite } from "./rewrite.ts";
import type { CueEdit, Draft } from "./types.ts";
import { type Content, says } from "./versions.ts";

type Samples = Content["samples"];

function editSpans(spans: readonly Span[], edit: CueEdit): Span[] {
  switch (edit.kind) {
    case "add-cue":
      return addSpan(spans, edit);
    case "change-cue":
      return changeSpan(spans, edit.at, edit);
    case "delete-cue":
      return deleteSpan(spans, edit.at);
    case "import-cues":
      return mergeSpans(edit.mode === "merge" ? spans : [], edit.cues);
  }
}

/** A last sample must not run on under new cues that make the timeline longer. */
function endingAsShown(spans: readonly Span[], edit: CueEdit, length: number): readonly Span[] {
  const added = edit.kind === "import-cues" ? edit.cues : "end" in edit ? [edit] : [];
  if (!added.some(({ end }) => tidyTime(end) > length)) return spans;
  return spans.map((span) => ({ ...span, end: shownEnd(span, length) }));
}

function checkStartsInTime(seconds: number, length: number): void {
  if (tidyTime(seconds) <= length) return;
  throw new UsdError({
    code: "cue-after-end",
    message: `The scene ends at ${Math.floor(length * 1000) / 1000} seconds, so a cue at ${seconds} seconds would never be heard. Start it earlier, or raise endTimeCode in the scene's file.`,
  });
}

/** Once in the draft, too many cues would have the whole scene refused. */
function checkRoom({ stage }: Prim, lang: string | null, added: number): void {
  checkLimit("cues", narrate(stage, lang ?? "und").cues.length + added, stage.limits, stage.identifier);
}

/** Restores the original blocks and repeated samples that still hold. Spans omit them, but one may end the timeline. */
function withOriginals(samples: Samples, originals: Samples): Samples {
  const merged = new Map(samples);
  let held = -1;
  for (const [exact, value] of originals) {
    const time = tidyTime(exact);
    while ((samples[held + 1]?.[0] ?? Number.POSITIVE_INFINITY) <= time) held++;
    const now = samples[held]?.[1];
    if (now === value || !(says(now) || says(value))) merged.set(time, value);
  }
  return [...merged].sort(([a], [b]) => a - b);
}

function samplesOf(spans: readonly Span[], originals: Samples, timeline: Timeline): Samples {
  const samples = toSamples(spans, timeline);
  if (isSame(samples, toSamples(fromSamples(originals, timeline), timeline))) return originals;
  // The source's first sample holds before its time, and goes on doing so while it is still the first.
  const [wait, next] = samples;
  const [first] = originals;
  const stillLeads = first && wait?.[1] === "" && isSame(next, [tidyTime(first[0]), first[1]]);
  return withOriginals(stillLeads ? samples.slice(1) : samples, originals);
}

/**
 * Changes a track's samples, and leaves its static text as it is. Where the scene has no end of its own, the
 * timeline grows to hold the cues. Past an authored end they are cut short, and imported ones are kept unheard.
 */
export function editCues(draft: Draft, prim: Prim, edit: CueEdit): Draft {
  const { kind, instance, lang } = edit.track;
  const timeline = timelineOf(prim.stage, () => {});
  const length = tidyTime((timeline.end - timeline.start) / timeline.timeCodesPerSecond);
  const canGrow = !Number.isFinite(prim.stage.endTimeCode);
  return rewrite(draft, prim, checkedSlot(kind, instance, lang), ({ value, samples }, original) => {
    const before = fromSamples(samples, timeline);
    const spans = editSpans(canGrow ? endingAsShown(before, edit, length) : before, edit);
    if ("start" in edit && !canGrow) checkStartsInTime(edit.start, length);
    if (edit.kind === "import-cues") checkRoom(prim, lang, spans.length - before.length);
    return { value, samples: samplesOf(spans, original.samples, timeline) };
  });
}
