import type { Cue } from "../../narration/types.ts";
import type { SpeechQueue } from "../queue/speech-queue.ts";
import type { Cancel, Clock } from "../timing/clock.ts";
import {
  activeCues,
  cueAfter,
  cuesCrossed,
  cuesStartingAt,
  keyOf,
  SAME_MOMENT,
  trackOf,
  whatIsNew,
} from "../timing/cue-times.ts";
import { CueFeed } from "./cue-feed.ts";
import type { Turn } from "./lap-schedule.ts";
import type { CueFilter, NarrationStyle } from "./style.ts";

/** The playhead has come to rest when it has not been moved for this long. */
const REST_MS = 400;
/** How many seconds short of a cue playback waits, so that neither picture nor caption gives it away. */
const JUST_BEFORE = 0.001;

const keysOf = (cues: readonly Cue[]) => new Set(cues.map(keyOf));
/** Each cue once, by start. */
const inOrder = (cues: readonly Cue[]) =>
  [...new Map(cues.map((cue) => [keyOf(cue), cue])).values()].sort((a, b) => a.start - b.start);

/**
 * Follows the playhead, in seconds, and decides which cues to say. Each cue that playback crosses is said
 * once or counted as left out. `Playback` drives it.
 */
export class Narrator {
  readonly #queue: SpeechQueue;
  readonly #feed: CueFeed;
  readonly #clock: Clock;
  #allCues: readonly Cue[] = [];
  #isWanted: CueFilter = () => true;
  #cues: readonly Cue[] = [];
  #duration = 0;
  #playhead = 0;
  #playing = false;
  #loop = false;
  #speed = 1;
  /** Where the playhead was put by hand, until playback has left from there. */
  #placedAt: number | null = 0;
  #cancelRest: Cancel | null = null;
  /** The cues already said, and how. A seek forgets those that the playhead leaves. */
  #said = new Map<string, "playing" | "paused">();
  /** The cue of each track that was said last. */
  readonly #latest = new Map<string, Cue>();
  /** Cues that were due, and had not begun at a pause or a seek. They wait until the playhead rests. */
  #held: Cue[] = [];
  /** Cues that came due by the listener's own move, and so aren't counted when they move on. */
  readonly #requested = new Set<string>();

  constructor(queue: SpeechQueue, clock: Clock) {
    this.#queue = queue;
    this.#clock = clock;
    this.#feed = new CueFeed(queue, clock, {
      isOver: ({ start, end }) => this.#playhead < start || this.#playhead >= end,
      untilNextLap: () => this.#untilNextLap(),
      turnsBefore: (time) => this.#turnsBefore(time),
    });
  }

  /** The cues that the listener wants. */
  get cues(): readonly Cue[] {
    return this.#cues;
  }

  setStyle(style: NarrationStyle): void {
    this.#feed.style = style;
  }

  setFilter(isWanted: CueFilter): void {
    this.#isWanted = isWanted;
    this.#feed.forget((cue) => !isWanted(cue));
    this.#held = this.#held.filter(isWanted);
    this.setCues(this.#allCues, this.#duration);
  }

  setPace(loop: boolean, speed: number): void {
    this.#loop = loop;
    this.#speed = speed;
    this.#reconsider();
  }

  /** Starts on a new scene, in silence. */
  open(cues: readonly Cue[], duration: number, seconds: number): void {
    this.#stopWaiting();
    this.#feed.reset();
    this.#said.clear();
    this.#requested.clear();
    this.#held = [];
    this.#playing = false;
    this.#playhead = seconds;
    this.#placedAt = seconds;
    this.setCues(cues, duration);
  }

  /** Changes the words of the same scene. Only cues ahead of the playhead will be said. */
  setCues(cues: readonly Cue[], duration: number): void {
    if (cues !== this.#allCues && this.#held.length > 0) {
      const reworded = new Map(cues.map((cue) => [keyOf(cue), cue]));
      this.#held = this.#held.map((cue) => reworded.get(keyOf(cue)) ?? cue);
    }
    this.#allCues = cues;
    this.#cues = cues.filter(this.#isWanted);
    this.#duration = duration;
  }

  play(): void {
    this.#playing = true;
    this.#feed.forgetSpeaker();
    this.#queue.cutShort(({ kind }) => kind === "status");
    this.#rest();
  }

  /** The listener has paused. No further cue begins: those still in force wait for Play, the rest are counted. */
  pause(): void {
    this.#hold();
    this.#playing = false;
    if (this.#placedAt !== null) this.#held = this.#dueSincePlaced(this.#placedAt);
    this.#placedAt = null;
    this.#cancelRest = this.#clock.after(REST_MS, () => {
      this.#held = this.#keepHeld(this.#activeAt(this.#playhead));
      this.#stopWaiting();
      this.#feed.resume();
    });
  }

  /** The playhead has stopped. If that is the timeline's end, what is still due is said. */
  finish(): void {
    this.#playing = false;
    this.#reconsider();
  }

  /**
   * How far playback may go for now. Motion carries on beneath a description, and waits only where going
   * further would make a cue late, or would end the timeline before the words.
   */
  limit(): number {
    if (!this.#feed.style.pauses) return Infinity;
    const { progress } = this.#feed;
    if (progress === "behind" || this.#placedAt !== null) return this.#playhead;
    const next = cueAfter(this.#cues, this.#playhead)?.start;
    if (progress === "silent") return next ?? Infinity;
    return Math.max(this.#playhead, (next ?? this.#duration) - JUST_BEFORE);
  }

  /** Playback has reached this time, however many cues lay on the way. */
  advance(seconds: number): void {
    const from = this.#playhead;
    this.#playhead = seconds;
    if (this.#placedAt === null) this.#feed.add(this.#cross(from, seconds));
  }

  /** Playback begins again from the start, where every cue is new. */
  rewind(): void {
    if (this.#playing) {
      this.#rest();
      this.#feed.beginLap(this.#playingTime(this.#cues[0]?.start ?? 0));
    } else {
      this.#hold();
      this.#countCrossed();
      this.#held = this.#keepHeld([]);
      this.#feed.forgetRemedy();
    }
    this.#said.clear();
    this.#playhead = 0;
    this.#placedAt = 0;
    if (this.#playing) this.#rest();
  }

  /** The user has moved the playhead, and may be about to move it again. */
  seek(seconds: number): void {
    const before = keysOf(this.#activeAt(this.#playhead));
    const staying = keysOf(this.#activeAt(seconds).filter((cue) => before.has(keyOf(cue))));
    this.#said = new Map([...this.#said].filter(([key]) => staying.has(key)));
    this.#hold();
    this.#countCrossed();
    this.#feed.cutShort((cue) => !staying.has(keyOf(cue)));
    this.#playhead = seconds;
    this.#placedAt = seconds;
    this.#cancelRest = this.#clock.after(REST_MS, () => this.#rest());
  }

  /**
   * Says these cues at once, because the user has asked. Others that start at the playhead are still to
   * come, and nothing else is said about where it is.
   */
  tell(cues: readonly Cue[]): void {
    this.#hold();
    const told = keysOf(cues);
    const active = this.#activeAt(this.#playhead);
    const crossed = cuesCrossed(this.#cues, this.#placedAt ?? this.#playhead, this.#playhead);
    this.#held = [...this.#held, ...crossed];
    this.#held = this.#keepHeld([...active, ...cues]);
    this.#noteRequested(cues);
    this.#held = this.#held.filter((cue) => !told.has(keyOf(cue)));
    this.#note([...active.filter(({ start }) => start < this.#playhead - SAME_MOMENT), ...cues]);
    this.#placedAt = this.#playing ? null : this.#playhead;
    this.#feed.cutShort(() => true);
    this.#feed.add(cues);
    if (this.#playing) {
      const rest = this.unsaidHere();
      this.#note(rest);
      this.#feed.add(inOrder([...this.#held.splice(0), ...rest]));
    }
    this.#feed.resume();
    this.#queue.cutShort(({ kind }) => kind === "status");
  }

  /** Says one cue, which starts at the playhead. Any that starts with it is still to come, even if it was played before. */
  tellFirst(cue: Cue): void {
    for (const key of keysOf(cuesStartingAt(this.#cues, this.#playhead))) {
      if (this.#said.get(key) === "playing") this.#said.delete(key);
    }
    this.tell([cue]);
  }

  /** The cues that start at the playhead and have not been said. */
  unsaidHere(): Cue[] {
    const held = keysOf(this.#held);
    return cuesStartingAt(this.#cues, this.#playhead).filter(
      (cue) => !this.#said.has(keyOf(cue)) || held.has(keyOf(cue)),
    );
  }

  /**
   * Says the last cue again, with those that came due together with it; before any, the last message.
   * Playback waits as it would for a cue. False if there is nothing to repeat.
   */
  repeat(): boolean {
    const { lastSaid } = this.#feed;
    const message = this.#queue.last;
    if (lastSaid.length > 0) this.#feed.repeat(lastSaid);
    else if (message && message.kind !== "cue") this.#feed.repeat([message.parts]);
    else return false;
    return true;
  }

  /** Says what was held, what is happening where the playhead was put, and what playback has crossed since. */
  #rest(): void {
    this.#stopWaiting();
    const placedAt = this.#placedAt;
    const due = placedAt === null ? this.#held : this.#dueSincePlaced(placedAt);
    this.#held = [];
    this.#placedAt = this.#playing ? null : this.#playhead;
    if (this.#playing && placedAt !== null) {
      for (const key of this.#said.keys()) this.#said.set(key, "playing");
    }
    this.#feed.add(due);
    this.#feed.resume();
  }

  /** Notes those cues as said, and counts the held ones that the playhead has left. */
  #dueSincePlaced(placedAt: number): Cue[] {
    const active = this.#activeAt(placedAt);
    this.#held = this.#keepHeld(active);
    const held = keysOf(this.#held);
    const unsaid = active.filter((cue) => {
      const said = this.#said.get(keyOf(cue));
      // Whoever goes back to a cue's very start and plays wants to hear it again.
      const replayed = this.#playing && said === "playing" && cue.start >= placedAt - SAME_MOMENT;
      return (!said || replayed) && !held.has(keyOf(cue));
    });
    this.#noteRequested(unsaid);
    this.#note(this.#held);
    return inOrder([...this.#held, ...this.#news(unsaid), ...this.#cross(placedAt, this.#playhead)]);
  }

  /** Takes back the cues that have not begun, and says nothing more for now. */
  #hold(): void {
    this.#stopWaiting();
    this.#held = [...this.#held, ...this.#feed.suspend()];
  }

  /** The held cues that are among these. The others are counted as left out. */
  #keepHeld(among: readonly Cue[]): Cue[] {
    const keys = keysOf(among);
    const isKept = (cue: Cue) => keys.has(keyOf(cue));
    this.#feed.leaveOut(this.#held.filter((cue) => !isKept(cue) && !this.#requested.has(keyOf(cue))).length);
    return this.#held.filter(isKept);
  }

  /** Counts the cues that playback has crossed since a seek that never came to rest. */
  #countCrossed(): void {
    if (this.#placedAt !== null)
      this.#feed.leaveOut(cuesCrossed(this.#cues, this.#placedAt, this.#playhead).length);
  }

  /** The cues that playback makes due between two times. */
  #cross(from: number, to: number): Cue[] {
    const crossed = cuesCrossed(this.#cues, from, to);
    for (const cue of crossed) this.#requested.delete(keyOf(cue));
    return this.#news(crossed);
  }

  /** Notes cues as said, and gives what is new in them. */
  #news(cues: readonly Cue[]): Cue[] {
    return cues.flatMap((cue) => {
      const before = this.#latest.get(trackOf(cue));
      this.#note([cue]);
      return this.#playing && before && this.#said.has(keyOf(before)) ? whatIsNew(cue, before) : cue;
    });
  }

  #note(cues: readonly Cue[]): void {
    for (const cue of cues) {
      this.#said.set(keyOf(cue), this.#playing ? "playing" : "paused");
      this.#latest.set(trackOf(cue), cue);
    }
  }

  /** A held cue keeps the reason for which it first came due. */
  #noteRequested(cues: readonly Cue[]): void {
    const held = keysOf(this.#held);
    for (const key of keysOf(cues)) {
      if (held.has(key)) continue;
      if (this.#playing) this.#requested.delete(key);
      else this.#requested.add(key);
    }
  }

  /** A count that had no time in the loop may have it now. */
  #reconsider(): void {
    if (this.#cancelRest === null) this.#feed.resume();
  }

  #untilNextLap(): number {
    const first = this.#cues[0]?.start;
    if (!this.#playing || !this.#loop || this.#feed.style.pauses || first === undefined) return Infinity;
    const isAhead = first > this.#playhead + SAME_MOMENT;
    return this.#playingTime((isAhead ? first : this.#duration + first) - this.#playhead);
  }

  #turnsBefore(time: number): Turn[] {
    const now = this.#clock.now();
    const lapEnd = this.#duration + (this.#cues[0]?.start ?? 0);
    return this.#cues.flatMap((cue) => {
      const ahead = cue.start - this.#playhead;
      const dueAt = now + this.#playingTime(ahead > SAME_MOMENT ? ahead : ahead + this.#duration);
      return dueAt < time ? { cue, dueAt, lapEndsAt: dueAt + this.#playingTime(lapEnd - cue.start) } : [];
    });
  }

  /** The milliseconds that so many seconds of the timeline take. */
  #playingTime(seconds: number): number {
    return (seconds / this.#speed) * 1000;
  }

  #activeAt(seconds: number): Cue[] {
    return activeCues(this.#cues, seconds, this.#duration);
  }

  #stopWaiting(): void {
    this.#cancelRest?.();
    this.#cancelRest = null;
  }
}
