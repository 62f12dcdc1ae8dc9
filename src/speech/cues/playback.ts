import type { Cue, Timeline } from "../../narration/types.ts";
import type { Cancel, Clock } from "../timing/clock.ts";
import { SAME_MOMENT } from "../timing/cue-times.ts";
import { clampTime, durationOf, toSeconds, toTimeCode } from "../timing/time-codes.ts";
import type { Narrator } from "./narrator.ts";

/** Timers, because animation frames wait for a slow picture and stop in a hidden tab. */
const TICK_MS = 16;

export interface PlaybackState {
  readonly timeline: Timeline;
  /** A time code, which playback leaves fractional. */
  readonly time: number;
  readonly playing: boolean;
  /** Still playing, but waiting for a description to be said. */
  readonly held: boolean;
  readonly loop: boolean;
  /** 1 is real time. */
  readonly speed: number;
}

/** Decides whether playback may start, whoever asks. */
export interface PlayGate {
  /** After refusing, it may call `play` again itself. */
  allows(): boolean;
  /** Playback has been paused, so a start that was refused is no longer wanted. */
  withdraw(): void;
}

/** The timeline's state machine. It moves the playhead and keeps the narrator informed. */
export class Playback {
  readonly #narrator: Narrator;
  readonly #clock: Clock;
  readonly #listeners = new Set<(state: PlaybackState) => void>();
  readonly #seekListeners = new Set<() => void>();
  #state: PlaybackState = {
    timeline: { start: 0, end: 0, timeCodesPerSecond: 24 },
    time: 0,
    playing: false,
    held: false,
    loop: false,
    speed: 1,
  };
  /** When the playhead was at `time`, by the clock. */
  #movedAt = 0;
  #cancelTick: Cancel | null = null;
  #gate: PlayGate | null = null;

  constructor(narrator: Narrator, clock: Clock) {
    this.#narrator = narrator;
    this.#clock = clock;
  }

  /** A new object after each change. */
  get state(): PlaybackState {
    return this.#state;
  }

  subscribe(listener: (state: PlaybackState) => void): Cancel {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Tells of each seek, which the state alone doesn't distinguish from playing. */
  onSeek(listener: () => void): Cancel {
    this.#seekListeners.add(listener);
    return () => this.#seekListeners.delete(listener);
  }

  /** Starts on a new scene, paused and silent. Loop and speed are kept. */
  open(timeline: Timeline, cues: readonly Cue[], at = timeline.start): void {
    const time = clampTime(timeline, at);
    this.#narrator.open(cues, durationOf(timeline), toSeconds(timeline, time));
    this.#set({ timeline, time, playing: false });
  }

  /** Carries on in the same scene, as many seconds in, after a change of language or variant. */
  update(timeline: Timeline, cues: readonly Cue[]): void {
    this.#catchUp();
    const seconds = toSeconds(this.#state.timeline, this.#state.time);
    const time = clampTime(timeline, toTimeCode(timeline, seconds));
    this.#narrator.setCues(cues, durationOf(timeline));
    this.#narrator.advance(toSeconds(timeline, time));
    this.#set({ timeline, time });
  }

  setGate(gate: PlayGate): void {
    this.#gate = gate;
  }

  /** From the end, plays again from the start. */
  play(): void {
    const { timeline, time, playing } = this.#state;
    if (playing || this.#gate?.allows() === false) return;
    const again = time >= timeline.end;
    if (again) this.#narrator.rewind();
    this.#narrator.play();
    this.#set({ time: again ? timeline.start : time, playing: durationOf(timeline) > 0 });
  }

  pause(): void {
    this.#gate?.withdraw();
    const wasPlaying = this.#state.playing;
    this.#catchUp();
    if (wasPlaying) this.#narrator.pause();
    this.#set({ playing: false });
  }

  /** Goes to a time code. For a cue, that is `toTimeCode(timeline, cue.start)`. */
  seek(to: number): void {
    const { timeline } = this.#state;
    const time = clampTime(timeline, to);
    this.#narrator.seek(toSeconds(timeline, time));
    this.#set({ time });
    for (const listener of this.#seekListeners) listener();
  }

  /** Pauses, and moves by whole time codes: back if `count` is negative. */
  step(count: number): void {
    this.pause();
    const { time } = this.#state;
    this.seek((count > 0 ? Math.floor(time) : Math.ceil(time)) + count);
  }

  setLoop(loop: boolean): void {
    this.#catchUp();
    this.#narrator.setPace(loop, this.#state.speed);
    this.#set({ loop });
  }

  setSpeed(speed: number): void {
    if (!(speed > 0 && Number.isFinite(speed))) throw new RangeError(`Speed must be above 0, not ${speed}.`);
    this.#catchUp();
    this.#narrator.setPace(this.#state.loop, speed);
    this.#set({ speed });
  }

  /** Moves the playhead by the time that has really passed, however late the timer was. */
  #catchUp(): void {
    const { timeline, time, playing, loop, speed } = this.#state;
    if (!playing) return;
    const now = this.#clock.now();
    const duration = durationOf(timeline);
    const from = toSeconds(timeline, time);
    let goal = from + ((now - this.#movedAt) / 1000) * speed;
    let seconds = this.#advance(from, Math.min(goal, duration));
    if (seconds >= duration && this.#narrator.limit() > duration) {
      if (!loop || duration === 0) {
        this.#set({ time: clampTime(timeline, timeline.end), playing: false });
        return;
      }
      this.#narrator.rewind();
      goal %= duration;
      seconds = this.#advance(0, goal);
    }
    const held = seconds < goal;
    if (held && this.#state.held && seconds === from) {
      this.#movedAt = now;
      this.#tick();
    } else this.#set({ time: toTimeCode(timeline, seconds), held }, now);
  }

  /** Goes as near to the goal as the narrator allows. Each cue on the way may change that limit. */
  #advance(from: number, goal: number): number {
    let seconds = from;
    while (seconds < goal) {
      const limit = this.#narrator.limit();
      if (limit < seconds + SAME_MOMENT) break;
      seconds = Math.min(goal, limit);
      this.#narrator.advance(seconds);
    }
    return seconds;
  }

  #tick(): void {
    this.#cancelTick?.();
    if (this.#state.playing) this.#cancelTick = this.#clock.after(TICK_MS, () => this.#catchUp());
  }

  #set(change: Partial<PlaybackState>, now = this.#clock.now()): void {
    const state = { ...this.#state, ...change };
    this.#state = { ...state, held: state.held && state.playing };
    if ("time" in change) this.#movedAt = now;
    this.#tick();
    if (!state.playing) this.#narrator.finish();
    for (const listener of this.#listeners) listener(this.#state);
  }
}
