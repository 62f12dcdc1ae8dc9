import type { SpeechOutput, Utterance } from "./utterance.ts";

/** The one line in which status messages and cues wait, so that none cuts off another. Errors go first. */
export class SpeechQueue {
  #waiting: Utterance[] = [];
  #output: SpeechOutput | null;
  #speaking: Utterance | null = null;

  /** Without an output, utterances wait for one. */
  constructor(output: SpeechOutput | null = null) {
    this.#output = output;
  }

  /** Sends what is still waiting, and all that follows, to another output. */
  setOutput(output: SpeechOutput | null): void {
    this.#output = output;
    this.#speaking = null;
    this.#deliver();
  }

  say(utterance: Utterance): void {
    const { topic, kind } = utterance;
    const parts = utterance.parts.filter(({ text }) => text.trim() !== "");
    if (parts.length === 0) return;
    if (topic !== undefined) this.drop((older) => older.topic === topic);
    const place =
      kind === "error"
        ? this.#waiting.findLastIndex((older) => older.kind === "error") + 1
        : this.#waiting.length;
    this.#waiting.splice(place, 0, { ...utterance, parts });
    this.#deliver();
  }

  /** Forgets the waiting utterances that are stale. One that has begun is left to finish. */
  drop(isStale: (utterance: Utterance) => boolean): void {
    this.#waiting = this.#waiting.filter((utterance) => !isStale(utterance));
  }

  #deliver(): void {
    if (this.#speaking || !this.#output) return;
    const next = this.#waiting.shift();
    if (!next) return;
    this.#speaking = next;
    this.#output.speak(next, () => {
      // An output that has been replaced may still report back.
      if (this.#speaking !== next) return;
      this.#speaking = null;
      this.#deliver();
    });
  }
}
