import type { Text } from "../../../narration/index.ts";
import { asSentence } from "../../core/state/announcer.ts";
import type { Exploring } from "./exploring.ts";

/** After this long, a stop is named without waiting for its generated words. */
const PATIENCE_MS = 1000;

/** Goes from stop to stop at the user's pace. Leaving changes neither the selection nor the view. */
export function createTour({ store, state, turns, tree, picture, clock, say, onError }: Exploring) {
  /** The words are dropped if the user has moved on, or has heard another answer. */
  async function tellWhenReady(words: Promise<Text>, tell: (generated?: Text) => void): Promise<void> {
    let expected = state.getState();
    const isCurrent = () => state.getState() === expected;
    const cancel = clock.after(PATIENCE_MS, () => {
      if (!isCurrent()) return;
      tell();
      expected = state.getState();
    });
    const generated = await words;
    cancel();
    if (isCurrent()) tell(generated);
  }

  function step(by: 1 | -1): Promise<void> {
    return turns.take(async (client) => {
      const { tour } = state.getState();
      if (!tour && by < 0) return;
      const now = store.getState().playback.time;
      const { index, time } = tour ? { ...tour, index: tour.index + by } : { index: 0, time: now };
      const stop = await client.queries.tourStop(index, time, now);
      if (!stop) return say(({ text }) => [text(by > 0 ? "exploreNoLater" : "exploreNoEarlier")]);
      const { count, path, framed, name, member, description } = stop;
      picture.show(framed);
      if (path) await tree.move({ to: path });
      else store.setState({ selected: null, instance: null });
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
        tellWhenReady(client.queries.generatedForStop(index === 0 ? null : path, now), tell).catch(onError);
    });
  }

  return {
    /** Starts the tour if none is under way. */
    next: () => step(1),
    previous: () => step(-1),
    leave: () =>
      turns.take(() => {
        if (!state.getState().tour) return;
        state.setState({ tour: null });
        say(({ text }) => [text("exploreLeft")]);
      }),
  };
}
