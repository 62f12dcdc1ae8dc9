import type { Sound } from "../../../../scene/index.ts";
import { type Clip, durationOf, type SoundOutput, type SoundPlayer } from "../../../../speech/index.ts";
import type { Diagnostic } from "../../../../usd/index.ts";
import type { SceneClient } from "../../../../worker/client.ts";
import { addProblems } from "../../../core/problems/problem-list.ts";
import type { Announcer } from "../../../core/state/announcer.ts";
import { type ViewerStore, watch } from "../../../core/state/open-scene.ts";
import { followLatest } from "../../../core/state/query.ts";

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly player: SoundPlayer;
  readonly output: SoundOutput;
  readonly onError: (error: unknown) => void;
}

/** The scene's volume while the page's voice speaks: 12 decibels down. */
const BENEATH_VOICE = 0.25;

const NO_TIMELINE: Diagnostic = {
  code: "sound-without-timeline",
  severity: "warning",
  message: "The scene’s sound can’t play without a timeline. Give it a startTimeCode and an endTimeCode.",
};

/** Loads the open scene's sounds for the player, and keeps their levels in step with the playhead. */
export function createSceneSound({ store, announcer, player, output, onError }: Dependencies) {
  let latest = 0;

  async function loadClip(client: SceneClient, { path, file }: Sound): Promise<Clip | Diagnostic> {
    const read = await client.queries.soundFile(path);
    if ("problem" in read) return read.problem;
    const message = `The sound ${file} is left out, because this browser can’t decode it. Use MP3 or WAV.`;
    return output
      .decode(read.bytes)
      .catch(() => ({ code: "sound-undecodable", severity: "warning", message, path }));
  }

  async function load(): Promise<void> {
    const { client } = store.getState();
    const request = ++latest;
    player.reset(false);
    const soundscape = (await client?.queries.soundscape()) ?? null;
    if (request !== latest) return;
    store.setState({ soundscape });
    if (!client || !soundscape) return;
    player.reset(true);
    const clips = new Map<string, Promise<Clip | Diagnostic>>();
    const problems = await Promise.all(
      soundscape.sounds.map(async (sound) => {
        const loading = clips.get(sound.file) ?? loadClip(client, sound);
        if (sound.file) clips.set(sound.file, loading);
        const clip = await loading;
        if ("message" in clip) return [clip];
        if (request === latest)
          player.add({ ...sound, clip, reach: sound.isSpatial ? soundscape.reach : null });
        return [];
      }),
    );
    if (request !== latest) return;
    const isStill = durationOf(store.getState().playback.timeline) === 0;
    addProblems(store, announcer, [...problems.flat(), ...(isStill ? [NO_TIMELINE] : [])]);
  }

  watch(store, ["client", "revision"], () => load().catch(onError));
  watch(store, ["soundscape", "listener"], ({ soundscape, listener }) => {
    if (soundscape) output.setListener(listener ?? soundscape.listener);
  });
  followLatest(store, onError, {
    inputs: ({ soundscape, playback }) => [soundscape, soundscape?.mightVary && playback.time],
    async fetch(client, { soundscape, playback }) {
      const paths = soundscape?.sounds.map(({ path }) => path);
      return paths ? client.queries.soundLevels(paths, playback.time) : [];
    },
    use: (levels) => player.setLevels(levels),
  });

  let level = 1;
  const setVolume = () => output.setVolume(store.getState().preferences.muted ? 0 : level);
  store.subscribe((now, before) => now.preferences.muted !== before.preferences.muted && setVolume());

  return {
    setLowered(isLowered: boolean): void {
      level = isLowered ? BENEATH_VOICE : 1;
      setVolume();
    },
  };
}
