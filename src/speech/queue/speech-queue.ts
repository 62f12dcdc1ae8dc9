import type { SpeechOutput, Utterance } from "./utterance.ts";

type Test = (utterance: Utterance) => boolean;

/** The one queue in which status messages and cues wait, so that none cuts off another. Errors go first. */
export class SpeechQueue {
  #waiting: Utterance[] = [];
  #output: SpeechOutput | null;
  #speaking: Utterance | null = null;
  #last: Utterance | null = null;

  /** Without an output, utterances wait for one. */
  constructor(output: SpeechOutput | null = null) {
    this.#output = output;
  }

  /** The latest utterance to have begun, asides apart. */
  get last(): Utterance | null {
    return this.#last;
  }

  /**
   * Sends what is still waiting, and all that follows, to another output. If the old one can be silenced,
   * the new one also takes over what it was saying.
   */
  setOutput(output: SpeechOutput | null): void {
    const begun = this.#speaking;
    const old = this.#output;
    this.#output = output;
    this.#speaking = null;
    old?.stop?.();
    if (begun && old?.stop) this.#waiting.unshift({ ...begun });
    else begun?.onEnd?.("said");
    this.#deliver();
  }

  say(utterance: Utterance): void {
    const { topic, kind } = utterance;
    const parts = utterance.parts.filter(({ text }) => text.trim() !== "");
    if (parts.length === 0) {
      utterance.onEnd?.("dropped");
      return;
    }
    const entry = { ...utterance, parts };
    const place =
      kind === "error"
        ? this.#waiting.findLastIndex((older) => older.kind === "error") + 1
        : this.#waiting.length;
    this.#waiting.splice(place, 0, entry);
    this.drop((older) => topic !== undefined && older.topic === topic && older !== entry);
  }

  isWaiting(test: Test): boolean {
    return this.#waiting.some(test);
  }

  /** Forgets the utterances that are stale. One that has begun is cut short, if the output can do that. */
  drop(isStale: Test): void {
    const stale = this.#takeWaiting(isStale);
    this.cutShort(isStale);
    for (const { onEnd } of stale) onEnd?.("dropped");
  }

  /** Forgets the stale utterances that have not begun. */
  dropWaiting(isStale: Test): void {
    for (const { onEnd } of this.#takeWaiting(isStale)) onEnd?.("dropped");
  }

  /** Does for the page's voice what any key does for a screen reader. */
  cutShort(test: Test = () => true): void {
    const begun = this.#speaking;
    if (begun && this.#output?.stop && test(begun)) {
      this.#speaking = null;
      this.#output.stop();
      begun.onEnd?.("dropped");
    }
    this.#deliver();
  }

  #takeWaiting(test: Test): Utterance[] {
    const taken = this.#waiting.filter(test);
    this.#waiting = this.#waiting.filter((utterance) => !taken.includes(utterance));
    return taken;
  }

  #deliver(): void {
    if (this.#speaking || !this.#output) return;
    const next = this.#waiting.shift();
    if (!next) return;
    this.#speaking = next;
    if (!next.isAside) this.#last = next;
    next.onStart?.();
    this.#output.speak(next, () => {
      // An output that has been replaced may still report back.
      if (this.#speaking !== next) return;
      this.#speaking = null;
      next.onEnd?.("said");
      this.#deliver();
    });
  }
}
