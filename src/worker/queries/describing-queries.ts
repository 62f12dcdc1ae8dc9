import { described } from "../scene/described-scene.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import { exploreQueries } from "./explore-queries.ts";
import { generatedQueries } from "./generated-queries.ts";
import { graphQueries } from "./graph-queries.ts";
import { searchQueries } from "./search-queries.ts";

/** The queries that need the describer. They are one download. */
export function describingQueries(open: () => NarratedScene) {
  const scene = () => described(open());
  return {
    ...generatedQueries(scene),
    ...exploreQueries(scene),
    ...graphQueries(scene),
    ...searchQueries(scene),
  };
}
