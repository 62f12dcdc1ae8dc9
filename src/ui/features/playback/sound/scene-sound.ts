import type { Sound, Soundscape } from "../../../../scene/index.ts";
import { type Clip, durationOf, SoundPlayer } from "../../../../speech/index.ts";
import type { Diagnostic } from "../../../../usd/index.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { viewportOf } from "../../../core/viewport/viewport-controller.ts";

/** The scene's volume while the page's voice speaks: 12 decibels down. */
const BENEATH_VOICE = 0.25;

const NO_TIMELINE: Diagnostic = {
  code: "sound-without-timeline",
  severity: "warning",
  message: "The scene’s sound can’t play without a timeline. Give it a startTimeCode and an endTimeCode.",
};

/** The viewer's sound player, and its volume. */
export const soundOf = slice((viewer: Viewer) => {
  const { soundOutput } = viewer.options;
  let level = 1;
  const setVolume = () => soundOutput.setVolume(viewer.state.preferences.muted ? 0 : level);
  viewer.watch(() => [viewer.state.preferences.muted], setVolume);
  if (viewer.state.preferences.muted) setVolume();
  return {
    player: new SoundPlayer(viewer.playback, soundOutput, viewer.clock),
    setLowered(isLowered: boolean): void {
      level = isLowered ? BENEATH_VOICE : 1;
      setVolume();
    },
  };
});

/** Loads a scene's sounds for the player, and keeps their levels in step with the playhead. */
export const sceneSoundOf = slice((scene: OpenScene) => {
  const { viewer, queries } = scene;
  const { soundOutput } = viewer.options;
  const { player } = soundOf(viewer);
  const store = scene.createStore<{ soundscape: Soundscape | null }>({ soundscape: null });
  const current = () => store.getState().soundscape;

  async function loadClip({ path, file }: Sound): Promise<Clip | Diagnostic> {
    const read = await queries.soundFile(path);
    if ("problem" in read) return read.problem;
    const message = `The sound ${file} is left out, because this browser can’t decode it. Use MP3 or WAV.`;
    return soundOutput
      .decode(read.bytes)
      .catch(() => ({ code: "sound-undecodable", severity: "warning", message, path }));
  }

  async function load(signal: AbortSignal): Promise<Diagnostic[]> {
    player.reset(false);
    const soundscape = await queries.soundscape();
    if (signal.aborted) return [];
    store.setState({ soundscape });
    if (!soundscape) return [];
    player.reset(true);
    const clips = new Map<string, Promise<Clip | Diagnostic>>();
    const problems = await Promise.all(
      soundscape.sounds.map(async (sound) => {
        const loading = clips.get(sound.file) ?? loadClip(sound);
        if (sound.file) clips.set(sound.file, loading);
        const clip = await loading;
        if ("message" in clip) return [clip];
        if (!signal.aborted) player.add({ ...sound, clip, reach: sound.isSpatial ? soundscape.reach : null });
        return [];
      }),
    );
    return [...problems.flat(), ...(durationOf(viewer.state.playback.timeline) === 0 ? [NO_TIMELINE] : [])];
  }

  scene.query({
    key: () => [scene.state.stageRevision],
    overlaps: true,
    fetch: load,
    onAnswer: viewer.problems.add,
  });
  scene.query({
    key: () => [current(), current()?.mightVary && viewer.state.playback.time],
    takesStaleAnswers: true,
    fetch() {
      const paths = current()?.sounds.map(({ path }) => path);
      return paths ? queries.soundLevels(paths, viewer.state.playback.time) : [];
    },
    onAnswer: (levels) => player.setLevels(levels),
  });
  scene.watch(
    () => [current(), viewportOf(viewer).store.getState().listener],
    ([soundscape, listener]) => soundscape && soundOutput.setListener(listener ?? soundscape.listener),
  );
  scene.onDispose(() => player.reset(false));
  return store;
});
