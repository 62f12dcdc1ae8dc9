import type { Messages } from "./messages.ts";

/** Rounded before it is split, or 59.999 would be sixty seconds. */
function split(time: number, perSecond: number) {
  const units = Math.round(time * perSecond);
  return { minutes: Math.floor(units / (60 * perSecond)), seconds: (units % (60 * perSecond)) / perSecond };
}

/** Making a format costs far more than using one, and a transcript has many times. */
const secondsFormats = new Map<string, Intl.NumberFormat>();

/** As on a clock: "1:05.5". */
export function shownTime(time: number, { lang }: Messages): string {
  const { minutes, seconds } = split(Math.abs(time), 10);
  const format =
    secondsFormats.get(lang) ??
    new Intl.NumberFormat(lang, { minimumIntegerDigits: 2, minimumFractionDigits: 1 });
  secondsFormats.set(lang, format);
  return `${time <= -0.05 ? "−" : ""}${minutes}:${format.format(seconds)}`;
}

/** In words, and fine enough that each frame sounds different. */
export function spokenTime(time: number, { text }: Messages): string {
  const parts = split(time, 100);
  return parts.minutes > 0 ? text("minutesAndSeconds", parts) : text("seconds", parts);
}
