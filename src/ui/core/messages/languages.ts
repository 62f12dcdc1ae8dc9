import { languageTag } from "../../../i18n/tags.ts";

/** English where the browser gives no well-formed tag: WebKitGTK in the C locale gives "C". */
export const browserLanguage = (): string => languageTag(navigator.language) ?? "en";

/** A language's name as speakers of another write it. Tags come from files and links, so they may be malformed. */
export function languageName(tag: string, writtenIn: string): string {
  try {
    return new Intl.DisplayNames(writtenIn, { type: "language" }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
