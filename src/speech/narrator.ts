import type { Cue, Text } from "../narration/types.ts";
import type { Cancel, Clock } from "./clock.ts";
import { activeCues, cueAfter, cuesCrossed, SAME_MOMENT, trackOf, whatIsNew } from "./cue-times.ts";
import { CueFeed } from "./cues/cue-feed.ts";
import type { CueFilter, NarrationStyle } from "./cues/style.ts";
import type { SpeechQueue } from "./speech-queue.ts";

/** The playhead has come to rest when it has not been moved for this long. */
const REST_MS = 400;
/** How many seconds short of a cue playback waits, so that neither picture nor caption gives it away. */
const JUST_BEFORE = 0.001;

/** The same in every language, so that a change of language repeats nothing. */
const keyOf = (cue: Cue) => `${trackOf(cue)} ${cue.start}`;

/** Follows the playhead, in seconds, and decides which cues to say. `Playback` drives it. */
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
  /** Where the playhead was put by hand, until playback has left from there. */
  #placedAt: number | null = 0;
  #cancelRest: Cancel | null = null;
  /** The cues already said, and how. A seek forgets those that the playhead leaves. */
  #said = new Map<string, "playing" | "paused">();
  /** The cue of each track that was said last. */
  readonly #latest = new Map<string, Cue>();

  constructor(queue: SpeechQueue, clock: Clock) {
    this.#queue = queue;
    this.#clock = clock;
    this.#feed = new CueFeed(
      queue,
      clock,
      ({ start, end }) => this.#playhead < start || this.#playhead >= end,
    );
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
    this.setCues(this.#allCues, this.#duration);
  }

  /** Starts on a new scene, in silence. */
  open(cues: readonly Cue[], duration: number, seconds: number): void {
    this.#stopWaiting();
    this.#feed.restart(() => true);
    this.#said.clear();
    this.#playing = false;
    this.#playhead = seconds;
    this.#placedAt = seconds;
    this.setCues(cues, duration);
  }

  /** Changes the words of the same scene. Only cues ahead of the playhead will be said. */
  setCues(cues: readonly Cue[], duration: number): void {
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

  pause(): void {
    this.#playing = false;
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
    if (this.#placedAt === null) this.#say(cuesCrossed(this.#cues, from, seconds));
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
    this.#feed.restart((cue) => !staying.has(keyOf(cue)));
    this.#playhead = seconds;
    this.#placedAt = seconds;
    this.#stopWaiting();
    this.#cancelRest = this.#clock.after(REST_MS, () => this.#rest());
  }

  /** Says these cues at once, and nothing else about where the playhead is, because the user has asked. */
  tell(cues: readonly Cue[]): void {
    this.#stopWaiting();
    this.#placedAt = this.#playing ? null : this.#playhead;
    this.#note(this.#activeAt(this.#playhead));
    this.#feed.restart(() => true);
    this.#feed.add(cues);
    this.#queue.cutShort(({ kind }) => kind === "status");
  }

  /** Says words again. Playback waits for them as it would for a cue. */
  repeat(parts: readonly Text[]): void {
    this.#feed.repeat(parts);
  }

  hasSaid(cue: Cue): boolean {
    return this.#said.has(keyOf(cue));
  }

  /** Says what is happening where the playhead was put, and what playback has crossed since. */
  #rest(): void {
    this.#stopWaiting();
    const placedAt = this.#placedAt;
    if (placedAt === null) return;
    const unsaid = this.#activeAt(placedAt).filter((cue) => {
      const said = this.#said.get(keyOf(cue));
      // Whoever goes back to a cue's very start and plays wants to hear it again.
      const replayed = this.#playing && said === "playing" && cue.start >= placedAt - SAME_MOMENT;
      return !said || replayed;
    });
    this.#say([...unsaid, ...cuesCrossed(this.#cues, placedAt, this.#playhead)]);
    this.#placedAt = this.#playing ? null : this.#playhead;
    if (this.#playing) for (const key of this.#said.keys()) this.#said.set(key, "playing");
  }

  #say(cues: readonly Cue[]): void {
    this.#feed.add(
      cues.flatMap((cue) => {
        const before = this.#latest.get(trackOf(cue));
        this.#note([cue]);
        return this.#playing && before && this.hasSaid(before) ? whatIsNew(cue, before) : cue;
      }),
    );
  }

  #note(cues: readonly Cue[]): void {
    for (const cue of cues) {
      this.#said.set(keyOf(cue), this.#playing ? "playing" : "paused");
      this.#latest.set(trackOf(cue), cue);
    }
  }

  #activeAt(seconds: number): Cue[] {
    return activeCues(this.#cues, seconds, this.#duration);
  }

  #stopWaiting(): void {
    this.#cancelRest?.();
    this.#cancelRest = null;
  }
}
