import type { SpeechOutput, Utterance } from "../queue/utterance.ts";
import type { Cancel, Clock } from "../timing/clock.ts";
import { chooseVoice } from "./choose-voice.ts";
import { type Phrase, phrasesOf } from "./phrases.ts";
import { createSpeechLock, type SpeechLock } from "./speech-lock.ts";
import { speakWatched } from "./watched-speech.ts";

/** Silence shorter than this is only the gap between two utterances. */
const MAX_GAP_MS = 300;

export interface VoiceHost {
  /** `lang` is for words that don't give their own; `voices` has a `voiceURI` for each bare language. */
  settings(): { lang: string; voiceRate: number; voices: Readonly<Record<string, string>> };
  onSpeaking(isSpeaking: boolean): void;
  /** The utterance is left unfinished, for another output. "blocked" lasts until the user next acts. */
  onTrouble(trouble: "blocked" | "failed"): void;
}

/** Speaks with the page's own voice, through Web Speech. */
export class VoiceOutput implements SpeechOutput {
  readonly #synthesis: SpeechSynthesis;
  readonly #clock: Clock;
  readonly #host: VoiceHost;
  readonly #lock: SpeechLock;
  /** Voices that have failed, as an online one does without a network. */
  readonly #broken = new Set<string>();
  #cancelSpeech: Cancel | null = null;
  #cancelGap: Cancel | null = null;

  constructor(synthesis: SpeechSynthesis, clock: Clock, host: VoiceHost) {
    this.#synthesis = synthesis;
    this.#clock = clock;
    this.#host = host;
    this.#lock = createSpeechLock(synthesis);
  }

  /** Call it during an action of the user's: Safari lets a page speak only after it has done so in one. */
  unlock(): void {
    this.#synthesis.speak(new SpeechSynthesisUtterance(""));
  }

  /** Gives the voices that failed another chance. */
  forgetFailures(): void {
    this.#broken.clear();
  }

  speak({ parts }: Utterance, done: () => void): void {
    this.#cancelGap?.();
    this.#host.onSpeaking(true);
    this.#lock.acquire(() => this.#sayEach(phrasesOf(parts, this.#host.settings().lang), done, false));
  }

  stop(): void {
    this.#cancelSpeech?.();
    this.#finish();
  }

  #sayEach(phrases: readonly Phrase[], done: () => void, isRetry: boolean): void {
    const [phrase, ...rest] = phrases;
    if (!phrase) {
      this.#finish();
      done();
      return;
    }
    const { voices, voiceRate } = this.#host.settings();
    const working = this.#synthesis.getVoices().filter(({ voiceURI }) => !this.#broken.has(voiceURI));
    const voice = chooseVoice(phrase.lang, working, voices);
    const speech = new SpeechSynthesisUtterance(phrase.text);
    speech.rate = voiceRate;
    // Android goes by the language alone. With no voice for it, a retry leaves the choice to the engine.
    if (voice || !isRetry) speech.lang = voice?.lang ?? phrase.lang;
    if (voice) speech.voice = voice;
    let isOver = false;
    const cancel = speakWatched(this.#synthesis, this.#clock, speech, (outcome) => {
      isOver = true;
      this.#cancelSpeech = null;
      if (outcome === "said") this.#sayEach(rest, done, false);
      else if (outcome === "blocked" || isRetry) this.#host.onTrouble(outcome);
      else {
        if (voice) this.#broken.add(voice.voiceURI);
        this.#sayEach(phrases, done, true);
      }
    });
    // An engine may refuse before `speak` returns.
    if (!isOver) this.#cancelSpeech = cancel;
  }

  #finish(): void {
    this.#cancelSpeech = null;
    this.#lock.release();
    this.#cancelGap?.();
    this.#cancelGap = this.#clock.after(MAX_GAP_MS, () => this.#host.onSpeaking(false));
  }
}
