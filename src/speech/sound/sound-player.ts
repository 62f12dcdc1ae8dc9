import type { Playback, PlaybackState } from "../cues/playback.ts";
import type { Cancel, Clock } from "../timing/clock.ts";
import { toSeconds } from "../timing/time-codes.ts";
import { runFrom, type Timing } from "./schedule.ts";
import type { Clip, Level, PlayingSound, SoundOutput } from "./sound-output.ts";

/** A playhead further than this from where the sound has got to has jumped. */
const JUMP_SECONDS = 0.03;

export interface SoundTrack extends Timing {
  readonly path: string;
  readonly clip: Clip;
  /** The distance beyond which it fades. Null for a sound that has no place. */
  readonly reach: number | null;
}

/** The playhead at one moment, by the clock. */
interface Mark {
  readonly state: PlaybackState;
  readonly at: number;
}

function secondsAt({ state, at }: Mark, now: number): number {
  return toSeconds(state.timeline, state.time) + ((now - at) / 1000) * state.speed;
}

/** Plays a scene's sounds in time with the playhead. Each is scheduled once, and again only after a jump. */
export class SoundPlayer {
  readonly #output: SoundOutput;
  readonly #clock: Clock;
  readonly #levels = new Map<string, Level>();
  readonly #playing = new Map<string, PlayingSound>();
  #tracks: readonly SoundTrack[] = [];
  #hasSound = false;
  #playhead: Mark;
  /** What the sounds were scheduled from. Null while they are stopped. */
  #scheduled: Mark | null = null;
  #release: Cancel | null = null;

  constructor(playback: Playback, output: SoundOutput, clock: Clock) {
    this.#output = output;
    this.#clock = clock;
    this.#playhead = { state: playback.state, at: clock.now() };
    playback.subscribe((state) => {
      this.#playhead = { state, at: clock.now() };
      this.#follow();
    });
  }

  /** Forgets all tracks. A scene that has sound takes the device at Play, even if no track has arrived yet. */
  reset(hasSound: boolean): void {
    this.#stop();
    this.#tracks = [];
    this.#levels.clear();
    this.#hasSound = hasSound;
    this.#follow();
  }

  /** During playback, the track joins in where it would be by now. */
  add(track: SoundTrack): void {
    this.#tracks = [...this.#tracks, track];
    if (this.#scheduled) this.#start(track);
  }

  setLevels(levels: readonly (Level & { readonly path: string })[]): void {
    for (const level of levels) {
      this.#levels.set(level.path, level);
      this.#playing.get(level.path)?.setLevel(level);
    }
  }

  #follow(): void {
    const { state, at } = this.#playhead;
    if (!state.playing || !this.#hasSound) {
      this.#stop();
      this.#scheduled = null;
      this.#release?.();
      this.#release = null;
    } else if (!this.#release) {
      this.#release = this.#output.wake(() => this.#schedule());
    } else if (this.#scheduled) {
      const { speed, timeline, held } = this.#scheduled.state;
      const gap = Math.abs(secondsAt(this.#scheduled, at) - secondsAt(this.#playhead, at));
      const isRetimed = speed !== state.speed || timeline.end !== state.timeline.end || held !== state.held;
      if (gap > JUMP_SECONDS || isRetimed) this.#schedule();
    }
  }

  #schedule(): void {
    this.#stop();
    this.#scheduled = this.#playhead;
    for (const track of this.#tracks) this.#start(track);
  }

  #start(track: SoundTrack): void {
    const { path, clip, reach } = track;
    const { timeline, speed, held } = this.#playhead.state;
    if (held) return;
    const run = runFrom(secondsAt(this.#playhead, this.#clock.now()), track, clip.seconds, timeline);
    const level = this.#levels.get(path) ?? { gain: 0, position: [0, 0, 0] };
    if (run) this.#playing.set(path, clip.play({ run, speed, level, reach }));
  }

  #stop(): void {
    for (const sound of this.#playing.values()) sound.stop();
    this.#playing.clear();
  }
}
