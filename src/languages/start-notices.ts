// Browsers of any age run this, so it calls nothing newer than ES5.
import { closestLanguage, languageOfFile } from "../i18n/tags.ts";
import type { Translated } from "./en/file-types.ts";
import english from "./en/start-notice.ts";

type Notices = Translated<typeof english>;

// Not on demand, because a notice is for when downloads fail.
const translations = import.meta.glob<Notices>(["./*/start-notice.ts", "!./en/*"], {
  eager: true,
  import: "default",
});

/** The notices closest to a language, else the English ones. */
export function startNoticesFor(wanted: string): { lang: string; notices: Notices } {
  const lang = closestLanguage(wanted, ["en"].concat(Object.keys(translations).map(languageOfFile))) ?? "en";
  return { lang, notices: translations[`./${lang}/start-notice.ts`] ?? english };
}
