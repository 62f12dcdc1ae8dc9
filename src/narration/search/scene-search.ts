import type { Path, Stage } from "../../usd/index.ts";
import type { Generator } from "../index.ts";
import { byPriority, bySpelling } from "../order.ts";
import type { Cue, Narration } from "../types.ts";
import { cueEntry, type Entry, generatedTexts, primEntry } from "./entries.ts";
import { reasonsFor } from "./reasons.ts";
import type { Field, Hit, IndexStage, SearchRequest, SearchResults } from "./types.ts";
import { WordIndex, type WordMatch } from "./word-index.ts";

const MOST_HITS = 50;

/** A hit of a lower rank comes first, whatever its score. */
const RANKS = { authored: 0, named: 1, generated: 2, material: 3, plumbing: 4 };

const UNAUTHORED: readonly Field[] = ["name", "generated"];

interface Sources {
  readonly stage: Stage;
  readonly narration: Narration;
  readonly generator: Generator;
}

/** Searches what has been indexed so far. Each `step` adds one prim or cue, so the caller sets the pace. */
export class SceneSearch {
  readonly #entries: Entry[] = [];
  readonly #byPath = new Map<Path, number>();
  readonly #index = new WordIndex();
  readonly #tags = new Set<string>();
  readonly #steps = this.#build();

  constructor(private readonly scene: Sources) {}

  async step(): Promise<IndexStage> {
    return (await this.#steps.next()).value ?? "complete";
  }

  get tags(): string[] {
    return [...this.#tags].sort(bySpelling);
  }

  find({ text, tag, priority }: SearchRequest): SearchResults {
    const isBrowsing = text.trim() === "" && (tag ?? priority) !== undefined;
    const { entries, isRespelt } = isBrowsing
      ? { entries: this.#entries.map((_, id): [number, WordMatch[]] => [id, []]), isRespelt: false }
      : this.#index.find(text);
    const found = [...entries].flatMap(([id, matches]) => {
      const entry = this.#entries[id];
      if (
        !entry ||
        (tag !== undefined && !entry.tags.includes(tag)) ||
        (priority && entry.priority !== priority)
      )
        return [];
      // Its speaker's label alone doesn't make a cue a hit.
      if (entry.cue && !isBrowsing && !matches.some(({ fields }) => fields.includes("cue"))) return [];
      const score = matches.reduce((sum, match) => sum + match.score, 0);
      return { id, entry, matches, score, rank: this.#rank(entry, matches) };
    });
    // Wrappers and shading plumbing are offered only where nothing else matches.
    const telling = found.filter(({ rank }) => rank !== RANKS.plumbing);
    const kept = (telling.length > 0 ? telling : found).sort(
      (a, b) => a.rank - b.rank || b.score - a.score || byPriority(a.entry, b.entry) || a.id - b.id,
    );
    const best = kept.slice(0, MOST_HITS);
    const hits = best.map(({ id, entry, matches }): Hit => {
      const { prim, cue, texts } = entry;
      const label = this.#labelOf(entry);
      const hasNamesake = best.some(
        (other) => other.entry.prim !== prim && this.#labelOf(other.entry).text === label.text,
      );
      const { survey } = this.scene.generator;
      const whole = hasNamesake ? survey.wholeOf(prim) : undefined;
      const reasons = cue ? texts.slice(0, 1) : reasonsFor(texts, matches);
      return { id, path: prim.path, label, within: whole && survey.nameOf(whole), reasons, cue };
    });
    return { hits, total: kept.length, isRespelt: isRespelt && kept.length > 0 };
  }

  #labelOf({ prim, label, cue }: Entry) {
    const { survey } = this.scene.generator;
    return !cue && survey.isThing(prim) ? survey.nameOf(prim) : label;
  }

  #rank({ prim, cue, texts }: Entry, matches: readonly WordMatch[]): number {
    if (cue) return cue.generated ? RANKS.generated : RANKS.authored;
    const isAuthored = (field: Field) => !UNAUTHORED.includes(field);
    const isIn = (test: (field: Field) => boolean) => matches.every(({ fields }) => fields.some(test));
    if (isIn(isAuthored) && texts.some(({ field }) => isAuthored(field))) return RANKS.authored;
    const isThing = this.scene.generator.survey.isThing(prim);
    if (!isThing && !matches.some(({ fields }) => fields.some(isAuthored)))
      return prim.isA("Material") && matches.length > 0 ? RANKS.material : RANKS.plumbing;
    return isIn((field) => field !== "generated") ? RANKS.named : RANKS.generated;
  }

  #add(entry: Entry): number {
    const id = this.#entries.push(entry) - 1;
    this.#index.add(id, entry.texts);
    return id;
  }

  #entryAt(path: Path | undefined): Entry | undefined {
    return this.#entries[this.#byPath.get(path ?? "") ?? -1];
  }

  #addCue(cue: Cue): void {
    const owner = this.#entryAt(cue.path);
    if (owner) this.#add(cueEntry(cue, owner));
  }

  async *#build(): AsyncGenerator<IndexStage, undefined> {
    const { stage, narration } = this.scene;
    const cued = new Set(narration.cues.map(({ path, text }) => `${path} ${text}`));
    for (const prim of stage.traverse()) {
      const entry = primEntry(prim, narration, this.#entryAt(prim.parent?.path)?.tags ?? []);
      // A caption that is also a cue is found once, as the cue, which has a time.
      const isCue = ({ field, words }: Entry["texts"][number]) =>
        field === "caption" && cued.has(`${prim.path} ${words.text}`);
      this.#byPath.set(prim.path, this.#add({ ...entry, texts: entry.texts.filter((text) => !isCue(text)) }));
      for (const tag of entry.tags) this.#tags.add(tag);
      yield "authored";
    }
    for (const cue of narration.cues) {
      this.#addCue(cue);
      yield "authored";
    }
    const { generator } = this.scene;
    for (const id of this.#byPath.values()) {
      yield "generated";
      const entry = this.#entries[id];
      if (!entry || !generator.survey.isThing(entry.prim)) continue;
      const texts = await generatedTexts(entry.prim, generator, narration.timeline.start);
      this.#entries[id] = { ...entry, texts: [...entry.texts, ...texts] };
      this.#index.add(id, texts);
    }
    for (const cue of generator.cues()) this.#addCue(cue);
  }
}
