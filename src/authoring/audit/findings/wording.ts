import { audit } from "#translations";
import { cataloguesOf } from "../../../i18n/catalogues.ts";
import { sentencesOf } from "../../../i18n/sentences.ts";
import { bareLanguage } from "../../../i18n/tags.ts";
import english from "../../../languages/en/audit.ts";
import type { AuditFile } from "../../../languages/en/file-types.ts";

type CodeOf<Key> = Key extends `${infer Code}.message` ? Code : never;

export type Code = CodeOf<keyof typeof english>;
export type Values = Readonly<Record<string, string | number>>;

const catalogues = /* @__PURE__ */ cataloguesOf<AuditFile>({ default: english }, audit);

/** Where languages come on demand, wait for this before `wordingFor`. */
export const loadWording = (wanted: string) => catalogues.load(wanted);

/** The audit's sentences in a language, else in English. */
export function wordingFor(wanted: string) {
  const { lang, content } = catalogues.closest(wanted);
  const { text } = sentencesOf(lang, content.default);
  const languages = new Intl.DisplayNames(lang, { type: "language" });
  return { text, language: (tag: string) => languages.of(bareLanguage(tag)) ?? tag };
}

export type AuditWording = ReturnType<typeof wordingFor>;
