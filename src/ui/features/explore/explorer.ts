import type { SoundOutput } from "../../../speech/index.ts";
import { createTurns } from "../../core/state/command-queue.ts";
import { watch } from "../../core/state/open-scene.ts";
import { createExploring, type Surroundings } from "./exploring.ts";
import { createInView } from "./in-view.ts";
import { createPointing } from "./pointing.ts";
import { createSpatialMoves } from "./spatial-moves.ts";
import { followWithTones } from "./tones.ts";
import { createTour } from "./tour.ts";

interface Dependencies extends Surroundings {
  readonly soundOutput: SoundOutput;
}

/** The ways to get to know a scene in space: the tour, spatial moves, pointing and tones. */
export function createExplorer({ soundOutput, ...surroundings }: Dependencies) {
  const { store, onError } = surroundings;
  // Its own turns, because its commands wait for the tree's.
  const exploring = createExploring(surroundings, createTurns(store, onError));
  const sound = followWithTones(exploring, soundOutput);
  store.subscribe(({ client, revision }, before) => {
    if (client === before.client && revision === before.revision) return;
    const isInterrupted = client === before.client && exploring.state.getState().tour !== null;
    exploring.state.setState({ tour: null, said: [] });
    if (isInterrupted) exploring.say(({ text }) => [text("exploreLeft")]);
  });
  watch(store, ["messages"], () => exploring.state.setState({ said: [] }));
  return {
    state: exploring.state,
    tour: createTour(exploring),
    ...createSpatialMoves(exploring, sound),
    ...createInView(exploring),
    pointing: createPointing(exploring, sound),
  };
}
