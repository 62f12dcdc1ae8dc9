import { loadPhrases } from "../../narration/index.ts";
import { described } from "../scene/described-scene.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import { exploreQueries } from "./explore-queries.ts";
import { generatedQueries } from "./generated-queries.ts";
import { graphQueries } from "./graph-queries.ts";
import { searchQueries } from "./search-queries.ts";

/** The queries that need the describer. They are one download. */
export function describingQueries(open: () => NarratedScene) {
  const scene = () => described(open());
  const queries = {
    ...generatedQueries(scene),
    ...exploreQueries(scene),
    ...graphQueries(scene),
    ...searchQueries(scene),
  };
  const afterDownload =
    (query: (...values: never[]) => Promise<unknown>) =>
    async (...values: never[]) => {
      // The scene's language may change while its sentences are downloaded.
      const download = () => loadPhrases(open().narration.lang);
      for (let loading = download(); loading; loading = download()) await loading;
      return query(...values);
    };
  const entries = Object.entries(queries).map(([name, query]) => [name, afterDownload(query)]);
  return Object.fromEntries(entries) as typeof queries;
}
