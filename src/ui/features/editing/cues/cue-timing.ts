import type { TimedText } from "../../../../authoring/edits/types.ts";
import { SAME_MOMENT, speakingTime } from "../../../../speech/index.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { DEFAULT_PREFERENCES } from "../../../core/preferences/fields.ts";

/** At the usual rate, not the author's own, which may be three times their listeners'. */
function secondsToSay(text: string): number {
  const milliseconds = speakingTime([{ text, lang: null }], DEFAULT_PREFERENCES.wordsPerMinute);
  return Math.ceil(milliseconds / 100 - SAME_MOMENT) / 10;
}

export const usualDuration = (text: string) => Math.max(1, secondsToSay(text));

export const isTooShort = ({ start, end, text }: TimedText) => end - start < secondsToSay(text) - SAME_MOMENT;

/** Reads "2.5", "2,5" and "1:05.5". Null for anything else. */
export function parseSeconds(typed: string): number | null {
  const parts = typed.trim().replace(",", ".");
  if (!/^(\d{1,6}:){0,2}(\d{1,9}(\.\d*)?|\.\d+)$/.test(parts)) return null;
  return parts.split(":").reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

/** As it would be typed. */
export const typedSeconds = (seconds: number, { lang }: Messages) =>
  seconds.toLocaleString(lang, { maximumFractionDigits: 3, useGrouping: false, numberingSystem: "latn" });

export const spokenSpan = ({ start, end }: Omit<TimedText, "text">, messages: Messages) => ({
  start: spokenTime(start, messages),
  end: spokenTime(end, messages),
});

/** What an author should know of a cue. `others` share its track, and the timeline lasts `duration`. */
export function cautions(
  cue: TimedText,
  others: readonly TimedText[],
  duration: number,
  messages: Messages,
): string[] {
  const { text } = messages;
  const overlapped = others.filter(
    ({ start, end }) => Math.min(end, cue.end) - Math.max(start, cue.start) > SAME_MOMENT,
  );
  const [first] = overlapped;
  return [
    first && text("cueEditOverlaps", { count: overlapped.length, time: spokenTime(first.start, messages) }),
    isTooShort(cue) && text("cueEditTooShort", { time: spokenTime(secondsToSay(cue.text), messages) }),
    duration > 0 &&
      cue.end > duration + SAME_MOMENT &&
      text("cueEditPastEnd", { time: spokenTime(duration, messages) }),
  ].filter((caution) => typeof caution === "string");
}
