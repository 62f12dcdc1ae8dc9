import type { Cue, Text } from "../../narration/types.ts";
import type { Cancel, Clock } from "../clock.ts";
import { speakingTime } from "../speaking-time.ts";
import type { SpeechQueue } from "../speech-queue.ts";
import type { Utterance } from "../utterance.ts";
import { Backlog, type MergedCue } from "./backlog.ts";
import { speakersOf } from "./speakers.ts";
import { type CueFilter, type NarrationStyle, VERBATIM } from "./style.ts";

/** How many utterances may wait. Someone who has playback wait for them has time for more. */
const MAX_WAITING = { flowing: 6, pausing: 12 };
/**
 * Words given to a screen reader can't be taken back, so it is given no more than this in advance. With
 * none, every error in the estimate would make a cue late.
 */
const MAX_LEAD_MS = 3000;
const REPEAT = "repeat";

/** Puts cues into words, and passes them to the queue no faster than they can be said. */
export class CueFeed {
  style: NarrationStyle = VERBATIM;
  readonly #queue: SpeechQueue;
  readonly #clock: Clock;
  readonly #isOver: CueFilter;
  readonly #backlog = new Backlog();
  #inQueue = 0;
  /** When the screen reader should have finished what it has been given. */
  #busyUntil = 0;
  #cancelWait: Cancel | null = null;
  #previous: { readonly text: string; readonly paths: ReadonlySet<string> } | null = null;

  constructor(queue: SpeechQueue, clock: Clock, isOver: CueFilter) {
    this.#queue = queue;
    this.#clock = clock;
    this.#isOver = isOver;
  }

  /** "behind" while a cue that is due has not begun. */
  get progress(): "behind" | "speaking" | "silent" {
    if (this.#backlog.next || this.#queue.isWaiting(({ cues }) => cues !== undefined)) return "behind";
    return this.#inQueue > 0 || this.#clock.now() < this.#busyUntil ? "speaking" : "silent";
  }

  add(cues: readonly Cue[]): void {
    if (cues.length === 0) return;
    this.#backlog.add(cues, this.#clock.now(), this.style.pauses ? MAX_WAITING.pausing : MAX_WAITING.flowing);
    this.#feed();
  }

  /** Says the parts ahead of any cue that waits. */
  repeat(parts: readonly Text[]): void {
    this.#busyUntil = 0;
    this.#send({ parts, topic: REPEAT, isAside: true });
    this.#queue.cutShort(({ topic }) => topic !== REPEAT);
  }

  /** Forgets waiting cues, and lets the one that has begun finish. */
  forget(isStale: CueFilter): void {
    this.#backlog.forget(isStale);
  }

  /** The next cue names its speaker, even if the last one had the same. */
  forgetSpeaker(): void {
    this.#previous = null;
  }

  /** Begins afresh after an action of the user's, which will have silenced their screen reader. */
  restart(isStale: CueFilter): void {
    this.#backlog.forget(isStale);
    this.#backlog.clearLeftOut();
    this.#busyUntil = 0;
    this.forgetSpeaker();
    this.#queue.drop(({ kind, cues = [] }) => kind === "cue" && cues.every(isStale));
    this.#feed();
  }

  #feed(): void {
    this.#cancelWait?.();
    if (this.#inQueue > 0) return;
    const now = this.#clock.now();
    if (!this.style.pauses) this.#backlog.expire(now, this.#isOver);
    const { next, leftOut } = this.#backlog;
    if (!next && leftOut === 0) return;
    const wait = this.#busyUntil - now - (next ? this.#leadFor(next) : 0);
    if (wait > 0) {
      this.#cancelWait = this.#clock.after(Math.ceil(wait), () => this.#feed());
    } else if (next) {
      this.#backlog.removeNext();
      this.#tell(next);
    } else {
      this.#backlog.clearLeftOut();
      this.#send({ parts: this.style.wording.leftOut(leftOut), isAside: true });
    }
  }

  /** A duplicate of the last words waits for them to end, so that copies a few frames apart gather into one. */
  #leadFor({ words, cues }: MergedCue): number {
    const previous = this.#previous;
    const isDuplicate =
      previous?.text === words.text && [...cues.keys()].some((path) => !previous.paths.has(path));
    return this.style.pauses || isDuplicate ? 0 : MAX_LEAD_MS;
  }

  #tell(merged: MergedCue): void {
    const { words } = merged;
    const cues = [...merged.cues.values()];
    const before = this.#previous?.paths;
    const isSameSpeaker = before?.size === cues.length && cues.every(({ path }) => before.has(path));
    const speakers = isSameSpeaker ? null : speakersOf(cues);
    this.#previous = { text: words.text, paths: new Set(merged.cues.keys()) };
    this.#send({ parts: speakers ? this.style.wording.attributed(speakers, words) : [words], cues });
  }

  #send(utterance: Omit<Utterance, "kind">): void {
    this.#inQueue++;
    this.#queue.say({
      ...utterance,
      kind: "cue",
      onEnd: (outcome) => {
        this.#inQueue--;
        const { wordsPerMinute } = this.style;
        if (outcome === "said" && wordsPerMinute !== null) {
          const start = Math.max(this.#busyUntil, this.#clock.now());
          this.#busyUntil = start + speakingTime(utterance.parts, wordsPerMinute);
        }
        this.#feed();
      },
    });
  }
}
