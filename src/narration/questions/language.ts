import { questions } from "#translations";
import { memoized } from "../../cache/memoized.ts";
import { cataloguesOf } from "../../i18n/catalogues.ts";
import { sentencesOf } from "../../i18n/sentences.ts";
import type { QuestionsFile } from "../../languages/en/file-types.ts";
import english, { words } from "../../languages/en/questions/index.ts";
import { loadPhrases } from "../describer/catalogues/phrases.ts";
import { vocabularyOf } from "./grammar/vocabulary.ts";

const catalogues = /* @__PURE__ */ cataloguesOf<QuestionsFile>({ default: english, words }, questions);

const languageOf = /* @__PURE__ */ memoized((lang: string) => {
  const { content } = catalogues.closest(lang);
  return { sentences: sentencesOf(lang, content.default), vocabulary: vocabularyOf(content.words) };
});

/** The words that questions are read with and the sentences that answer them, else the English ones. */
export async function loadLanguage(wanted: string) {
  await Promise.all([catalogues.load(wanted), loadPhrases(wanted)]);
  return { ...languageOf(catalogues.closest(wanted).lang), english: languageOf("en").vocabulary };
}
