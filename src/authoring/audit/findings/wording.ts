import { sentencesFor } from "../../../i18n/sentences.ts";
import en from "../../../languages/en/audit.ts";
import fr from "../../../languages/fr/audit.ts";

type Key = keyof typeof en;
type CodeOf<K> = K extends `${infer Code}.message` ? Code : never;

export type Code = CodeOf<Key>;
export type Values = Readonly<Record<string, string | number>>;

/** The audit's sentences in a language, else in English. */
export function wordingFor(wanted: string) {
  const { lang, text } = sentencesFor<Key>(wanted, { en, fr });
  const languages = new Intl.DisplayNames(lang, { type: "language" });
  return { text, language: (tag: string) => languages.of(tag.split("-")[0] ?? tag) ?? tag };
}

export type Wording = ReturnType<typeof wordingFor>;
