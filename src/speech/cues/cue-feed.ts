import type { Cue, Text } from "../../narration/types.ts";
import type { SpeechQueue } from "../queue/speech-queue.ts";
import type { Utterance } from "../queue/utterance.ts";
import type { Cancel, Clock } from "../timing/clock.ts";
import { speakingTime } from "../timing/speaking-time.ts";
import { Backlog, type Batch, type MergedCue } from "./backlog.ts";
import { LapSchedule, type Turn } from "./lap-schedule.ts";
import { speakersOf } from "./speakers.ts";
import { type CueFilter, type NarrationStyle, VERBATIM } from "./style.ts";

/** How many utterances may wait. Someone who has playback wait for them has time for more. */
const MAX_WAITING = { flowing: 6, pausing: 12 };
/**
 * Words given to a screen reader can't be taken back, so it is given no more than this in advance. With
 * none, every error in the estimate would make a cue late.
 */
const MAX_LEAD_MS = 3000;
/** About how fast the page's own voice speaks at its normal rate. */
const VOICE_WORDS_PER_MINUTE = 180;

/** What the feed needs to know of playback. */
export interface Playhead {
  /** Whether a cue is not in force. */
  isOver(cue: Cue): boolean;
  /** Milliseconds until the next lap's first cue. Infinity without a loop. */
  untilNextLap(): number;
  /** The cues that a loop will reach before this time on the clock. */
  turnsBefore(time: number): Turn[];
}

const isCue = ({ kind }: Utterance) => kind === "cue";

/** Puts cues into words, and passes them to the queue no faster than they can be said. */
export class CueFeed {
  style: NarrationStyle = VERBATIM;
  readonly #queue: SpeechQueue;
  readonly #clock: Clock;
  readonly #playhead: Playhead;
  readonly #backlog = new Backlog();
  readonly #laps: LapSchedule;
  #inQueue = 0;
  /** What the queue has been given and has not begun: a cue, or a count. */
  #pending: MergedCue | number | null = null;
  #isSuspended = false;
  /** The count of left-out cues goes ahead of any cue. */
  #isCountNext = false;
  #isRemedyTold = false;
  /** When the screen reader should have finished what it has been given. */
  #busyUntil = 0;
  #cancelWait: Cancel | null = null;
  #previous: { readonly text: string; readonly paths: ReadonlySet<string> } | null = null;
  /** What has been said of the latest batch. */
  #last: { readonly batch: Batch; readonly said: Map<MergedCue, readonly Text[]> } | null = null;

  constructor(queue: SpeechQueue, clock: Clock, playhead: Playhead) {
    this.#queue = queue;
    this.#clock = clock;
    this.#playhead = playhead;
    this.#laps = new LapSchedule({
      nextLapAt: () => clock.now() + playhead.untilNextLap(),
      turnsBefore: playhead.turnsBefore,
      waiting: () => this.#backlog.waiting,
      speakingTime: (cue) => this.#timeFor([cue]),
    });
  }

  /** "behind" while a cue that is due has not begun. */
  get progress(): "behind" | "speaking" | "silent" {
    if (this.#backlog.next || this.#queue.isWaiting(({ cues }) => cues !== undefined)) return "behind";
    return this.#inQueue > 0 || this.#clock.now() < this.#busyUntil ? "speaking" : "silent";
  }

  /** The words of the last cue, and of those that came due with it. */
  get lastSaid(): (readonly Text[])[] {
    return [...(this.#last?.said.values() ?? [])];
  }

  add(cues: readonly Cue[]): void {
    if (cues.length === 0) return;
    const batch = { since: this.#clock.now(), lap: this.#laps.lap };
    const capacity = this.style.pauses ? MAX_WAITING.pausing : MAX_WAITING.flowing;
    this.#laps.noteDue(cues);
    this.#backlog.add(cues, batch, capacity, (merged) => this.#laps.claimOf(merged));
    this.#feed();
  }

  /** Adds to the count of cues that were due and will not be said. */
  leaveOut(count: number): void {
    this.#backlog.addLeftOut(count);
  }

  /** The cues that still wait now belong to the lap before. */
  beginLap(untilFirstCue: number): void {
    this.#laps.beginLap(this.#clock.now() + untilFirstCue);
  }

  /** Says each utterance again, ahead of any cue that waits. */
  repeat(utterances: readonly (readonly Text[])[]): void {
    this.#busyUntil = 0;
    // Counted as in the queue throughout, so that no waiting cue takes the place of a dropped repeat.
    this.#inQueue++;
    this.#queue.drop((older) => isCue(older) && older.topic !== undefined);
    for (const [i, parts] of utterances.entries()) this.#send({ parts, topic: `repeat ${i}`, isAside: true });
    this.#inQueue--;
    this.#queue.cutShort((begun) => !isCue(begun) || begun.topic === undefined);
    this.#feed();
  }

  /** Forgets waiting cues, and lets the one that has begun finish. */
  forget(isUnwanted: CueFilter): void {
    this.#backlog.forget(isUnwanted);
  }

  /** The next cue names its speaker, even if the last one had the same. */
  forgetSpeaker(): void {
    this.#previous = null;
  }

  /** The next count says again how to hear more. */
  forgetRemedy(): void {
    this.#isRemedyTold = false;
  }

  /**
   * Begins nothing until `resume`, and gives back this lap's cues that have not begun. It follows an action
   * of the user's, which will have silenced their screen reader.
   */
  suspend(): Cue[] {
    const pending = this.#pending;
    const waiting = this.#backlog.removeAll();
    if (typeof pending === "number") this.leaveOut(pending);
    else if (pending) waiting.unshift(pending);
    const cues: Cue[] = [];
    for (const merged of waiting) {
      if (merged.batch.lap < this.#laps.lap) this.leaveOut(merged.cues.size);
      else for (const cue of merged.cues.values()) cues.push(cue);
    }
    this.#pending = null;
    this.#isSuspended = true;
    this.#isCountNext = false;
    this.#busyUntil = 0;
    this.#laps.reset();
    this.forgetSpeaker();
    this.#queue.dropWaiting(isCue);
    return cues;
  }

  /** Cuts the page's voice short, unless it is saying a cue that still applies. */
  cutShort(isStale: CueFilter): void {
    this.#queue.cutShort((begun) => isCue(begun) && (begun.cues ?? []).every(isStale));
  }

  resume(): void {
    this.#isSuspended = false;
    this.#feed();
  }

  /** Forgets everything, for another scene. */
  reset(): void {
    this.suspend();
    this.cutShort(() => true);
    this.#backlog.clearLeftOut();
    this.#last = null;
    this.forgetRemedy();
    this.resume();
  }

  #feed(): void {
    this.#cancelWait?.();
    if (this.#inQueue > 0 || this.#isSuspended) return;
    const now = this.#clock.now();
    if (!this.style.pauses) this.#dropLate(now);
    this.#isCountNext &&= this.#mayCount();
    const next = this.#isCountNext ? undefined : this.#backlog.next;
    if (!next && !this.#mayCount()) return;
    const wait = this.#busyUntil - now - (next ? this.#leadFor(next) : 0);
    if (wait > 0) this.#cancelWait = this.#clock.after(Math.ceil(wait), () => this.#feed());
    else if (next) this.#sayCue(next);
    else this.#sayCount();
  }

  #dropLate(now: number): void {
    this.#backlog.expire(now, this.#playhead.isOver);
    const start = Math.max(now, this.#busyUntil);
    for (let next = this.#backlog.next; next; next = this.#backlog.next) {
      if (!this.#laps.skips(next, start, this.#endOf(this.#partsOf(next)))) return;
      this.#backlog.removeNext();
      this.leaveOut(next.cues.size);
    }
  }

  #mayCount(): boolean {
    if (this.#backlog.leftOut === 0) return false;
    const start = Math.max(this.#clock.now(), this.#busyUntil);
    return this.#laps.fitsCount(start, this.#endOf(this.#countParts()), this.#isCountNext);
  }

  /** Someone who has playback wait for the words already has the remedy. */
  #countParts(): Text[] {
    return this.style.wording.leftOut(this.#backlog.leftOut, !this.#isRemedyTold && !this.style.pauses);
  }

  #timeFor(parts: readonly Text[]): number {
    const { wordsPerMinute, voiceRate } = this.style;
    return speakingTime(parts, wordsPerMinute ?? VOICE_WORDS_PER_MINUTE * voiceRate);
  }

  /** About when the parts would be over, if they were said next. */
  #endOf(parts: readonly Text[]): number {
    return Math.max(this.#clock.now(), this.#busyUntil) + this.#timeFor(parts);
  }

  /** A duplicate of the last words waits for them to end, so that copies a few frames apart merge. */
  #leadFor({ words, cues }: MergedCue): number {
    const previous = this.#previous;
    const isDuplicate =
      previous?.text === words.text && [...cues.keys()].some((path) => !previous.paths.has(path));
    return this.style.pauses || isDuplicate ? 0 : MAX_LEAD_MS;
  }

  #partsOf({ words, cues }: MergedCue): Text[] {
    const before = this.#previous?.paths;
    const isSameSpeaker = before?.size === cues.size && [...cues.keys()].every((path) => before.has(path));
    const speakers = isSameSpeaker ? null : speakersOf([...cues.values()]);
    return speakers ? this.style.wording.attributed(speakers, words) : [words];
  }

  #sayCue(merged: MergedCue): void {
    const { words, cues, batch } = merged;
    const parts = this.#partsOf(merged);
    this.#backlog.removeNext();
    this.#previous = { text: words.text, paths: new Set(cues.keys()) };
    this.#isCountNext = this.#laps.noteCue(merged, this.#clock.now()) && this.#backlog.leftOut > 0;
    this.#send({ parts, cues: [...cues.values()] }, merged, () => {
      if (this.#last?.batch !== batch) this.#last = { batch, said: new Map() };
      this.#last.said.set(merged, parts);
    });
  }

  #sayCount(): void {
    const { leftOut } = this.#backlog;
    const parts = this.#countParts();
    this.#backlog.clearLeftOut();
    this.#isCountNext = false;
    this.#laps.noteCount(this.#clock.now());
    this.#send({ parts, isAside: true }, leftOut, () => {
      this.#isRemedyTold = true;
    });
  }

  #send(utterance: Omit<Utterance, "kind">, content?: MergedCue | number, onStart?: () => void): void {
    const settle = () => {
      if (this.#pending === content) this.#pending = null;
    };
    this.#inQueue++;
    this.#pending = content ?? this.#pending;
    this.#queue.say({
      ...utterance,
      kind: "cue",
      onStart: () => {
        settle();
        onStart?.();
      },
      onEnd: (outcome) => {
        settle();
        this.#inQueue--;
        if (outcome === "said" && this.style.wordsPerMinute !== null) {
          this.#busyUntil = this.#endOf(utterance.parts);
        }
        this.#feed();
      },
    });
  }
}
