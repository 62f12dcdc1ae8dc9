import { asSentence } from "../state/announcer.ts";
import type { Exploring } from "./exploring.ts";

/** Goes from stop to stop at the user's pace. Leaving changes neither the selection nor the view. */
export function createTour({ store, state, turns, tree, picture, say }: Exploring) {
  function step(by: 1 | -1): Promise<void> {
    return turns.take(async (client) => {
      const { tour } = state.getState();
      if (!tour && by < 0) return;
      const now = store.getState().playback.time;
      const { index, time } = tour ? { ...tour, index: tour.index + by } : { index: 0, time: now };
      const stop = await client.queries.tourStop(index, time, now);
      if (!stop) return say(({ text }) => [text(by > 0 ? "exploreNoLater" : "exploreNoEarlier")]);
      const { count, path, framed, name, member, description, isGenerated } = stop;
      picture.show(framed);
      if (path) await tree.move({ to: path });
      else store.setState({ selected: null, instance: null });
      state.setState({ tour: { index, count, time } });
      say((messages) => [
        messages.text("exploreStop", { number: index + 1, count }),
        asSentence(name, messages),
        member && messages.text("exploreFirstOfThem", { label: member.text }),
        ...(isGenerated ? messages.rich("generatedText", { words: description }) : [description]),
      ]);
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
