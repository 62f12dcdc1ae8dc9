import type { Preferences } from "./fields.ts";

/** Feet and inches for American English. A bare "en" takes its region from the browser's language. */
export function usualUnits(lang: string, locale: string): Preferences["units"] {
  return /^en[-_]us\b/i.test(lang.toLowerCase() === "en" ? locale : lang) ? "imperial" : "metric";
}
