import type { Prim } from "../../usd/index.ts";
import type { Generator } from "../index.ts";
import { readableName } from "../readable-name.ts";
import type { Cue, Narration, Priority, Text } from "../types.ts";
import type { Field, Reason } from "./types.ts";

/** What one result can stand for: a prim, or one of its cues. */
export interface Entry {
  readonly prim: Prim;
  readonly label: Text;
  readonly priority: Priority;
  /** Its own and its ancestors'. */
  readonly tags: readonly string[];
  readonly cue?: Cue;
  readonly texts: readonly Reason[];
}

const as = (field: Field, texts: readonly (Text | null | undefined | false)[]): Reason[] =>
  texts.flatMap((words) => (words ? { field, words: { text: words.text, lang: words.lang } } : []));

/** Inherited captions and tags are left to the prim that holds them, or each would find a whole subtree. */
export function primEntry(
  prim: Prim,
  narration: Narration,
  survey: Generator["survey"],
  parentTags: readonly string[],
): Entry {
  const { label, priority, details, captions, ...words } = narration.words(prim);
  const tags = [...new Set(words.tags.flatMap((taxonomy) => taxonomy.tags))];
  const whole = survey.isThing(prim) && survey.wholeOf(prim);
  const isNamed = label.source === "name";
  const texts = [
    ...as("label", [!isNamed && label]),
    ...as("name", [isNamed ? label : { text: readableName(prim.name), lang: null }]),
    ...as(
      "tag",
      tags.map((text) => !parentTags.includes(text) && { text, lang: null }),
    ),
    ...as("description", [narration.staticDescription(prim)]),
    ...as(
      "detail",
      details.flatMap((detail) => [detail.label, detail.description]),
    ),
    ...as(
      "caption",
      captions.map(({ chain: [nearest] }) => nearest?.from === prim.path && nearest),
    ),
    ...as("whole", [whole && survey.nameOf(whole)]),
  ];
  return { prim, label, priority, tags, texts };
}

/** The speaker's label is searched too, so that "kettle whistle" finds the kettle's "It whistles". */
export function cueEntry(cue: Cue, { prim, tags }: Entry): Entry {
  const texts = [...as("cue", [cue]), ...as("label", [cue.speaker])];
  return { prim, label: cue.speaker, priority: cue.priority, tags, cue, texts };
}

/** Sentences about place name the neighbours: with them, "red ball" would find a blue ball by a red cube. */
export async function generatedTexts(prim: Prim, generator: Generator, time: number): Promise<Reason[]> {
  const { text, lang } = await generator.describe(prim);
  const own = generator.place
    .sentences(prim, time)
    .reduce((rest, sentence) => rest.replace(sentence, ""), text);
  return as("generated", [own.trim() !== "" && { text: own.trim(), lang }]);
}
