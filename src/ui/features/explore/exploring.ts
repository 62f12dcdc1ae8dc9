import type { Text } from "../../../narration/index.ts";
import type { TimeCode } from "../../../usd/index.ts";
import type { Compose } from "../../core/state/announcer.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

interface ExploreState {
  /** `time` is when it began: its stops stay the same while the scene plays. */
  readonly tour: { readonly index: number; readonly time: TimeCode } | null;
  /** The latest answer, for those who read it. */
  readonly said: readonly Text[];
}

/** What the tour, spatial moves and pointing share. */
export const exploringOf = slice((scene: OpenScene) => {
  const { viewer } = scene;
  const store = scene.createStore<ExploreState>({ tour: null, said: [] });

  /** Each answer replaces the one before it. */
  function say(compose: Compose, isShown = true): void {
    const { messages } = viewer.state;
    const said = compose(messages).flatMap((part) =>
      typeof part === "string" ? { text: part.trim(), lang: messages.lang } : part || [],
    );
    if (isShown) store.setState({ said });
    viewer.speechQueue.say({ kind: "status", topic: "exploring", parts: said });
  }

  scene.watch(
    () => [scene.state.stageRevision],
    () => {
      const isInterrupted = store.getState().tour !== null;
      store.setState({ tour: null, said: [] });
      if (isInterrupted) say(({ text }) => [text("exploreLeft")]);
    },
  );
  scene.watch(
    () => [viewer.state.messages],
    () => store.setState({ said: [] }),
  );

  return {
    store,
    say,
    // A queue of its own, because its commands wait for the selection's.
    commandQueue: scene.createCommandQueue(),
    /** The time and the camera that a question is about. Without a viewport there is no eye. */
    viewpoint: () => ({ time: viewer.state.playback.time, eye: viewportOf(viewer).cameraFrustum() }),
  };
});
