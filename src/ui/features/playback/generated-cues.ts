import type { Cue } from "../../../narration/index.ts";
import type { Playback } from "../../../speech/index.ts";
import type { SceneClient } from "../../../worker/client.ts";
import type { Messages } from "../../core/messages/messages.ts";
import type { Announcer } from "../../core/state/announcer.ts";
import { type ViewerState, type ViewerStore, watch } from "../../core/state/open-scene.ts";
import { followLatest } from "../../core/state/query.ts";

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly playback: Playback;
  readonly onError: (error: unknown) => void;
}

/** What all generated text depends on. The scene's words are new with each language and variant. */
const wordingInputs = ({ overview, preferences }: ViewerState) => [overview?.words, preferences.units];

/** What a prim's description depends on. It keeps still while the scene plays. */
export const momentInputs = (state: ViewerState) => [
  ...wordingInputs(state),
  state.playback.playing || state.playback.time,
];

/** Summing up more prims than this would keep the worker from the picture for a noticeable time. */
const MOST_PRIMS_BEFORE_PICTURE = 5000;

const waitsForPicture = ({ overview, picture }: ViewerState) =>
  picture === "loading" && (overview?.primCount ?? 0) > MOST_PRIMS_BEFORE_PICTURE;

/** Marked in its words, so that speech, captions, the transcript and its files all say so. */
export const marked = (cue: Cue, { text }: Messages): Cue => ({
  ...cue,
  text: text("generatedCue", { text: cue.text }),
});

/** Keeps generated text in the store. It is all asked for after the tree is shown, which never waits for it. */
export function followGenerated({ store, announcer, playback, onError }: Dependencies): void {
  let told: { client?: SceneClient | null; units?: string } = {};
  // The worker answers in order, so it has this before any question that depends on it.
  watch(store, ["client", "preferences"], ({ client, preferences: { units } }) => {
    if (told.client === client && told.units === units) return;
    told = { client, units };
    client?.queries.setUnits(units).catch(onError);
  });

  let introduced = 0;
  followLatest(store, onError, {
    inputs: wordingInputs,
    waits: waitsForPicture,
    fetch: async (client, { overview }) =>
      overview?.words.description ? null : client.queries.generatedOverview(),
    use(generatedOverview) {
      const { introductions } = store.getState();
      store.setState({ generatedOverview });
      // It ends the load announcement, so a new variant or unit doesn't bring it again.
      if (generatedOverview && introduced !== introductions)
        announcer.generated("overview", generatedOverview);
      introduced = introductions;
    },
  });

  followLatest(store, onError, {
    inputs: (state) => [...wordingInputs(state), state.preferences.generatedCues],
    waits: waitsForPicture,
    fetch: async (client, { overview, preferences }) => ({
      words: overview?.words,
      // Authored cues rule out generated ones, and so spare the generator's download.
      cues:
        preferences.generatedCues && overview?.cues.every((cue) => cue.generated)
          ? await client.queries.generatedCues()
          : [],
    }),
    use({ words, cues: generated }) {
      const { overview, messages } = store.getState();
      if (!overview || overview.words !== words) return;
      const authored = overview.cues.filter((cue) => !cue.generated);
      if (authored.length > 0 || generated.length + overview.cues.length === 0) return;
      const cues = generated.map((cue) => marked(cue, messages));
      store.setState({ overview: { ...overview, cues } });
      playback.update(overview.timeline, cues);
    },
  });

  followLatest(store, onError, {
    inputs: (state) => [state.details?.path, ...momentInputs(state)],
    fetch: async (client, { details, playback }) =>
      details && client.queries.account(details.path, playback.time),
    use: (account) => store.setState({ account }),
  });
}
