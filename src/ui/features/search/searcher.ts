import type { Hit, SearchRequest, SearchResults } from "../../../narration/search/types.ts";
import type { Messages } from "../../core/messages/messages.ts";
import { goToCue, markGenerated } from "../../core/playback/transport.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";

/** Typing has rested after this long. */
const REST_MS = 700;
/** Results are refreshed this often while the index grows. */
const REFRESH_MS = 1500;

interface SearchState {
  readonly request: SearchRequest;
  readonly showsFilters: boolean;
  readonly tags: readonly string[];
  /** Null until there is an answer. It may be that of the request before. */
  readonly answer: (SearchResults & { readonly request: SearchRequest; readonly isComplete: boolean }) | null;
  readonly hasFailed: boolean;
}

const EMPTY: SearchState = {
  request: { text: "" },
  showsFilters: false,
  tags: [],
  answer: null,
  hasFailed: false,
};

export const isAsking = ({ text, tag, priority }: SearchRequest) =>
  text.trim() !== "" || (tag ?? priority) !== undefined;

/** What is shown under the box, and said once typing rests. */
export function statusText({ answer, hasFailed }: SearchState, { text }: Messages): string {
  if (hasFailed) return text("searchFailed");
  if (!answer) return text("searchReading");
  const { total, hits, isComplete, isRespelt, request } = answer;
  return [
    text(isComplete ? "searchCount" : "searchCountSoFar", { count: total }),
    total > hits.length && text("searchBest", { count: hits.length }),
    isRespelt && text("searchRespelt"),
    total === 0 && (request.tag ?? request.priority) !== undefined && text("searchFiltered"),
  ]
    .filter(Boolean)
    .join(" ");
}

/** Runs one scene's search: builds the index while it is wanted, and says the count once typing rests. */
export function createSearcher(scene: OpenScene) {
  const { viewer, queries, clock } = scene;
  const { announcer } = viewer;
  const store = scene.createStore(EMPTY);
  let isRested = false;
  let cancelRest = () => {};
  /** What has been said of this request: a partial count once at most, then the final one. */
  let told: "nothing" | "partial" | "all" = "all";
  /** Enter came before the answer. */
  let choosesFirst = false;

  const say = (sentence: (messages: Messages) => string) =>
    announcer.status("search", (messages) => [sentence(messages)]);

  function tell(): void {
    const state = store.getState();
    const answer = state.answer?.request === state.request ? state.answer : null;
    const first = answer?.hits[0];
    if (choosesFirst && first) {
      choose(first);
      return;
    }
    const news = answer?.isComplete || state.hasFailed ? "all" : "partial";
    if (!isRested || told === "all" || told === news || !(answer || state.hasFailed)) return;
    // Once the user has heard that there is nothing, a late hit must not move the selection.
    [choosesFirst, told] = [false, news];
    say((messages) => statusText(state, messages));
  }

  /** Searches again as the index grows, until it is complete. */
  async function search(signal: AbortSignal): Promise<void> {
    const { request, showsFilters } = store.getState();
    while (!signal.aborted && (isAsking(request) || showsFilters)) {
      const { tags, stage, ...results } = await queries.search(request);
      if (signal.aborted) return;
      const isComplete = stage === "complete";
      if (stage !== "authored") {
        store.setState({ tags, answer: isAsking(request) ? { ...results, request, isComplete } : null });
        tell();
        if (isComplete || !isAsking(request)) return;
      }
      const until = stage === "authored" ? Infinity : clock.now() + REFRESH_MS;
      while (!signal.aborted && (await queries.indexMore()) === stage && clock.now() < until);
    }
  }

  async function searchOrFail(signal: AbortSignal): Promise<void> {
    store.setState({ hasFailed: false });
    await search(signal).catch(() => {
      if (signal.aborted) return;
      store.setState({ hasFailed: true, answer: null });
      tell();
    });
  }

  function ask(request: SearchRequest): void {
    store.setState(({ answer }) => ({
      request,
      hasFailed: false,
      answer: isAsking(request) ? answer : null,
    }));
    [isRested, choosesFirst, told] = [false, false, isAsking(request) ? "nothing" : "all"];
    cancelRest();
    cancelRest = scene.after(REST_MS, () => {
      isRested = true;
      tell();
    });
  }

  async function choose({ path, cue }: Hit): Promise<void> {
    [choosesFirst, told] = [false, "all"];
    await selectionOf(scene).pick({ path });
    if (cue) goToCue(viewer, cue.generated ? markGenerated(cue, viewer.state.messages) : cue);
  }

  return {
    store,
    choose,
    change: (part: Partial<SearchRequest>) => ask({ ...store.getState().request, ...part }),

    chooseFirst(): void {
      if (!isAsking(store.getState().request)) return;
      [choosesFirst, told] = [true, "nothing"];
      tell();
    },

    /** Hidden filters would mislead, so closing them drops them. */
    toggleFilters(): void {
      const { showsFilters, request } = store.getState();
      store.setState({ showsFilters: !showsFilters });
      if ((request.tag ?? request.priority) !== undefined) ask({ text: request.text });
    },

    clear(): void {
      if (isAsking(store.getState().request)) say(({ text }) => text("searchCleared"));
      ask(EMPTY.request);
    },

    /** Follows the scene until the function that it returns is called. */
    start(): () => void {
      const stopWatching = scene.watch(
        () => [scene.state.wordsRevision],
        () => {
          [choosesFirst, told] = [false, "all"];
        },
      );
      const query = scene.query({
        key: () => [store.getState().request, store.getState().showsFilters, scene.state.wordsRevision],
        fetch: searchOrFail,
      });
      return () => {
        stopWatching();
        query.stop();
        cancelRest();
      };
    },
  };
}

export type Searcher = ReturnType<typeof createSearcher>;
