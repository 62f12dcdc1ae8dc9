import { createStore } from "zustand/vanilla";
import type { Text } from "../../../narration/index.ts";
import type { Clock, SpeechQueue } from "../../../speech/index.ts";
import type { TimeCode } from "../../../usd/index.ts";
import type { Messages } from "../../core/messages/messages.ts";
import type { createTreeNavigator } from "../../core/selection/selection.ts";
import type { Turns } from "../../core/state/command-queue.ts";
import type { ViewerStore } from "../../core/state/open-scene.ts";
import type { createPicture } from "../../core/viewport/viewport-controller.ts";

export interface Surroundings {
  readonly store: ViewerStore;
  readonly queue: SpeechQueue;
  readonly clock: Clock;
  readonly tree: Pick<ReturnType<typeof createTreeNavigator>, "move" | "pick">;
  readonly picture: ReturnType<typeof createPicture>;
  readonly onError: (error: unknown) => void;
}

export interface ExploreState {
  /** `time` is when it began: its stops stay the same while the scene plays. */
  readonly tour: { readonly index: number; readonly time: TimeCode } | null;
  readonly isPointing: boolean;
  /** The latest answer, for those who read it. */
  readonly said: readonly Text[];
}

type Part = string | Text | null | false;

/** What each way of exploring needs. */
export function createExploring(surroundings: Surroundings, turns: Turns) {
  const { store, queue, picture } = surroundings;
  const state = createStore<ExploreState>(() => ({ tour: null, isPointing: false, said: [] }));
  return {
    ...surroundings,
    turns,
    state,

    /** The moment and the point of view that a question is about. Without a picture there is no eye. */
    moment: () => ({ time: store.getState().playback.time, eye: picture.gaze() }),

    /** Each answer replaces the one before it. */
    say(compose: (messages: Messages) => readonly Part[], isShown = true): void {
      const { messages } = store.getState();
      const said = compose(messages).flatMap((part) =>
        typeof part === "string" ? { text: part.trim(), lang: messages.lang } : part || [],
      );
      if (isShown) state.setState({ said });
      queue.say({ kind: "status", topic: "exploring", parts: said });
    },
  };
}

export type Exploring = ReturnType<typeof createExploring>;
