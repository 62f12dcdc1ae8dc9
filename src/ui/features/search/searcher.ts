import { createStore } from "zustand/vanilla";
import type { Hit, SearchRequest, SearchResults } from "../../../narration/search/types.ts";
import type { Messages } from "../../core/messages/messages.ts";
import type { Viewer } from "../../core/state/viewer.ts";
import { marked } from "../playback/generated-cues.ts";
import { statusText } from "./status-text.ts";

/** Typing has rested after this long. */
const REST_MS = 700;
/** Results are refreshed this often while the index grows. */
const REFRESH_MS = 1500;

export interface SearchState {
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

/** Runs one viewer's search: builds the index while it is wanted, and says the count once typing rests. */
export function createSearcher(viewer: Viewer) {
  const { clock, announcer } = viewer;
  const store = createStore<SearchState>(() => EMPTY);
  let run = 0;
  let running = Promise.resolve();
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

  async function pursue(mine: number): Promise<void> {
    const { client } = viewer.store.getState();
    const { request, showsFilters } = store.getState();
    while (client && mine === run && (isAsking(request) || showsFilters)) {
      const { tags, stage, ...results } = await client.queries.search(request);
      if (mine !== run) return;
      const isComplete = stage === "complete";
      if (stage !== "authored") {
        store.setState({ tags, answer: isAsking(request) ? { ...results, request, isComplete } : null });
        tell();
        if (isComplete || !isAsking(request)) return;
      }
      const until = stage === "authored" ? Infinity : clock.now() + REFRESH_MS;
      while (mine === run && (await client.queries.indexMore()) === stage && clock.now() < until);
    }
  }

  function refresh(): void {
    const mine = ++run;
    store.setState({ hasFailed: false });
    // One at a time, or in a large scene each letter typed would queue a search of its own.
    running = running
      .then(() => pursue(mine))
      .catch(() => {
        if (mine !== run) return;
        store.setState({ hasFailed: true, answer: null });
        tell();
      });
  }

  function ask(request: SearchRequest): void {
    store.setState(({ answer }) => ({ request, answer: isAsking(request) ? answer : null }));
    [isRested, choosesFirst, told] = [false, false, isAsking(request) ? "nothing" : "all"];
    cancelRest();
    cancelRest = clock.after(REST_MS, () => {
      isRested = true;
      tell();
    });
    refresh();
  }

  async function choose({ path, cue }: Hit): Promise<void> {
    [choosesFirst, told] = [false, "all"];
    await viewer.tree.pick({ path });
    if (cue) viewer.narration.goToCue(cue.generated ? marked(cue, viewer.store.getState().messages) : cue);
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
      if ((request.tag ?? request.priority) === undefined) refresh();
      else ask({ text: request.text });
    },

    clear(): void {
      if (isAsking(store.getState().request)) say(({ text }) => text("searchCleared"));
      ask(EMPTY.request);
    },

    /** Follows the scene until the function that it returns is called. */
    start(): () => void {
      const stop = viewer.store.subscribe(({ client, overview }, before) => {
        if (client !== before.client) {
          // A closed worker never answers.
          running = Promise.resolve();
          store.setState(EMPTY);
        }
        if (overview === before.overview && client === before.client) return;
        [choosesFirst, told] = [false, "all"];
        refresh();
      });
      return () => {
        stop();
        cancelRest();
        run++;
      };
    },
  };
}

export type Searcher = ReturnType<typeof createSearcher>;
