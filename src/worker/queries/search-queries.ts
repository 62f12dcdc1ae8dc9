import type { SceneSearch } from "../../narration/search/scene-search.ts";
import type { IndexStage, SearchRequest, SearchResults } from "../../narration/search/types.ts";
import type { DescribedScene } from "../scene/described-scene.ts";

/** Short enough that a key pressed in the tree isn't kept waiting. */
const SLICE_MS = 40;

export interface SearchQueries {
  /** Indexes for a moment. The page asks again while it wants more, so other requests come in between. */
  indexMore(): Promise<IndexStage>;
  /** Among what has been indexed. */
  search(
    request: SearchRequest,
  ): Promise<SearchResults & { readonly tags: readonly string[]; readonly stage: IndexStage }>;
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
  };
}
