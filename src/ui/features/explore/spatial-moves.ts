import type { Direction } from "../../../worker/queries/explore-queries.ts";
import { asSentence } from "../../core/state/announcer.ts";
import type { Exploring } from "./exploring.ts";
import type { Sound } from "./tones.ts";

/** The camera stays still, so that left and right keep their meaning from one move to the next. */
export function createSpatialMoves({ store, turns, tree, moment, say }: Exploring, sound: Sound) {
  return {
    move: (direction: Direction) =>
      turns.take(async (client) => {
        const { found, isStart } = await client.queries.nearest(
          store.getState().selected,
          direction,
          moment(),
        );
        if (!found) {
          return say(({ text }) => [
            isStart ? text("exploreNoObjects") : text("exploreNothing", { direction }),
          ]);
        }
        await tree.move({ to: found.path });
        say((messages) => [
          isStart ? messages.text("exploreStartingPoint") : messages.text("exploreFound", { direction }),
          asSentence(found.name, messages),
          found.description,
        ]);
      }),

    sayWhere: () =>
      turns.take(async (client) => {
        const { selected } = store.getState();
        const found = selected && (await client.queries.whereIs(selected, moment()));
        if (!found) return say(({ text }) => [text("exploreSelectFirst")]);
        sound(selected);
        say((messages) => [asSentence(found.name, messages), found.place ?? messages.text("exploreNowhere")]);
      }),
  };
}
