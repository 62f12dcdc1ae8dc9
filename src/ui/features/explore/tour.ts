import type { Text } from "../../../narration/index.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import { asSentence } from "../../core/state/announcer.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";
import { exploringOf } from "./exploring.ts";

/** After this long, a stop is named without waiting for its generated words. */
const PATIENCE_MS = 1000;

/** Goes from stop to stop at the user's pace. Leaving changes neither the selection nor the view. */
export const tourOf = slice((scene: OpenScene) => {
  const { viewer, queries } = scene;
  const { store: state, commandQueue, say } = exploringOf(scene);
  const selection = selectionOf(scene);

  /** The words are dropped if the user has moved on, or has heard another answer. */
  async function tellWhenReady(words: Promise<Text>, tell: (generated?: Text) => void): Promise<void> {
    let expected = state.getState();
    const isCurrent = () => state.getState() === expected;
    const cancel = scene.after(PATIENCE_MS, () => {
      if (!isCurrent()) return;
      tell();
      expected = state.getState();
    });
    const generated = await words;
    cancel();
    if (isCurrent()) tell(generated);
  }

  function step(by: 1 | -1): Promise<void> {
    return commandQueue.run(async () => {
      const { tour } = state.getState();
      if (!tour && by < 0) return;
      const now = viewer.state.playback.time;
      const { index, time } = tour ? { ...tour, index: tour.index + by } : { index: 0, time: now };
      const stop = await queries.tourStop(index, time, now);
      if (!stop) return say(({ text }) => [text(by > 0 ? "exploreNoLater" : "exploreNoEarlier")]);
      const { count, path, framed, name, member, description } = stop;
      viewportOf(viewer).frame(framed);
      await (path ? selection.move({ to: path }) : selection.clear({ isQuiet: true }));
      state.setState({ tour: { index, time } });
      const tell = (generated?: Text) =>
        say((messages) => [
          messages.text("exploreStop", { number: index + 1, count }),
          asSentence(name, messages),
          member && messages.text("exploreFirstOfThem", { label: member.text }),
          ...(generated
            ? messages.rich<"generatedText", Text>("generatedText", { words: generated })
            : [description]),
        ]);
      if (description) tell();
      else
        tellWhenReady(queries.generatedForStop(index === 0 ? null : path, now), tell).catch(
          viewer.problems.onCommandError,
        );
    });
  }

  return {
    /** Starts the tour if none is under way. */
    next: () => step(1),
    previous: () => step(-1),
    leave: () =>
      commandQueue.run(() => {
        if (!state.getState().tour) return;
        state.setState({ tour: null });
        say(({ text }) => [text("exploreLeft")]);
      }),
  };
});
