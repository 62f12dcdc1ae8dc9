import { bareLanguage } from "../../../i18n/tags.ts";
import type { NamedObjectIndex } from "../../../narration/describer/objects/object-index.ts";
import { type Narration, objectIndexOf } from "../../../narration/index.ts";
import { indexedNarration } from "../../../narration/narrate.ts";
import type { Source, SourceIndex } from "../../../narration/sources.ts";
import { runToEnd, type Task } from "../../../scene/traversal/task.ts";
import type { Prim, Stage } from "../../../usd/index.ts";
import { notableObjects } from "./notable.ts";
import { type SpecFinder, specFinderOf } from "./specs.ts";

/** One field of one prim, such as its size's description. */
export interface Passage {
  readonly prim: Prim;
  readonly field: Source["field"];
  readonly instance: string;
  readonly versions: readonly Source[];
  /** For each language, the version that wins. */
  readonly heard: readonly Source[];
}

/** What every audit rule is given: the stage, and the words and indexes that are read from it once. */
export interface AuditContext {
  readonly stage: Stage;
  readonly narration: Narration;
  readonly objectIndex: NamedObjectIndex;
  readonly index: SourceIndex;
  /** In tree order. */
  readonly passages: readonly Passage[];
  readonly notable: readonly Prim[];
  /** The languages of the words that are spoken, without regions. Null is untagged text of no known language. */
  readonly languages: ReadonlySet<string | null>;
  readonly specAt: SpecFinder;
}

/** A language without its region. Regions fall back on each other, so text in one serves them all. */
export const bareLanguageOf = (lang: string | null) => (lang === null ? null : bareLanguage(lang));

export const SPOKEN_FIELDS: readonly string[] = ["label", "description", "caption"];

export function* auditContextTask(stage: Stage, lang: string): Task<AuditContext> {
  // The index's cache is unlimited, because the passages hold every prim's words anyway.
  const { narration, index } = indexedNarration(stage, lang, {}, Infinity);
  const passages: Passage[] = [];
  const languages = new Set<string | null>();
  for (const prim of stage.traverse()) {
    for (const versions of index.of(prim)) {
      const { field, instance } = versions[0];
      const heard =
        versions.length > 1 ? versions.filter(({ tag }, i) => tag !== versions[i - 1]?.tag) : versions;
      passages.push({ prim, field, instance, versions, heard });
      if (SPOKEN_FIELDS.includes(field))
        for (const each of versions) languages.add(bareLanguageOf(each.lang));
    }
    yield;
  }
  const objectIndex = objectIndexOf(stage, narration);
  yield* objectIndex.prepareNames();
  const notable = yield* notableObjects(stage, narration, objectIndex, index);
  return { stage, narration, objectIndex, index, passages, languages, specAt: specFinderOf(stage), notable };
}

export const auditContextOf = (stage: Stage, lang: string): AuditContext =>
  runToEnd(auditContextTask(stage, lang));
