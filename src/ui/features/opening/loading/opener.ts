import type { Clock, Playback } from "../../../../speech/index.ts";
import type { Diagnostic, Path, TimeCode, VariantSelection } from "../../../../usd/index.ts";
import { type Health, isIncomplete, type SceneClient, type StartWorker } from "../../../../worker/client.ts";
import type { Overview, SceneSource, Tree } from "../../../../worker/protocol/types.ts";
import { problemParts } from "../../../core/problems/index.ts";
import { listProblems, unexpectedProblem } from "../../../core/problems/problem-list.ts";
import { adoptOverview } from "../../../core/state/adopt-overview.ts";
import type { Announcer } from "../../../core/state/announcer.ts";
import type { Turns } from "../../../core/state/command-queue.ts";
import type { ViewerState, ViewerStore } from "../../../core/state/open-scene.ts";
import { NO_EDITS } from "../../editing/state/history.ts";
import { catchUp } from "../recovery/catch-up.ts";
import type { Grants, Opening } from "../recovery/needs.ts";
import { introduction } from "./introduction.ts";
import { type LastingClient, lastingClient } from "./lasting-client.ts";
import { createLoadProgress } from "./load-progress.ts";
import { loadingTitle } from "./loading-title.ts";

const CRASH: Diagnostic = {
  code: "worker-failed",
  severity: "error",
  message: "The scene reader stopped, or could not start. Check your connection and try again.",
};

/** Where in a scene to begin. */
export interface StartingPoint {
  readonly time?: TimeCode | undefined;
  readonly prim?: Path | undefined;
  readonly variants?: readonly VariantSelection[];
}

/** A scene as the user left it. Its edits are among the stored drafts. */
export interface PreviousScene extends Opening {
  readonly start: StartingPoint;
  readonly previous: PreviousScene | null;
}

function asPrevious({ opened, playback, selected, variants, previous }: ViewerState): PreviousScene | null {
  return (
    opened && { ...opened, start: { time: playback.time, prim: selected ?? undefined, variants }, previous }
  );
}

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly playback: Playback;
  readonly clock: Clock;
  readonly turns: Turns;
  readonly startWorker: StartWorker;
  readonly canGoBack: boolean;
}

interface Attempt {
  readonly source: SceneSource | Promise<SceneSource>;
  readonly grants: Grants;
  readonly variants: readonly VariantSelection[];
  /** Puts the loaded scene on the page. */
  finish(worker: SceneClient, overview: Overview, opened: Opening, lang: string): Promise<void>;
}

/** Each scene loads in a worker of its own, so the open scene is untouched until the new one is ready. */
export function createOpener({
  store,
  announcer,
  playback,
  clock,
  turns,
  startWorker,
  canGoBack,
}: Dependencies) {
  const progress = createLoadProgress(store, announcer, clock);
  let pending: SceneClient | null = null;
  let isReopening = false;
  let scene: LastingClient | null = null;
  /** The prim that a link asked for, while a lost layer may hold it, and the selection that stands in for it. */
  let unreached: { prim: Path; standIn: Path | null } | null = null;
  let tried: (Opening & { again(grants: Grants): void }) | null = null;

  function stopLoading(): void {
    progress.hush();
    // A reopening that waits for its worker holds up the open scene's commands, so it must be told.
    if (isReopening) pending?.stop();
    else pending?.close();
    pending = null;
    store.setState({ loading: null, rootChoice: null });
  }

  function fail(problem: Diagnostic): void {
    stopLoading();
    store.setState({ failure: problem });
    const { client, health } = store.getState();
    announcer.error("loading", (messages) => [
      messages.text("failed"),
      ...problemParts(problem, messages),
      client !== null && health !== "crashed" && messages.text("previousKept"),
    ]);
  }

  function setHealth(health: Health): void {
    if (health === "crashed") playback.pause();
    store.setState({ health });
  }

  function onHealth(worker: SceneClient, health: Health): void {
    if (scene?.runsOn(worker)) setHealth(health);
    else if (worker === pending && health === "crashed") fail(CRASH);
  }

  function show(
    worker: SceneClient,
    overview: Overview,
    tree: Tree,
    opened: Opening,
    { time, prim, variants = [] }: StartingPoint,
    previous: PreviousScene | null,
  ): void {
    const { client: replaced, closedFile, introductions } = store.getState();
    progress.hush();
    pending = null;
    scene?.client.close();
    scene = lastingClient(worker);
    // First, so that the picture and the details start from the new scene's time.
    playback.open(overview.timeline, overview.cues, time);
    // What the page itself lacks is still missing with another scene.
    const lacks = store.getState().problems.filter(({ code }) => code === "code-not-downloaded");
    const problems = listProblems([...overview.diagnostics, ...lacks]);
    store.setState({
      loading: null,
      client: scene.client,
      opened,
      previous: canGoBack && isIncomplete(problems) ? previous : null,
      closedFile: replaced || "files" in opened.source ? null : closedFile,
      introductions: introductions + 1,
      health: "answering",
      sceneUrl: "url" in opened.source ? opened.source.url : null,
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
    const absent = prim === tree.revealed ? undefined : prim;
    unreached = absent && isIncomplete(problems) ? { prim: absent, standIn: tree.revealed } : null;
    announcer.status("loading", introduction(overview, store.getState(), unreached ? undefined : absent));
  }

  async function showAgain(
    worker: SceneClient,
    overview: Overview,
    opened: Opening,
    hasNewFiles: boolean,
  ): Promise<void> {
    if (!scene) return;
    progress.hush();
    pending = null;
    scene.moveTo(worker);
    const before = store.getState();
    const problems = listProblems(overview.diagnostics);
    const previous = isIncomplete(problems) ? before.previous : null;
    store.setState({ loading: null, health: "answering", opened, problems, previous, closedFile: null });
    const isChanged = hasNewFiles || isIncomplete(before.problems) || isIncomplete(problems);
    announcer.status(
      "loading",
      isChanged
        ? introduction(overview, store.getState())
        : ({ text }) => [
            text("reopened"),
            problems.length > 0 && text("problemsFound", { count: problems.length }),
          ],
    );
    // Unless the user has found a place of their own, the tree opens as it would have with every layer.
    if (isIncomplete(before.problems) && before.selected === (unreached?.standIn ?? null)) {
      const reveal = unreached?.prim ?? null;
      const tree = await worker.queries.tree({ kind: before.preferences.treeView, reveal });
      store.setState({ tree, current: tree.revealed ?? tree.first, selected: tree.revealed });
      unreached = reveal && isIncomplete(problems) ? { prim: reveal, standIn: tree.revealed } : null;
    }
    const introductions = before.introductions + Number(isChanged);
    await adoptOverview(store, playback, scene.client, overview, { introductions });
    // As after a change of variant: the picture, the sound and the check for flashing start afresh.
    store.setState(({ revision, variants }) => ({ revision: revision + 1, variants: [...variants] }));
  }

  async function load(worker: SceneClient, source: SceneSource, attempt: Attempt): Promise<void> {
    const { grants, variants } = attempt;
    const { lang, messages } = store.getState();
    progress.retitle(loadingTitle(source, messages));
    const result = await worker.open(
      { ...grants, source, lang, variants },
      (step) => pending === worker && progress.advance(step),
    );
    if (pending !== worker) return;
    if (result.status === "failed") return fail(result.problem);
    if (result.status === "ambiguous") {
      stopLoading();
      if ("files" in source) store.setState({ rootChoice: { files: source.files, roots: result.roots } });
      return;
    }
    const rooted = "files" in source ? { ...source, root: result.root } : source;
    await attempt.finish(worker, result.overview, { source: rooted, grants }, lang);
  }

  async function run(attempt: Attempt, isAgain: boolean): Promise<void> {
    stopLoading();
    isReopening = isAgain;
    tried = null;
    let worker: SceneClient | null = null;
    try {
      // A host's security policy may refuse the worker.
      worker = startWorker((health) => worker && onHealth(worker, health));
      pending = worker;
      const { firstMessages } = store.getState();
      if (firstMessages) await firstMessages;
      if (pending !== worker) return;
      progress.begin(store.getState().messages.text("openingFolder"));
      const source = attempt.source instanceof Promise ? await attempt.source : attempt.source;
      if (pending !== worker) return;
      tried = { source, grants: attempt.grants, again: (grants) => run({ ...attempt, grants }, isAgain) };
      await load(worker, source, attempt);
    } catch (error) {
      if (pending === worker) fail(unexpectedProblem(error));
    }
  }

  function open(
    source: Attempt["source"],
    start: StartingPoint,
    grants: Grants,
    wayBack: typeof asPrevious,
  ): Promise<void> {
    const finish: Attempt["finish"] = async (worker, first, opened, firstLang) => {
      let [overview, lang] = [first, firstLang];
      // The language chooser works during a load too.
      while (lang !== store.getState().lang) {
        lang = store.getState().lang;
        overview = await worker.queries.setLanguage(lang);
      }
      const kind = store.getState().preferences.treeView;
      const tree = await worker.queries.tree({ kind, reveal: start.prim ?? null });
      if (pending === worker) show(worker, overview, tree, opened, start, wayBack(store.getState()));
    };
    return run({ source, grants, variants: start.variants ?? [], finish }, false);
  }

  function stopWorker(): void {
    setHealth("crashed");
    scene?.client.stop();
  }

  return {
    /** The source may be a promise, because listing a dropped folder takes time too. */
    open: (source: Attempt["source"], start: StartingPoint = {}, grants: Grants = {}) =>
      open(source, start, grants, asPrevious),

    async goBack(): Promise<void> {
      const { previous } = store.getState();
      if (previous) await open(previous.source, previous.start, previous.grants, () => previous.previous);
    },

    /** Loads the open scene in a new worker, and keeps the user's variants, place and edits. */
    async reopen(change: Partial<Opening> = {}): Promise<void> {
      const { opened, variants } = store.getState();
      if (!opened) return;
      const finish: Attempt["finish"] = (worker, _, reopened) => {
        // Or the new worker would wait its turn behind a command that the old one may never answer.
        if (store.getState().health === "silent") stopWorker();
        return turns.take(async () => {
          if (pending !== worker) return;
          const result = await catchUp(worker, store.getState(), variants);
          if (pending !== worker) return;
          if (result.status === "failed") fail(result.problem);
          else await showAgain(worker, result.overview, reopened, change.source !== undefined);
        });
      };
      await run({ ...opened, ...change, variants, finish }, true);
    },

    stopWorker,
    lastTried: () => tried,
    /** Whether another scene is on its way. */
    isOpening: () => pending !== null && !isReopening,

    cancel(): void {
      stopLoading();
      announcer.status("loading", ({ text }) => [text("cancelled")]);
    },

    /** Cancels where the user can't choose a scene, so it leaves the offer to try again. */
    giveUp: () => fail({ code: "load-stopped", severity: "error", message: "You stopped the loading." }),

    /** Ends the open scene's worker, and that of a scene on its way. */
    close(): void {
      stopLoading();
      playback.pause();
      scene?.client.close();
      scene = null;
      store.setState({
        client: null,
        opened: null,
        previous: null,
        health: "answering",
        overview: null,
        tree: null,
        current: null,
        selected: null,
        failure: null,
      });
    },

    dismissClosedFile: () => store.setState({ closedFile: null }),
    dismissFailure: () => store.setState({ failure: null }),
  };
}
