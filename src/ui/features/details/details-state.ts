import { useStore } from "zustand";
import type { Path, TimeCode } from "../../../usd/index.ts";
import type { PrimFacts } from "../../../worker/facts/types.ts";
import type { GeneratedDetails } from "../../../worker/queries/generated-queries.ts";
import { useScene } from "../../core/state/hooks.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";

interface DetailsState {
  readonly facts: PrimFacts | null;
  readonly generated: GeneratedDetails | null;
}

/** What may take long to work out about the selected prim. It follows the prim's words, so it may lag behind them. */
export const detailsStoreOf = slice((scene: OpenScene) => {
  const { queries, viewer } = scene;
  const store = scene.createStore<DetailsState>({ facts: null, generated: null });
  const path = () => scene.state.details?.path;

  function ask<Answer>(query: (path: Path, time: TimeCode) => Promise<Answer>) {
    const selected = path();
    return selected === undefined ? null : query(selected, viewer.state.playback.time);
  }

  scene.query({
    key: () => [path(), ...scene.wordingKey, scene.restingTime],
    fetch: () => ask(queries.generatedDetails),
    onAnswer: (generated) => store.setState({ generated }),
  });
  scene.query({
    key: () => [path(), scene.state.wordsRevision, scene.restingTime],
    fetch: () => ask(queries.facts),
    onAnswer: (facts) => store.setState({ facts }),
  });
  return store;
});

/** Null while what is there is another prim's. */
export const useDetails = <Part extends keyof DetailsState>(part: Part, path: Path) =>
  useStore(detailsStoreOf(useScene()), (state) => (state[part]?.path === path ? state[part] : null));
