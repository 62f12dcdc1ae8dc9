import { createStore } from "zustand/vanilla";
import { type Clock, durationOf, type Playback } from "../../../../speech/index.ts";
import type { Announcer } from "../../../core/state/announcer.ts";
import { type ViewerState, type ViewerStore, watch } from "../../../core/state/open-scene.ts";

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly playback: Playback;
  readonly clock: Clock;
}

interface Check {
  /** Missing until the worker has answered. */
  flashes?: readonly string[];
}

/** A quick answer needs no remark. */
const WAITING_NOTICE_MS = 700;
/** Checking more prims than this would keep the worker from the picture for a noticeable time. */
const MOST_PRIMS_BEFORE_PICTURE = 5000;
/** Stands for whatever a scene that could not be checked may do. */
const UNCHECKED = "unchecked";

const moves = ({ overview }: ViewerState) => overview !== null && durationOf(overview.timeline) > 0;

/** Keeps a scene that flashes from playing until the user has been warned and has agreed. */
export function createFlashingGate({ store, announcer, playback, clock }: Dependencies) {
  const state = createStore<{ warning: "flashingFound" | "flashingUnchecked" | null }>(() => ({
    warning: null,
  }));
  /** Of the scene with its present variants. */
  let check: Check | null = null;
  const accepted = new Set<string>();
  /** Set while a press of Play waits for the answer. */
  let cancelNotice: (() => void) | null = null;

  const isAccepted = () => check?.flashes?.every((flash) => accepted.has(flash)) ?? false;

  function stopWaiting(): void {
    cancelNotice?.();
    cancelNotice = null;
  }

  function withdraw(): void {
    stopWaiting();
    state.setState({ warning: null });
  }

  async function ask(): Promise<void> {
    const { client } = store.getState();
    if (!client || check) return;
    const mine: Check = {};
    check = mine;
    try {
      // Not by their words, which change with the language and with edits.
      mine.flashes = (await client.queries.flashing()).map(({ path, time }) => `${path} ${time}`);
    } catch {
      mine.flashes = [UNCHECKED];
    }
    if (check !== mine) return;
    const isWanted = cancelNotice !== null || playback.state.playing;
    stopWaiting();
    if (!isWanted) return;
    if (!isAccepted()) playback.pause();
    playback.play();
  }

  function allows(): boolean {
    if (!moves(store.getState()) || isAccepted()) return true;
    if (check?.flashes) {
      const warning = check.flashes.includes(UNCHECKED) ? "flashingUnchecked" : "flashingFound";
      state.setState({ warning });
      announcer.error("audit", ({ text }) => [text(warning), text("flashingChoice")]);
    } else {
      cancelNotice ??= clock.after(WAITING_NOTICE_MS, () =>
        announcer.status("audit", ({ text }) => [text("flashingChecking")]),
      );
      ask();
    }
    return false;
  }

  playback.setGate({ allows, withdraw });

  store.subscribe((now, before) => {
    if (now.client === before.client && now.variants === before.variants) return;
    check = null;
    state.setState({ warning: null });
    if (now.client === before.client) return;
    accepted.clear();
    stopWaiting();
  });

  // Asked ahead, so that Play seldom has to wait.
  watch(store, ["client", "variants", "picture"], (now) => {
    const isPictureFirst =
      now.picture === "loading" && (now.overview?.primCount ?? 0) > MOST_PRIMS_BEFORE_PICTURE;
    if (cancelNotice || playback.state.playing || (moves(now) && !isPictureFirst)) ask();
  });

  return {
    state,

    confirm(): void {
      for (const flash of check?.flashes ?? []) accepted.add(flash);
      withdraw();
      playback.play();
    },

    decline(): void {
      withdraw();
      announcer.status("audit", ({ text }) => [text("flashingDeclined")]);
    },
  };
}
