import type { Cue } from "../../narration/index.ts";
import { toSeconds } from "../../speech/index.ts";
import type { OpenScene } from "../core/state/open-scene.ts";
import type { Viewer } from "../core/state/viewer.ts";
import { openingStoreOf } from "../features/opening/loading/opening-state.ts";
import type { Emit } from "./public-types.ts";

/** A playhead that is further ahead of the clock than this has been moved, and has not played what it passed. */
const JUMP_SECONDS = 0.1;

/** The same in every language. */
const cueKey = ({ path, kind, instance, start }: Cue) => JSON.stringify([path, kind, instance, start]);

function emitLoads(scene: OpenScene, emit: Emit): void {
  function emitLoad(): void {
    const { words, timeline } = scene.state.overview;
    const description = words.description?.text ?? null;
    emit("load", { label: words.label.text, description, timeline, diagnostics: scene.state.problems });
  }
  emitLoad();
  // A scene opens again when it is given higher limits or more origins.
  scene.watch(() => [scene.state.opened], emitLoad);
}

function emitSelections(viewer: Viewer, emit: Emit): void {
  let reported: string | null = null;
  viewer.watch(
    () => [viewer.scene, viewer.scene?.state.selected, viewer.scene?.state.details],
    ([scene, selected = null, details], [sceneBefore]) => {
      const path = scene === sceneBefore ? selected : null;
      // The label comes with the details.
      if (path === reported || (path !== null && details?.path !== path)) return;
      reported = path;
      emit("select", { path, label: path && (details?.label.text ?? null) });
    },
  );
}

/** Reports each cue that the playhead enters, by playing or by seeking. A scene that has only opened has none. */
function emitCues(scene: OpenScene, emit: Emit): void {
  const { clock, viewer } = scene;
  let reported = new Set<string>();
  let movedAt = clock.now();
  scene.watch(
    () => [viewer.state.playback],
    ([playback], [before]) => {
      const elapsed = (clock.now() - movedAt) / 1000;
      movedAt = clock.now();
      // A new timeline comes with a language or a variant, not with a move.
      if (playback.timeline !== scene.state.overview.timeline || playback.timeline !== before.timeline)
        return;
      const from = toSeconds(playback.timeline, before.time);
      const to = toSeconds(playback.timeline, playback.time);
      if (from === to && !playback.playing) return;
      if (to < from && playback.playing) reported.clear();
      const hasPlayed = before.playing && to - from <= elapsed * playback.speed + JUMP_SECONDS;
      // A short cue may start and end between two ticks.
      const passed = hasPlayed ? scene.state.cues.filter(({ start }) => start > from && start <= to) : [];
      for (const cue of new Set([...passed, ...scene.activeCues]))
        if (!reported.has(cueKey(cue))) emit("cue", cue);
      reported = new Set(scene.activeCues.map(cueKey));
    },
  );
}

/** Turns changes of the viewer's state into the host's events. */
export function emitEvents(viewer: Viewer, emit: Emit): void {
  viewer.watch(
    () => [viewer.scene],
    ([scene]) => {
      if (!scene) return;
      emitLoads(scene, emit);
      emitCues(scene, emit);
    },
  );
  viewer.watch(
    () => [openingStoreOf(viewer).getState().failure],
    ([failure]) => failure && emit("error", failure),
  );
  emitSelections(viewer, emit);
}
