import type { Diagnostic, Path, VariantSelection } from "../../../../usd/index.ts";
import { type Health, isIncomplete, type SceneClient } from "../../../../worker/client.ts";
import type { Overview, SceneSource } from "../../../../worker/protocol/types.ts";
import { ProblemError, unexpectedProblem } from "../../../core/problems/problem-list.ts";
import { problemParts } from "../../../core/problems/problem-parts.ts";
import type { Grants, Opening, OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { isReadable, setHealth, stopWorker } from "../recovery/worker-health.ts";
import { announceReopened, introduction } from "./introduction.ts";
import { createLoadProgress, loadingTitle } from "./load-progress.ts";
import {
  type OpeningState,
  openingStoreOf,
  type PreviousScene,
  type StartingPoint,
} from "./opening-state.ts";

const CRASH: Diagnostic = {
  code: "worker-failed",
  severity: "error",
  message: "The scene reader stopped, or could not start. Check your connection and try again.",
};

interface Attempt {
  readonly source: SceneSource | Promise<SceneSource>;
  readonly grants: Grants;
  readonly variants: readonly VariantSelection[];
  /** Whether it loads the open scene again. */
  readonly isReopening: boolean;
  /** Puts the loaded scene on the page. `lang` is the language that it loaded in. */
  finish(worker: SceneClient, overview: Overview, opened: Opening, lang: string): Promise<void>;
}

const isSameChoice = (a: VariantSelection, b: VariantSelection) =>
  a.path === b.path && a.set === b.set && a.variant === b.variant;

/** The prim that a link asked for, while a lost layer may hold it, and the selection that stands in for it. */
const unreachedOf = slice((_: OpenScene): { prim?: Path; standIn: Path | null } => ({ standIn: null }));

function noteUnreached(scene: OpenScene, prim: Path | undefined): boolean {
  const { problems, selected } = scene.state;
  const isUnreached = prim !== undefined && prim !== selected && isIncomplete(problems);
  Object.assign(
    unreachedOf(scene),
    isUnreached ? { prim, standIn: selected } : { prim: undefined, standIn: null },
  );
  return isUnreached;
}

/** Each scene loads in a worker of its own, so the open scene is untouched until the new one is ready. */
export const openerOf = slice((viewer: Viewer) => {
  const { announcer, options } = viewer;
  const store = openingStoreOf(viewer);
  const progress = createLoadProgress(viewer);
  let pending: { readonly worker: SceneClient; readonly isReopening: boolean } | null = null;
  let tried: (Opening & { again(grants: Grants): void }) | null = null;
  let isRetry = false;
  const isPending = (worker: SceneClient) => pending?.worker === worker;

  function finishLoading(state: Partial<OpeningState> = {}): void {
    progress.stop();
    pending = null;
    store.setState({ loading: null, rootChoice: null, ...state });
  }

  function stopLoading(): void {
    // A reopening that waits for its worker holds up the open scene's commands, so it must be told.
    if (pending?.isReopening) pending.worker.stop();
    else pending?.worker.close();
    finishLoading();
  }
  viewer.onDispose(stopLoading);

  function fail(problem: Diagnostic): void {
    stopLoading();
    store.setState({ failure: problem });
    announcer.error("loading", (messages) => [
      messages.text("failed"),
      ...problemParts(problem, messages),
      isReadable(viewer.scene) && messages.text("previousKept"),
    ]);
  }

  function onHealth(worker: SceneClient, health: Health): void {
    if (viewer.scene?.worker === worker) setHealth(viewer.scene, health);
    else if (isPending(worker) && health === "crashed") fail(CRASH);
  }

  async function load(worker: SceneClient, source: SceneSource, attempt: Attempt): Promise<void> {
    const { grants, variants } = attempt;
    const { lang, messages } = viewer.state;
    progress.retitle(loadingTitle(source, messages));
    const result = await worker.open(
      { ...grants, source, lang, variants },
      (step) => isPending(worker) && progress.advance(step),
    );
    if (!isPending(worker)) return;
    if (result.status === "failed") return fail(result.problem);
    if (result.status === "ambiguous") {
      stopLoading();
      if ("files" in source) store.setState({ rootChoice: { files: source.files, roots: result.roots } });
      return;
    }
    const rooted = "files" in source ? { ...source, root: result.root } : source;
    await attempt.finish(worker, result.overview, { source: rooted, grants }, lang);
  }

  async function run(attempt: Attempt, isAgain = attempt.isReopening): Promise<void> {
    stopLoading();
    isRetry = isAgain;
    tried = null;
    let worker: SceneClient | undefined;
    try {
      // A host's security policy may refuse the worker.
      worker = options.startWorker((health) => worker && onHealth(worker, health));
      pending = { worker, isReopening: attempt.isReopening };
      const { firstMessages } = viewer.state;
      if (firstMessages) await firstMessages;
      if (!isPending(worker)) return;
      progress.begin(viewer.state.messages.text("openingFolder"));
      const source = attempt.source instanceof Promise ? await attempt.source : attempt.source;
      if (!isPending(worker)) return;
      tried = { source, grants: attempt.grants, again: (grants) => run({ ...attempt, grants }, true) };
      await load(worker, source, attempt);
    } catch (error) {
      if (!worker || isPending(worker)) fail(unexpectedProblem(error));
    }
  }

  function asPrevious(): PreviousScene | null {
    if (!viewer.scene) return null;
    const { opened, selected, variants } = viewer.scene.state;
    const start = { time: viewer.state.playback.time, prim: selected ?? undefined, variants };
    return { ...opened, start, previous: store.getState().previous };
  }

  function open(source: Attempt["source"], start: StartingPoint, grants: Grants, wayBack = asPrevious) {
    const { time, prim, variants = [] } = start;
    const finish: Attempt["finish"] = async (worker, first, opened, firstLang) => {
      const request = { kind: viewer.state.preferences.treeView, reveal: prim ?? null };
      let [overview, tree, lang] = [first, await worker.queries.tree(request), firstLang];
      // The language chooser works during a load too.
      while (lang !== viewer.state.lang) {
        lang = viewer.state.lang;
        const result = await worker.queries.change({ lang }, { tree: request });
        if (result.status === "failed") throw new ProblemError(result.problem);
        ({ overview, tree } = result);
      }
      if (!isPending(worker)) return;
      finishLoading({
        previous: options.canGoBack && isIncomplete(overview.diagnostics) ? wayBack() : null,
        ...((viewer.scene || "files" in opened.source) && { closedFile: null }),
      });
      const scene = viewer.openScene(
        worker,
        { opened, overview, tree, variants: variants.filter(({ set }) => set !== "") },
        time,
      );
      const isUnknown = !noteUnreached(scene, prim) && prim !== tree.revealed;
      announcer.status("loading", introduction(scene, { unknownPrim: isUnknown ? prim : undefined }));
    };
    return run({ source, grants, variants, isReopening: false, finish });
  }

  /** Gives the new worker all that the user has chosen and edited, even while it loaded with the `given` variants. */
  async function takeOver(
    scene: OpenScene,
    worker: SceneClient,
    opened: Opening,
    given: readonly VariantSelection[],
  ) {
    const { state: before } = scene;
    const { lang, preferences, playback } = viewer.state;
    const { prim, standIn } = unreachedOf(scene);
    // Unless the user has found a place of their own, the tree opens as it would have with every layer.
    const startsAfresh = isIncomplete(before.problems) && before.selected === standIn;
    const shown = startsAfresh
      ? { tree: { kind: preferences.treeView, reveal: prim ?? null }, detailsAt: playback.time }
      : scene.shownState();
    const variants = before.variants.filter((choice) => !given.some((each) => isSameChoice(each, choice)));
    await worker.queries.setUnits(preferences.units);
    const draft = before.draft.prims.length > 0 && { draft: before.draft };
    const result = await worker.queries.change({ variants, lang, ...draft }, shown);
    if (!isPending(worker)) return;
    if (result.status === "failed") return fail(result.problem);

    const isStillIncomplete = isIncomplete(result.overview.diagnostics);
    finishLoading(isStillIncomplete ? {} : { previous: null });
    scene.replaceWorker(worker, opened, result, shown);
    if (startsAfresh) noteUnreached(scene, prim);
    return isStillIncomplete || isIncomplete(before.problems) ? "repaired" : "same";
  }

  return {
    /** The source may be a promise, because listing a dropped folder takes time too. */
    open: (source: Attempt["source"], start: StartingPoint = {}, grants: Grants = {}) =>
      open(source, start, grants),

    async goBack(): Promise<void> {
      const { previous } = store.getState();
      if (previous) await open(previous.source, previous.start, previous.grants, () => previous.previous);
    },

    /** Loads the open scene in a new worker, and keeps the user's variants, place and edits. */
    async reopen(change: Partial<Opening> = {}): Promise<void> {
      const { scene } = viewer;
      if (!scene) return;
      const { opened, variants } = scene.state;
      const finish: Attempt["finish"] = (worker, _, reopened) => {
        // Or the new worker would wait behind a command that the old one may never answer.
        if (scene.state.health === "silent") stopWorker(scene);
        return scene.commandQueue.run(async () => {
          if (!isPending(worker)) return;
          const outcome = await takeOver(scene, worker, reopened, variants).catch((error: unknown) => {
            if (isPending(worker)) fail(unexpectedProblem(error));
          });
          if (outcome) announceReopened(scene, outcome === "repaired" || change.source !== undefined);
        });
      };
      await run({ ...opened, ...change, variants, isReopening: true, finish });
    },

    lastTried: () => tried,
    /** Whether the last load was a further try at its scene. It says so only once. */
    takeRetry(): boolean {
      const wasRetry = isRetry;
      isRetry = false;
      return wasRetry;
    },
    /** Whether another scene is on its way. */
    isOpening: () => pending !== null && !pending.isReopening,

    cancel(): void {
      isRetry = false;
      stopLoading();
      announcer.status("loading", ({ text }) => [text("cancelled")]);
    },

    /** Cancels where the user can't choose a scene, so it leaves the offer to try again. */
    giveUp: () => fail({ code: "load-stopped", severity: "error", message: "You stopped the loading." }),

    /** Ends the open scene, and any that is on its way. */
    close(): void {
      stopLoading();
      viewer.closeScene();
      store.setState({ previous: null, failure: null });
    },

    dismissClosedFile: () => store.setState({ closedFile: null }),
    dismissFailure: () => store.setState({ failure: null }),
  };
});
