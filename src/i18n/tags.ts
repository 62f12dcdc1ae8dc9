const TAG =
  /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?(-[a-z\d]{5,8}|-\d[a-z\d]{3})*(-[a-z\d](-[a-z\d]{2,8})+)*$/;

/** The BCP 47 spelling of a tag in any letter case, with `_` or `-`. Undefined if it is not a tag. */
export function languageTag(spelling: string): string | undefined {
  const tag = spelling.trim().toLowerCase().replaceAll("_", "-");
  if (!TAG.test(tag)) return undefined;
  // Not Intl's canonical form, which also swaps some languages for others: `tl` becomes `fil`.
  return tag.replace(/^([a-z]+)(-[a-z]{4}\b)?(-[a-z]{2}\b)?/, (_, language, script = "", region = "") => {
    return language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase();
  });
}

// The start notice runs the next three in browsers of any age, so they call nothing newer than ES5.

const comparable = (tag: string) => tag.toLowerCase().replace(/_/g, "-");

/** "fr" for "fr-CA". */
export const bareLanguage = (tag: string): string => comparable(tag).replace(/-.*/, "");

/** The exact tag, else the bare language, else another region of it. */
export function closestLanguage(wanted: string, offered: readonly string[]): string | undefined {
  const related = offered.filter((tag) => bareLanguage(tag) === bareLanguage(wanted));
  const spelt = (spelling: string) => related.filter((tag) => comparable(tag) === spelling)[0];
  return spelt(comparable(wanted)) ?? spelt(bareLanguage(wanted)) ?? related[0];
}

/** The language of a file that is named from `src/languages/`: "fr" for "./fr/audit.ts". */
export const languageOfFile = (file: string): string => file.replace(/^\.\/|\/.*/g, "");

export type Direction = "ltr" | "rtl";

const RIGHT_TO_LEFT_SCRIPT = /^(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;

/** By the language's usual script, because not all of our browsers have `Intl.Locale`'s `getTextInfo`. */
export function directionOf(tag: string): Direction {
  try {
    return RIGHT_TO_LEFT_SCRIPT.test(new Intl.Locale(tag).maximize().script ?? "") ? "rtl" : "ltr";
  } catch {
    // A tag from a file may be one that Intl refuses.
    return "ltr";
  }
}

/** The `dir` for a scene's text. "auto" goes by the first letter, which in Arabic may be that of a Latin name. */
export const dirOfText = (lang: string | null) => (lang && directionOf(lang) === "rtl" ? "rtl" : "auto");
