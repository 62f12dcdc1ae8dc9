/// <reference types="vite/types/importMeta.d.ts" />
// What "#translations" is in the library, the command line and the tests: every language, there from the start.
// package.json's `imports` chooses another module for the page's worker, and one for scripts that Vite doesn't build.
import type { Translations } from "../i18n/catalogues.ts";
import type { AuditFile, DescriptionsFile, QuestionsFile, SiteFile } from "./en/file-types.ts";
import type { LexiconTable } from "./en/lexicon/format.ts";
import table from "./en/lexicon/table.ts";

export const descriptions: Translations<DescriptionsFile> = import.meta.glob<DescriptionsFile>(
  ["./*/descriptions/index.ts", "!./en/**"],
  { eager: true },
);

export const questions: Translations<QuestionsFile> = import.meta.glob<QuestionsFile>(
  ["./*/questions/index.ts", "!./en/**"],
  { eager: true },
);

export const audit: Translations<AuditFile> = import.meta.glob<AuditFile>(["./*/audit.ts", "!./en/**"], {
  eager: true,
});

export const site: Translations<SiteFile> = import.meta.glob<SiteFile>(["./*/site.ts", "!./en/**"], {
  eager: true,
});

export const lexicon: LexiconTable | (() => Promise<LexiconTable>) = table;

export { searchWords } from "./search-words.ts";
