import { durationOf } from "../../../../speech/index.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { viewportOf } from "../../../core/viewport/viewport-controller.ts";

/** A quick answer needs no remark. */
const WAITING_NOTICE_MS = 700;
/** Stands for whatever a scene that could not be checked may do. */
const UNCHECKED = "unchecked";

interface GateState {
  readonly warning: "flashingFound" | "flashingUnchecked" | null;
  /** Whether a press of Play waits for the check. */
  readonly isWaiting: boolean;
}

/** Keeps a scene that flashes from playing until the user has been warned and has agreed. */
export const flashingGateOf = slice((scene: OpenScene) => {
  const { announcer, playback } = scene.viewer;
  const store = scene.createStore<GateState>({ warning: null, isWaiting: false });
  /** With the present variants. Null until the worker has answered. */
  let flashes: readonly string[] | null = null;
  const accepted = new Set<string>();
  let cancelNotice = () => {};

  const moves = () => durationOf(scene.state.overview.timeline) > 0;
  const isAccepted = () => flashes?.every((flash) => accepted.has(flash)) ?? false;
  const isWanted = () => store.getState().isWaiting || playback.state.playing;

  function withdraw(): void {
    cancelNotice();
    store.setState({ warning: null, isWaiting: false });
  }

  function allows(): boolean {
    if (!moves() || isAccepted()) return true;
    if (flashes) {
      const warning = flashes.includes(UNCHECKED) ? "flashingUnchecked" : "flashingFound";
      store.setState({ warning });
      announcer.error("audit", ({ text }) => [text(warning), text("flashingChoice")]);
    } else if (!store.getState().isWaiting) {
      store.setState({ isWaiting: true });
      cancelNotice = scene.after(WAITING_NOTICE_MS, () =>
        announcer.status("audit", ({ text }) => [text("flashingChecking")]),
      );
    }
    return false;
  }

  playback.setGate({ allows, withdraw });
  scene.watch(
    () => [scene.state.stageRevision],
    () => {
      flashes = null;
      store.setState({ warning: null });
    },
  );
  scene.query({
    key: () => [scene.state.stageRevision],
    // Asked ahead once the first frame no longer competes, so that Play seldom has to wait.
    waits: () => !isWanted() && (!moves() || viewportOf(scene.viewer).store.getState().status === "loading"),
    fetch: () =>
      scene.queries.flashing().then(
        // Not by their words, which change with the language and with edits.
        (found) => found.map(({ path, time }) => `${path} ${time}`),
        () => [UNCHECKED],
      ),
    onAnswer(found) {
      flashes = found;
      if (!isWanted()) return;
      withdraw();
      if (!isAccepted()) playback.pause();
      playback.play();
    },
  });

  return {
    store,

    confirm(): void {
      for (const flash of flashes ?? []) accepted.add(flash);
      withdraw();
      playback.play();
    },

    decline(): void {
      withdraw();
      announcer.status("audit", ({ text }) => [text("flashingDeclined")]);
    },
  };
});
