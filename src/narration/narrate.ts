import { languageTag } from "../i18n/tags.ts";
import { checkInstances } from "../scene/space/instance-limit.ts";
import type { Diagnostic, Prim, Report, Stage, TimeCode } from "../usd/index.ts";
import { checkCues, cuesOf } from "./cues.ts";
import { fewerCuesWarnings } from "./fewer-cues.ts";
import { rootLanguage } from "./language.ts";
import { staticText, WordReader } from "./prim-words.ts";
import { languagesOf, sceneLabel, scenePrim } from "./scene-words.ts";
import { SourceIndex } from "./sources.ts";
import { timelineOf } from "./timeline.ts";
import { tracksOf } from "./tracks.ts";
import type { Narration, NarrationOptions, SceneWords } from "./types.ts";

function once<T extends object>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}

/** What a stage says to someone who asks for `lang`. Nothing is read from its prims until it is needed. */
export function narrate(stage: Stage, lang: string, options?: NarrationOptions): Narration {
  if (typeof lang !== "string") throw new TypeError('narrate() needs a language tag, such as "en".');
  return indexedNarration(stage, lang, options).narration;
}

/** A narration, with every version of the words that it chooses from. */
export function indexedNarration(
  stage: Stage,
  lang: string,
  { spoilers = true }: NarrationOptions = {},
  maxStatic?: number,
) {
  const problems: Diagnostic[] = [];
  const report: Report = (problem) => problems.push(problem);
  const timeline = once(() => timelineOf(stage, report));
  const start = () => timeline().start;
  const index = new SourceIndex(
    languageTag(lang) ?? "und",
    rootLanguage(stage, report),
    start,
    report,
    maxStatic,
  );
  const reader = new WordReader(index, start, spoilers);
  const staticDescription = (prim: Prim) => staticText(index.versions(prim, "description"));

  // The prims whose words are sampled, tagged or misnamed. Opening a scene reads the words of no others.
  const special = once(() => [...stage.traverse()].filter((prim) => !index.isPlain(prim)));
  const languages = once(() => languagesOf(stage, special(), index));
  function sceneAt(time?: TimeCode): SceneWords {
    const prim = scenePrim(stage);
    const isStatic = time === undefined && !spoilers;
    const description = prim && (isStatic ? staticDescription(prim) : reader.words(prim, time).description);
    return {
      label: sceneLabel(stage, prim && reader.label(prim, time)),
      description: description ?? null,
      languages: languages(),
    };
  }
  const scene = once(sceneAt);
  const tracks = once(() => {
    // Whatever opens a scene asks for its cues or its diagnostics, so this is where one is refused.
    checkInstances(stage);
    const found = tracksOf(special(), index);
    checkCues(stage, found, timeline());
    return found;
  });
  const cues = once(() => cuesOf(tracks(), timeline(), reader, scenePrim(stage)));
  const diagnostics = once(() => {
    // This visits every prim and the timeline, so `problems` is complete afterwards.
    const warnings = fewerCuesWarnings(tracks(), timeline());
    return [...problems, ...warnings];
  });

  const narration: Narration = {
    lang,
    get scene() {
      return scene();
    },
    get timeline() {
      return timeline();
    },
    get cues() {
      return cues();
    },
    get diagnostics() {
      return diagnostics();
    },
    sceneAt,
    label: (prim, time) => reader.label(prim, time),
    words: (prim, time) => reader.words(prim, time),
    staticDescription,
  };
  return { narration, index };
}
