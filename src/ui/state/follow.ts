import { activeCues, durationOf, type Playback, toSeconds } from "../../speech/index.ts";
import { type ViewerStore, watch } from "./viewer-store.ts";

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
    if (request === latest) store.setState({ details: details ?? null });
  });
}
