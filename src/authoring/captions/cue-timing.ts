/** Hours may be short or absent, and SubRip's comma and WebVTT's point are found in both formats. */
const CLOCK = /^(?:(\d{1,6}):)?(\d\d?):(\d\d?)(?:[.,](\d{1,9})|:(\d{3}))?$/;
/** Settings or coordinates may follow the times. */
const TIMING = /^([\d:.,]+)\s*-->\s*([\d:.,]+)(?:\s+(.*))?$/s;
const SETTING = /^(?:vertical|line|position|size|align|region|[xy][12]):\S*$/i;

/** No more of a line is searched for times and settings. */
const MAX_TIMING_LENGTH = 500;

export interface Timing {
  readonly start: number;
  readonly end: number;
  /** Words after the times that are not settings. */
  readonly rest: string;
}

function secondsOf(clock: string): number | undefined {
  const [, hours, minutes, seconds, decimals, thousandths] = CLOCK.exec(clock) ?? [];
  const fraction = decimals ?? thousandths;
  // `01:30` could be hours and minutes, or minutes and seconds.
  if ((hours ?? fraction) === undefined || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const whole = Number(hours ?? 0) * 3600 + Number(minutes) * 60 + Number(seconds);
  return (whole * 1000 + Math.round(Number(`0.${fraction ?? 0}`) * 1000)) / 1000;
}

export function parseTiming(line: string): Timing | undefined {
  const [, from, to, after = ""] = TIMING.exec(line) ?? [];
  if (from === undefined || to === undefined) return undefined;
  const [start, end] = [secondsOf(from), secondsOf(to)];
  if (start === undefined || end === undefined) return undefined;
  const words = after
    .slice(0, MAX_TIMING_LENGTH)
    .split(/\s+/)
    .filter((word) => !SETTING.test(word));
  return { start, end, rest: words.join(" ") };
}

/** Whether a line is surely meant as a cue's times, even among text, where `a --> b` is only text. */
export function isMeantAsTiming(line: string): boolean {
  return /^-?\d\S{0,20}\s*-{1,3} ?>/.test(line) && /\d:\d\d?[:.,]\d/.test(line);
}

/** Whether a line could be a cue's times, given that it stands where they belong. */
export function resemblesTiming(line: string): boolean {
  return (
    /^-?\d+[:.,]\d+(?:[:.,]\d|\s*(?:[-–—→]|$))/.test(line) ||
    /^\S+\s*-->\s*\S*\d/.test(line.slice(0, MAX_TIMING_LENGTH))
  );
}
