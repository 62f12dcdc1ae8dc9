import { described } from "../scene/described-scene.ts";
import type { OpenScene } from "../scene/narrated-scene.ts";
import { exploreQueries } from "./explore-queries.ts";
import { generatedQueries } from "./generated-queries.ts";
import { graphQueries } from "./graph-queries.ts";
import { searchQueries } from "./search-queries.ts";

/** All that needs the generator, which is one download. */
export function describingQueries(open: () => OpenScene) {
  const scene = () => described(open());
  return {
    ...generatedQueries(scene),
    ...exploreQueries(scene),
    ...graphQueries(scene),
    ...searchQueries(scene),
  };
}
