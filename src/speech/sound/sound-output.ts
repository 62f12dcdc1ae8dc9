import type { Cancel } from "../timing/clock.ts";
import type { Run } from "./schedule.ts";
import type { Tone } from "./tone.ts";

export type Point = readonly [number, number, number];

export interface Listener {
  readonly position: Point;
  readonly forward: Point;
  readonly up: Point;
}

export interface Level {
  readonly gain: number;
  readonly position: Point;
}

export interface PlayRequest {
  readonly run: Run;
  readonly speed: number;
  readonly level: Level;
  /** The distance beyond which it fades. Null for a sound that has no place. */
  readonly reach: number | null;
}

export interface PlayingSound {
  setLevel(level: Level): void;
  stop(): void;
}

/** A decoded audio file. */
export interface Clip {
  readonly seconds: number;
  play(request: PlayRequest): PlayingSound;
}

export interface SoundOutput {
  /** Makes no sound, and needs no action of the user's. Rejects if the bytes are not audio. */
  decode(bytes: Uint8Array<ArrayBuffer>): Promise<Clip>;
  /**
   * Holds the device until the result is called. Browsers allow that only during an action of the user's.
   * What is played before `onAwake` is called would come late.
   */
  wake(onAwake: () => void): Cancel;
  /** Of all sounds together, from 0 to 1. */
  setVolume(volume: number): void;
  setListener(listener: Listener): void;
  /** Apart from the scene's sounds, their volume and their listener. It replaces the tone before. */
  playTone(tone: Tone): void;
}
