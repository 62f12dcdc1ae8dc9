// What "#translations" is in the page's worker, where a language costs nothing until it is asked for.
import type { Translations } from "../i18n/catalogues.ts";
import type { AuditFile, DescriptionsFile, QuestionsFile } from "./en/file-types.ts";

export const descriptions: Translations<DescriptionsFile> = import.meta.glob<DescriptionsFile>([
  "./*/descriptions/index.ts",
  "!./en/**",
]);

export const questions: Translations<QuestionsFile> = import.meta.glob<QuestionsFile>([
  "./*/questions/index.ts",
  "!./en/**",
]);

export const audit: Translations<AuditFile> = import.meta.glob<AuditFile>(["./*/audit.ts", "!./en/**"]);

export const lexicon = async () => (await import("./en/lexicon/table.ts")).default;

export { searchWords } from "./search-words.ts";
