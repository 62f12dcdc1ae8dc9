// What the files of a language's folder export. The English ones give the keys.
import type { Grammar } from "../../i18n/grammar.ts";
import type { QuestionWords } from "../../i18n/question-words.ts";
import type audit from "./audit.ts";
import type descriptions from "./descriptions/index.ts";
import type questions from "./questions/index.ts";
import type site from "./site.ts";

/** Every message of an English catalogue, in any language. */
export type Translated<English> = Readonly<Record<keyof English, string>>;

export interface DescriptionsFile {
  readonly default: Translated<typeof descriptions>;
  readonly grammar?: Grammar;
}

export interface QuestionsFile {
  readonly default: Translated<typeof questions>;
  readonly words: QuestionWords;
}

export interface AuditFile {
  readonly default: Translated<typeof audit>;
}

export interface SiteFile {
  readonly default: Translated<typeof site>;
}
