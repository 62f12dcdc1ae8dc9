import type { Cue } from "../narration/types.ts";
import type { Cancel, Clock } from "./clock.ts";
import { activeCues, cuesCrossed, SAME_MOMENT, trackOf } from "./cue-times.ts";
import type { SpeechQueue } from "./speech-queue.ts";

/** The playhead has come to rest when it has not been moved for this long. */
const REST_MS = 400;

/** The same in every language, so that a change of language repeats nothing. */
const keyOf = (cue: Cue) => `${trackOf(cue)} ${cue.start}`;

/** Follows the playhead, in seconds, and decides which cues to say. `Playback` drives it. */
export class Narrator {
  readonly #queue: SpeechQueue;
  readonly #clock: Clock;
  #cues: readonly Cue[] = [];
  #duration = 0;
  #playhead = 0;
  #playing = false;
  /** Where the playhead was put by hand, until playback has left from there. */
  #placedAt: number | null = 0;
  #cancelRest: Cancel | null = null;
  /** The cues already said, and how. A seek forgets those that the playhead leaves. */
  #said = new Map<string, "in passing" | "at rest">();

  constructor(queue: SpeechQueue, clock: Clock) {
    this.#queue = queue;
    this.#clock = clock;
  }

  /** Starts on a new scene, in silence. */
  open(cues: readonly Cue[], duration: number, seconds: number): void {
    this.#stopWaiting();
    this.#queue.drop(({ kind }) => kind === "cue");
    this.#said.clear();
    this.#playing = false;
    this.#playhead = seconds;
    this.#placedAt = seconds;
    this.setCues(cues, duration);
  }

  /** Changes the words of the same scene. Only cues ahead of the playhead will be said. */
  setCues(cues: readonly Cue[], duration: number): void {
    this.#cues = cues;
    this.#duration = duration;
  }

  play(): void {
    this.#playing = true;
    this.#rest();
  }

  pause(): void {
    this.#playing = false;
  }

  /** Playback has reached this time, however many cues lay on the way. */
  advance(seconds: number): void {
    const from = this.#playhead;
    this.#playhead = seconds;
    if (this.#placedAt === null) this.#sayCrossed(from);
  }

  /** Playback begins again from the start, where every cue is new. */
  rewind(): void {
    if (this.#playing) this.#rest();
    this.#stopWaiting();
    this.#said.clear();
    this.#playhead = 0;
    this.#placedAt = 0;
    if (this.#playing) this.#rest();
  }

  /** The user has moved the playhead, and may be about to move it again. */
  seek(seconds: number): void {
    const before = new Set(this.#activeAt(this.#playhead).map(keyOf));
    const staying = new Set(
      this.#activeAt(seconds)
        .map(keyOf)
        .filter((key) => before.has(key)),
    );
    this.#said = new Map([...this.#said].filter(([key]) => staying.has(key)));
    this.#queue.drop(({ cue }) => cue !== undefined && !staying.has(keyOf(cue)));
    this.#playhead = seconds;
    this.#placedAt = seconds;
    this.#stopWaiting();
    this.#cancelRest = this.#clock.after(REST_MS, () => this.#rest());
  }

  /** Says what is happening where the playhead was put, and what playback has crossed since. */
  #rest(): void {
    this.#stopWaiting();
    const placedAt = this.#placedAt;
    if (placedAt === null) return;
    for (const cue of this.#activeAt(placedAt)) {
      const said = this.#said.get(keyOf(cue));
      // Whoever goes back to a cue's very start and plays wants to hear it again.
      const replayed = this.#playing && said === "in passing" && cue.start >= placedAt - SAME_MOMENT;
      if (!said || replayed) this.#say(cue);
    }
    this.#sayCrossed(placedAt);
    this.#placedAt = this.#playing ? null : this.#playhead;
    if (this.#playing) for (const key of this.#said.keys()) this.#said.set(key, "in passing");
  }

  #sayCrossed(from: number): void {
    for (const cue of cuesCrossed(this.#cues, from, this.#playhead)) this.#say(cue);
  }

  #say(cue: Cue): void {
    this.#said.set(keyOf(cue), this.#playing ? "in passing" : "at rest");
    this.#queue.say({ kind: "cue", parts: [{ text: cue.text, lang: cue.lang }], cue });
  }

  #activeAt(seconds: number): Cue[] {
    return activeCues(this.#cues, seconds, this.#duration);
  }

  #stopWaiting(): void {
    this.#cancelRest?.();
    this.#cancelRest = null;
  }
}
