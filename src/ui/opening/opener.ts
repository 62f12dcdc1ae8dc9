import type { Clock, Playback } from "../../speech/index.ts";
import type { Diagnostic, Path, TimeCode, VariantSelection } from "../../usd/index.ts";
import type { SceneClient } from "../../worker/client.ts";
import type { Overview, SceneSource, Tree } from "../../worker/types.ts";
import { NO_EDITS } from "../editing/history.ts";
import { problemParts } from "../problems/index.ts";
import { type Announcer, asSentence } from "../state/announcer.ts";
import { listProblems, unexpectedProblem } from "../state/problems.ts";
import type { ViewerStore } from "../state/viewer-store.ts";
import { loadingTitle } from "./loading-title.ts";

/** A quick load says only its outcome. */
const FIRST_NOTICE_MS = 1000;
const NEXT_NOTICE_MS = 5000;

/** Where in a scene to begin. */
export interface StartingPoint {
  readonly time?: TimeCode | undefined;
  readonly prim?: Path | undefined;
  readonly variants?: readonly VariantSelection[];
}

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly playback: Playback;
  readonly clock: Clock;
  readonly startWorker: () => SceneClient;
}

/** Each scene loads in a worker of its own, so the open scene is untouched until the new one is ready. */
export function createOpener({ store, announcer, playback, clock, startWorker }: Dependencies) {
  let pending: SceneClient | null = null;
  let stopNotices = () => {};

  function stopLoading(): void {
    stopNotices();
    pending?.close();
    pending = null;
    store.setState({ loading: null, rootChoice: null });
  }

  function noticeAfter(milliseconds: number, notice: () => string): void {
    stopNotices = clock.after(milliseconds, () => {
      announcer.status("loading", () => [notice()]);
      noticeAfter(NEXT_NOTICE_MS, progressNotice);
    });
  }

  function progressNotice(): string {
    const { loading, messages } = store.getState();
    const progress = loading?.progress;
    return progress && progress.total > 1
      ? messages.text("progress", progress)
      : messages.text("stillLoading");
  }

  function fail(problem: Diagnostic): void {
    stopLoading();
    store.setState({ failure: problem });
    announcer.error("loading", (messages) => [
      messages.text("failed"),
      ...problemParts(problem, messages),
      store.getState().client !== null && messages.text("previousKept"),
    ]);
  }

  function show(
    client: SceneClient,
    overview: Overview,
    tree: Tree,
    sceneUrl: string | null,
    { time, prim, variants = [] }: StartingPoint,
  ): void {
    stopNotices();
    pending = null;
    store.getState().client?.close();
    // First, so that the picture and the details start from the new scene's time.
    playback.open(overview.timeline, overview.cues, time);
    const problems = listProblems(overview.diagnostics);
    store.setState({
      loading: null,
      client,
      sceneUrl,
      variants: variants.filter(({ set }) => set !== ""),
      overview,
      problems,
      tree,
      current: tree.revealed ?? tree.first,
      selected: tree.revealed,
      details: null,
      facts: null,
      account: null,
      generatedOverview: null,
      instance: null,
      soundscape: null,
      // The last scene's picture says nothing of this one's.
      picture: store.getState().picture === "unavailable" ? "unavailable" : "loading",
      views: null,
      view: { kind: "free" },
      lighting: "scene",
      ...NO_EDITS,
    });
    announcer.status("loading", (messages) => [
      messages.text("loaded"),
      asSentence(overview.words.label, messages),
      overview.words.description,
      prim !== undefined && prim !== tree.revealed && messages.text("noSuchPrim", { path: prim }),
      problems.length > 0 && messages.text("problemsFound", { count: problems.length }),
    ]);
  }

  async function load(client: SceneClient, source: SceneSource, start: StartingPoint): Promise<void> {
    let { lang } = store.getState();
    const result = await client.open({ source, lang, variants: start.variants ?? [] }, (progress) => {
      const { loading } = store.getState();
      if (pending === client && loading) store.setState({ loading: { ...loading, progress } });
    });
    if (pending !== client) return;
    if (result.status === "failed") return fail(result.problem);
    if (result.status === "ambiguous") {
      stopLoading();
      if ("files" in source) store.setState({ rootChoice: { files: source.files, roots: result.roots } });
      return;
    }
    let { overview } = result;
    // The language chooser works during a load too.
    while (lang !== store.getState().lang) {
      lang = store.getState().lang;
      overview = await client.queries.setLanguage(lang);
    }
    const tree = await client.queries.tree({
      kind: store.getState().preferences.treeView,
      reveal: start.prim ?? null,
    });
    if (pending === client) show(client, overview, tree, "url" in source ? source.url : null, start);
  }

  return {
    /** The source may be a promise, because listing a dropped folder takes time too. */
    async open(source: SceneSource | Promise<SceneSource>, start: StartingPoint = {}): Promise<void> {
      stopLoading();
      let client: SceneClient | null = null;
      try {
        // A host's security policy may refuse the worker.
        client = startWorker();
        pending = client;
        const ready = await source;
        if (pending !== client) return;
        const title = loadingTitle(ready, store.getState().messages);
        store.setState({ loading: { title, progress: null }, failure: null });
        noticeAfter(FIRST_NOTICE_MS, () => title);
        await load(client, ready, start);
      } catch (error) {
        if (pending === client) fail(unexpectedProblem(error));
      }
    },

    isOpening: () => pending !== null,

    cancel(): void {
      stopLoading();
      announcer.status("loading", ({ text }) => [text("cancelled")]);
    },

    /** Ends the open scene's worker, and that of a scene on its way. */
    close(): void {
      stopLoading();
      playback.pause();
      store.getState().client?.close();
      store.setState({
        client: null,
        overview: null,
        tree: null,
        current: null,
        selected: null,
        failure: null,
      });
    },

    dismissFailure: () => store.setState({ failure: null }),
  };
}
