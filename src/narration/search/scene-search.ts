import { memo } from "../../cache/memoized.ts";
import type { Prim, Stage } from "../../usd/index.ts";
import type { Describer } from "../index.ts";
import { bySpelling } from "../order.ts";
import type { Cue, Narration } from "../types.ts";
import { CueEntry, generatedTexts, IndexedPrim, NO_TAGS, primEntry, type SearchEntry } from "./entries.ts";
import { hitsOf, MAX_HITS } from "./hits.ts";
import { type Found, rank } from "./rank.ts";
import type { IndexStage, Reason, SearchField, SearchRequest, SearchResults } from "./types.ts";
import { WordIndex, type WordMatch } from "./word-index.ts";

interface Sources {
  readonly stage: Stage;
  readonly narration: Narration;
  readonly describer: Describer;
}

/** Searches what has been indexed so far. Each `step` adds one prim or cue, so the caller can schedule the work. */
export class SceneSearch {
  readonly #entries: SearchEntry[] = [];
  /** Only of the prims that have any. */
  readonly #tagsOf = new Map<Prim | undefined, readonly string[]>();
  readonly #index = new WordIndex();
  readonly #tags = new Set<string>();
  readonly #recall = memo<string, Reason>();
  readonly #steps = this.#build();
  #stage: IndexStage = "authored";

  constructor(private readonly scene: Sources) {}

  get stage(): IndexStage {
    return this.#stage;
  }

  async step(): Promise<IndexStage> {
    this.#stage = (await this.#steps.next()).value ?? "complete";
    return this.#stage;
  }

  get tags(): string[] {
    return [...this.#tags].sort(bySpelling);
  }

  find({ text, tag, priority }: SearchRequest): SearchResults {
    const isBrowsing = text.trim() === "" && (tag ?? priority) !== undefined;
    const { entries, isRespelt } = isBrowsing
      ? { entries: this.#entries.map((_, id): [number, WordMatch[]] => [id, []]), isRespelt: false }
      : this.#index.find(text);
    const found: Found[] = [];
    for (const [id, matches] of entries) {
      const entry = this.#entries[id];
      if (!entry || (tag && !entry.tags.includes(tag)) || (priority && entry.priority !== priority)) continue;
      // The name of its speaker or its whole only narrows a search.
      const isOwn = (field: SearchField) => (entry.cue ? field === "cue" : field !== "whole");
      if (isBrowsing || matches.some(({ fields }) => fields.some(isOwn))) found.push({ id, entry, matches });
    }
    const { objectIndex } = this.scene.describer;
    const ranked = rank(found, objectIndex);
    return {
      hits: hitsOf(ranked.slice(0, MAX_HITS), objectIndex),
      total: ranked.length,
      isRespelt: isRespelt && ranked.length > 0,
    };
  }

  #add(entry: SearchEntry, texts = entry.texts): number {
    const id = this.#entries.push(entry) - 1;
    this.#index.add(id, texts);
    return id;
  }

  /** Siblings and instances repeat their texts, and one copy serves them all. */
  #shared(texts: readonly Reason[]): Reason[] {
    return texts.map((reason) =>
      this.#recall(`${reason.field} ${reason.words.lang} ${reason.words.text}`, () => reason),
    );
  }

  #addCue(cue: Cue): void {
    const prim = this.scene.stage.primAt(cue.path);
    if (prim?.parent) this.#add(new CueEntry(cue, prim, this.#tagsOf.get(prim) ?? NO_TAGS));
  }

  async *#build(): AsyncGenerator<IndexStage, undefined> {
    const { stage, narration, describer } = this.scene;
    const cuesAt = new Map<Prim | undefined, Cue[]>();
    for (const cue of narration.cues) {
      const prim = stage.primAt(cue.path);
      if (!cuesAt.get(prim)?.push(cue)) cuesAt.set(prim, [cue]);
    }
    await describer.prepare();
    const read = (prim: Prim) => {
      const parentTags = this.#tagsOf.get(prim.parent) ?? NO_TAGS;
      return primEntry(prim, narration, describer.objectIndex, parentTags, cuesAt.get(prim) ?? []);
    };
    for (const prim of stage.traverse()) {
      const entry = read(prim);
      this.#add(new IndexedPrim(entry, read), entry.texts);
      if (entry.tags.length > 0) this.#tagsOf.set(prim, entry.tags);
      for (const tag of entry.tags) this.#tags.add(tag);
      yield "authored";
    }
    for (const cue of narration.cues) {
      this.#addCue(cue);
      yield "authored";
    }
    for (const [id, entry] of this.#entries.entries()) {
      if (!(entry instanceof IndexedPrim)) break;
      yield "generated";
      if (!describer.objectIndex.isObject(entry.prim)) continue;
      // A prim that can't be described has no generated words to find, and must not stop the others.
      const texts = await generatedTexts(entry.prim, describer).catch(() => []);
      [entry.generated] = this.#shared(texts);
      this.#index.add(id, texts);
    }
    for (const cue of describer.cues()) this.#addCue(cue);
  }
}
