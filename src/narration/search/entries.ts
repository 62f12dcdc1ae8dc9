import type { Prim } from "../../usd/index.ts";
import type { Describer } from "../index.ts";
import { readableName } from "../readable-name.ts";
import type { Cue, Narration, Priority, Text } from "../types.ts";
import type { Reason, SearchField } from "./types.ts";

/** What one result can stand for: a prim, or one of its cues. */
export interface SearchEntry {
  readonly prim: Prim;
  readonly label: Text;
  readonly priority: Priority;
  /** Its own and its ancestors'. */
  readonly tags: readonly string[];
  readonly cue?: Cue;
  readonly texts: readonly Reason[];
  readonly hasAuthoredText: boolean;
}

export const isAuthored = (field: SearchField) =>
  field !== "name" && field !== "generated" && field !== "whole";

export const NO_TAGS: readonly string[] = [];

/** Inherited captions and tags are left to the prim that holds them, or each would find a whole subtree. */
export function primEntry(
  prim: Prim,
  narration: Narration,
  objectIndex: Describer["objectIndex"],
  parentTags: readonly string[],
  cues: readonly Cue[],
): SearchEntry {
  const { label, priority, details, captions, tags: taxonomies } = narration.words(prim);
  const tags =
    taxonomies.length > 0 ? [...new Set(taxonomies.flatMap((taxonomy) => taxonomy.tags))] : NO_TAGS;
  const texts: Reason[] = [];
  function add(field: SearchField, words: Text | null | undefined): void {
    if (words) texts.push({ field, words: { text: words.text, lang: words.lang } });
  }
  if (label.source !== "name") add("label", label);
  add("name", label.source === "name" ? label : { text: readableName(prim.name), lang: null });
  for (const text of tags) if (!parentTags.includes(text)) add("tag", { text, lang: null });
  add("description", narration.staticDescription(prim));
  for (const detail of details) for (const words of [detail.label, detail.description]) add("detail", words);
  // A caption that is also a cue is found once, as the cue, which has a time.
  const cued = captions.length > 0 ? new Set(cues.map(({ text }) => text)) : undefined;
  for (const {
    chain: [nearest],
  } of captions) {
    if (nearest?.from === prim.path && !cued?.has(nearest.text)) add("caption", nearest);
  }
  const whole = objectIndex.isObject(prim) ? objectIndex.wholeOf(prim) : undefined;
  add("whole", whole && objectIndex.nameOf(whole));
  return {
    prim,
    label,
    priority,
    tags,
    texts,
    hasAuthoredText: texts.some(({ field }) => isAuthored(field)),
  };
}

/** A prim's entry without its words, which are read again for the few that a search shows. */
export class IndexedPrim implements SearchEntry {
  readonly prim: Prim;
  readonly priority: Priority;
  readonly tags: readonly string[];
  readonly hasAuthoredText: boolean;
  generated: Reason | undefined = undefined;

  constructor(
    entry: SearchEntry,
    private readonly read: (prim: Prim) => SearchEntry,
  ) {
    this.prim = entry.prim;
    this.priority = entry.priority;
    this.tags = entry.tags;
    this.hasAuthoredText = entry.hasAuthoredText;
  }

  get label(): Text {
    return this.read(this.prim).label;
  }

  get texts(): Reason[] {
    return this.read(this.prim).texts.concat(this.generated ?? []);
  }
}

/** It keeps nothing of its own, because there may be half a million. */
export class CueEntry implements SearchEntry {
  constructor(
    readonly cue: Cue,
    readonly prim: Prim,
    readonly tags: readonly string[],
  ) {}

  get label(): Text {
    return this.cue.speaker;
  }

  get hasAuthoredText(): boolean {
    return true;
  }

  get priority(): Priority {
    return this.cue.priority;
  }

  /** The speaker's label is searched too, so that "kettle whistle" finds the kettle's "It whistles". */
  get texts(): Reason[] {
    const { text, lang, speaker } = this.cue;
    return [
      { field: "cue", words: { text, lang } },
      { field: "label", words: speaker },
    ];
  }
}

/** Sentences about place name the neighbours: with them, "red ball" would find a blue ball by a red cube. */
export async function generatedTexts(prim: Prim, describer: Describer): Promise<Reason[]> {
  return [{ field: "generated", words: await describer.describe(prim, undefined, { spatial: false }) }];
}
