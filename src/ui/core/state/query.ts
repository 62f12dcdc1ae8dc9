import { activeCues, durationOf, type Playback, toSeconds } from "../../../speech/index.ts";
import type { SceneClient } from "../../../worker/client.ts";
import { type ViewerState, type ViewerStore, watch } from "./open-scene.ts";

/** Keeps the playhead and the active cues in the store. */
export function followPlayback(store: ViewerStore, playback: Playback): void {
  function update(): void {
    const { overview, activeCues: before } = store.getState();
    const { timeline, time } = playback.state;
    const now = activeCues(overview?.cues ?? [], toSeconds(timeline, time), durationOf(timeline));
    const isSame = now.length === before.length && now.every((cue, i) => cue === before[i]);
    store.setState({ playback: playback.state, activeCues: isSame ? before : now });
  }
  playback.subscribe(update);
  watch(store, ["overview"], update);
}

/** Keeps the selected prim's details in the store. Its words can change only where a cue starts or ends. */
export function followSelection(store: ViewerStore, onError: (error: unknown) => void): void {
  let latest = 0;
  watch(store, ["selected", "overview", "activeCues"], async ({ client, selected, playback }) => {
    const request = ++latest;
    const details =
      client && selected ? await client.queries.details(selected, playback.time).catch(onError) : null;
    // What was shown stays readable after a fault, unless it is another prim's.
    const isKept = details === undefined && store.getState().details?.path === selected;
    if (request === latest && !isKept) store.setState({ details: details ?? null });
  });
}

interface Question<Answer> {
  /** It is asked again when one of these changes. */
  inputs(state: ViewerState): readonly unknown[];
  /** It is not asked while this holds. */
  waits?(state: ViewerState): boolean;
  fetch(client: SceneClient, state: ViewerState): Promise<Answer>;
  use(answer: Answer): void;
}

/** Keeps an answer of the worker's up to date, one request at a time, so that none can queue up. */
export function followLatest<Answer>(
  store: ViewerStore,
  onError: (error: unknown) => void,
  question: Question<Answer>,
): void {
  let asked: readonly unknown[] = [];
  let busy: SceneClient | null = null;
  async function update(): Promise<void> {
    const state = store.getState();
    const { client } = state;
    const inputs = [client, ...question.inputs(state)];
    if (!client || busy === client || inputs.every((input, i) => input === asked[i])) return;
    if (question.waits?.(state)) return;
    asked = inputs;
    busy = client;
    await question.fetch(client, state).then((answer) => busy === client && question.use(answer), onError);
    if (busy !== client) return;
    busy = null;
    update();
  }
  store.subscribe(update);
}

/** Facts may take long to work out, so they follow the words. They keep still while the scene plays. */
export function followFacts(store: ViewerStore, onError: (error: unknown) => void): void {
  followLatest(store, onError, {
    inputs: ({ details, overview, playback }) => [
      details?.path,
      overview?.words,
      playback.playing || playback.time,
    ],
    fetch: async (client, { details, playback }) =>
      details && client.queries.facts(details.path, playback.time),
    use: (facts) => store.setState({ facts }),
  });
}
