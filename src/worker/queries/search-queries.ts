import type { SceneSearch } from "../../narration/search/scene-search.ts";
import type {
  AnswerResults,
  IndexStage,
  SearchRequest,
  SearchResults,
} from "../../narration/search/types.ts";
import type { Path } from "../../usd/index.ts";
import type { DescribedScene } from "../scene/described-scene.ts";
import type { Viewpoint } from "./explore-queries.ts";

/** Short enough that a key pressed in the tree isn't kept waiting. */
const SLICE_MS = 40;

const loadQuestions = () => import("../../narration/questions/ask.ts");

export interface SearchQueries {
  /** Indexes for a moment. The page asks again while it wants more, so other requests come in between. */
  indexMore(): Promise<IndexStage>;
  /** Among what has been indexed. */
  search(
    request: SearchRequest,
  ): Promise<SearchResults & { readonly tags: readonly string[]; readonly stage: IndexStage }>;
  /** Whether some text is plainly a question, and so no search. It is quick. */
  readsAsQuestion(text: string): Promise<boolean>;
  ask(question: string, asker: Viewpoint & { readonly selection: Path | null }): Promise<AnswerResults>;
}

export function searchQueries(scene: () => DescribedScene): SearchQueries {
  const searches = new WeakMap<DescribedScene, SceneSearch>();

  /** The search library is downloaded only now. */
  async function current(): Promise<SceneSearch> {
    const { SceneSearch } = await import("../../narration/search/scene-search.ts");
    const search = searches.get(scene()) ?? new SceneSearch(scene());
    searches.set(scene(), search);
    return search;
  }

  return {
    async indexMore() {
      const search = await current();
      const end = performance.now() + SLICE_MS;
      try {
        // It stops where the authored words end, so that they needn't wait for a texture to be decoded.
        const { stage } = search;
        while (stage !== "complete" && search.stage === stage && performance.now() < end) await search.step();
        return search.stage;
      } catch (error) {
        // Or the next request would take half an index for a whole one.
        searches.delete(scene());
        throw error;
      }
    },
    async search(request) {
      const search = await current();
      return { ...search.find(request), tags: search.tags, stage: search.stage };
    },
    readsAsQuestion: async (text) => (await loadQuestions()).readsAsQuestion(text, scene().narration.lang),
    async ask(question, { time, eye, selection }) {
      const [{ answerFrom }, { hitsFor, MAX_HITS }] = await Promise.all([
        loadQuestions(),
        import("../../narration/search/hits.ts"),
      ]);
      const asked = scene();
      const { answer, paths, source } = await answerFrom(asked, question, {
        time,
        selection,
        eye: eye ?? undefined,
      });
      const { objectIndex, context } = asked.describer;
      const prims = paths.slice(0, MAX_HITS).flatMap((path) => asked.stage.primAt(path) ?? []);
      const words = { text: answer, lang: context.phrases.lang };
      return { words, isKnown: source !== "none", hits: hitsFor(prims, objectIndex), total: paths.length };
    },
  };
}
