import type { AnswerResults, Hit, SearchRequest, SearchResults } from "../../../narration/search/types.ts";
import type { Messages } from "../../core/messages/messages.ts";
import { goToCue, markGenerated } from "../../core/playback/transport.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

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
  /** The text is a question, which is answered once typing rests. */
  readonly isQuestion: boolean;
  /** Takes the place of the results. */
  readonly reply: AnswerResults | null;
  readonly hasFailed: boolean;
}

const EMPTY: SearchState = {
  request: { text: "" },
  showsFilters: false,
  tags: [],
  answer: null,
  isQuestion: false,
  reply: null,
  hasFailed: false,
};

export const isAsking = ({ text, tag, priority }: SearchRequest) =>
  text.trim() !== "" || (tag ?? priority) !== undefined;

/** What is shown under the box, and said once typing rests. */
export function statusText(
  { answer, isQuestion, reply, hasFailed }: SearchState,
  { text }: Messages,
): string {
  if (hasFailed) return text("searchFailed");
  if (reply) return reply.words.text;
  if (isQuestion) return text("searchAnswering");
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

/** Runs one scene's search: builds the index while it is wanted, and says the count or the answer once typing rests. */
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
  /** A search that found nothing is being tried as a question. */
  let isTrying = false;
  /** Settles when typing rests, Enter is pressed or the text changes. */
  let finished = Promise.resolve();
  let finish = () => {};

  const say = (sentence: (messages: Messages) => string) =>
    announcer.status("search", (messages) => [sentence(messages)]);

  function tell(): void {
    const state = store.getState();
    if (state.reply) {
      const { words } = state.reply;
      if (told !== "all") announcer.status("search", () => [words]);
      [choosesFirst, told] = [false, "all"];
      return;
    }
    const answer = state.answer?.request === state.request ? state.answer : null;
    const first = answer?.hits[0];
    if (choosesFirst && first) {
      choose(first);
      return;
    }
    const news = answer?.isComplete || state.hasFailed ? "all" : "partial";
    if (!isRested || isTrying || told === "all" || told === news || !(answer || state.hasFailed)) return;
    // Once the user has heard that there is nothing, a late hit must not move the selection.
    [choosesFirst, told] = [false, news];
    say((messages) => statusText(state, messages));
  }

  /** Half a question may have an answer too, and finding one may be slow, so this waits for the whole of it. */
  async function replyTo(question: string, signal: AbortSignal): Promise<AnswerResults | null> {
    await finished;
    if (signal.aborted) return null;
    const { time } = viewer.state.playback;
    return queries.ask(question, {
      time,
      eye: viewportOf(viewer).cameraFrustum(),
      selection: scene.state.selected,
    });
  }

  /** Answers a question. Otherwise searches again as the index grows, until it is complete. */
  async function search(signal: AbortSignal): Promise<void> {
    const { request, showsFilters } = store.getState();
    const mayAsk = isAsking(request) && (request.tag ?? request.priority) === undefined;
    // The code for questions is a download of its own, and a search works without it.
    const isQuestion = mayAsk && (await queries.readsAsQuestion(request.text).catch(() => false));
    if (signal.aborted) return;
    store.setState(({ answer }) => ({ isQuestion, answer: isQuestion ? null : answer }));
    if (isQuestion) {
      const reply = await replyTo(request.text, signal);
      if (signal.aborted) return;
      store.setState({ reply });
      return tell();
    }
    while (!signal.aborted && (isAsking(request) || showsFilters)) {
      const { tags, stage, ...results } = await queries.search(request);
      if (signal.aborted) return;
      const isComplete = stage === "complete";
      if (stage !== "authored") {
        store.setState({ tags, answer: isAsking(request) ? { ...results, request, isComplete } : null });
        // "Cups on the table" is no search that finds anything, but it names objects.
        if (isComplete && mayAsk && results.total === 0) {
          isTrying = true;
          const reply = await replyTo(request.text, signal);
          if (signal.aborted) return;
          isTrying = false;
          store.setState({ reply: reply?.isKnown && reply.total > 0 ? reply : null });
        }
        tell();
        if (isComplete || !isAsking(request)) return;
      }
      const until = stage === "authored" ? Infinity : clock.now() + REFRESH_MS;
      while (!signal.aborted && (await queries.indexMore()) === stage && clock.now() < until);
    }
  }

  async function searchOrFail(signal: AbortSignal): Promise<void> {
    store.setState({ hasFailed: false, reply: null });
    isTrying = false;
    await search(signal).catch(() => {
      if (signal.aborted) return;
      isTrying = false;
      store.setState({ hasFailed: true, answer: null });
      tell();
    });
  }

  function ask(request: SearchRequest): void {
    const finishEarlier = finish;
    finished = new Promise((resolve) => {
      finish = resolve;
    });
    store.setState(({ answer }) => ({
      request,
      reply: null,
      hasFailed: false,
      answer: isAsking(request) ? answer : null,
    }));
    [isRested, choosesFirst, told] = [false, false, isAsking(request) ? "nothing" : "all"];
    finishEarlier();
    cancelRest();
    cancelRest = scene.after(REST_MS, () => {
      isRested = true;
      finish();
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
      const { request, reply } = store.getState();
      if (!isAsking(request)) return;
      // The selection or the time may have changed since, so Enter asks again.
      if (reply) ask({ ...request });
      [choosesFirst, told] = [true, "nothing"];
      finish();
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
