import type { Cue } from "../../narration/index.ts";
import { toSeconds } from "../../speech/index.ts";
import { watch } from "../core/state/open-scene.ts";
import type { Viewer } from "../core/state/viewer.ts";
import type { Opening } from "../features/opening/recovery/needs.ts";
import type { Emit } from "./public-types.ts";

/** A playhead that is further ahead of the clock than this has been moved, and has not played what it passed. */
const JUMP_SECONDS = 0.1;

/** The same in every language. */
const cueKey = ({ path, kind, instance, start }: Cue) => JSON.stringify([path, kind, instance, start]);

export function reportLoads({ store }: Viewer, emit: Emit): void {
  let reported: Opening | null = null;
  // A scene that opens again, with higher limits or more origins, keeps its client.
  watch(store, ["client", "overview"], ({ opened, overview, problems }) => {
    if (!overview || opened === reported) return;
    reported = opened;
    const { words, timeline } = overview;
    const description = words.description?.text ?? null;
    emit("load", { label: words.label.text, description, timeline, diagnostics: problems });
  });
  watch(store, ["failure"], ({ failure }) => failure && emit("error", failure));
}

export function reportSelection({ store }: Viewer, emit: Emit): void {
  let reported: string | null = null;
  store.subscribe(({ selected, details, client }, before) => {
    const path = client === before.client ? selected : null;
    // The label comes with the details.
    if (path === reported || (path !== null && details?.path !== path)) return;
    reported = path;
    emit("select", { path, label: path && (details?.label.text ?? null) });
  });
}

/** Reports each cue that the playhead enters, by playing or by seeking. A scene that has only opened has none. */
export function reportCues({ store, clock }: Viewer, emit: Emit): void {
  let reported = new Set<string>();
  let movedAt = clock.now();
  store.subscribe(({ client, overview, playback, activeCues }, before) => {
    if (client !== before.client) reported.clear();
    if (playback === before.playback) return;
    const elapsed = (clock.now() - movedAt) / 1000;
    movedAt = clock.now();
    // A new timeline comes with a new scene, language or variant, not with a move.
    if (playback.timeline !== overview?.timeline || playback.timeline !== before.playback.timeline) return;
    const from = toSeconds(playback.timeline, before.playback.time);
    const to = toSeconds(playback.timeline, playback.time);
    if (from === to && !playback.playing) return;
    if (to < from && playback.playing) reported.clear();
    const hasPlayed = before.playback.playing && to - from <= elapsed * playback.speed + JUMP_SECONDS;
    // A short cue may start and end between two ticks.
    const passed = hasPlayed ? overview.cues.filter(({ start }) => start > from && start <= to) : [];
    for (const cue of new Set([...passed, ...activeCues])) if (!reported.has(cueKey(cue))) emit("cue", cue);
    reported = new Set(activeCues.map(cueKey));
  });
}
