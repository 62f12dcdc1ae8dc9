import type { NamedSurvey } from "../../narration/generated/things/survey.ts";
import { languageTag, type Narration, narrate, surveyOf } from "../../narration/index.ts";
import { rootLanguage } from "../../narration/language.ts";
import { type Source, SourceIndex } from "../../narration/sources.ts";
import type { Prim, Stage } from "../../usd/index.ts";
import { notableObjects } from "./notable.ts";
import { type SpecReader, specReaderOf } from "./specs.ts";

/** One field of one prim, such as its size's description. */
interface Passage {
  readonly prim: Prim;
  readonly field: Source["field"];
  readonly instance: string;
  readonly versions: readonly Source[];
  /** For each language, the version that wins. */
  readonly heard: readonly Source[];
}

/** A stage, with what the rules ask about it. */
export interface Subject {
  readonly stage: Stage;
  readonly narration: Narration;
  readonly survey: NamedSurvey;
  readonly index: SourceIndex;
  /** In tree order. */
  readonly passages: readonly Passage[];
  readonly notable: readonly Prim[];
  readonly readSpecs: SpecReader;
}

/** Regions fall back on each other, so text in one serves all of its language. */
export const bareLanguageOf = (lang: string | null) => lang?.split("-")[0] ?? null;

export function subjectOf(stage: Stage, lang: string): Subject {
  const narration = narrate(stage, lang);
  // The narration reports the same problems.
  const ignore = () => {};
  const index = new SourceIndex(languageTag(lang) ?? "und", rootLanguage(stage, ignore), ignore);
  const passages: Passage[] = [];
  for (const prim of stage.traverse()) {
    for (const [field, instances] of index.of(prim)) {
      for (const [instance, versions] of instances) {
        const heard = versions.filter(({ tag }, i) => tag !== versions[i - 1]?.tag);
        passages.push({ prim, field, instance, versions, heard });
      }
    }
  }
  const survey = surveyOf(stage, narration);
  return {
    stage,
    narration,
    survey,
    index,
    passages,
    readSpecs: specReaderOf(stage),
    notable: notableObjects(stage, narration, survey, index),
  };
}
