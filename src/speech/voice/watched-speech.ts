import type { Cancel, Clock } from "../timing/clock.ts";
import { speakingTime } from "../timing/speaking-time.ts";

const POLL_MS = 250;
/** An online voice may take this long to begin. */
const START_MS = 4000;
/** At rate 1. Far slower than any real voice, so that none is cut off. */
const MIN_WORDS_PER_MINUTE = 90;

export type Outcome = "said" | "blocked" | "failed";

/** Speaks, and reports back exactly once unless cancelled, even if the engine never does. */
export function speakWatched(
  synthesis: SpeechSynthesis,
  clock: Clock,
  speech: SpeechSynthesisUtterance,
  report: (outcome: Outcome) => void,
): Cancel {
  const began = clock.now();
  // Many voices go no faster than double, whatever they are asked.
  const timeout = START_MS + speakingTime([speech], MIN_WORDS_PER_MINUTE * Math.min(speech.rate, 2));
  let hasStarted = false;
  let wasBusy = false;
  let cancelPoll = clock.after(POLL_MS, poll);

  // This also keeps `speech` alive: Chrome loses the events of one that is collected.
  function stopWatching(): void {
    cancelPoll();
    speech.onstart = speech.onend = speech.onerror = null;
  }

  function cancel(): void {
    stopWatching();
    synthesis.cancel();
  }

  function finish(outcome: Outcome): void {
    stopWatching();
    report(outcome);
  }

  function poll(): void {
    const isBusy = synthesis.speaking || synthesis.pending;
    if (!isBusy && wasBusy) {
      finish("said");
    } else if (clock.now() - began >= (isBusy || hasStarted ? timeout : START_MS)) {
      cancel();
      report(hasStarted ? "said" : "failed");
    } else {
      wasBusy = isBusy;
      cancelPoll = clock.after(POLL_MS, poll);
    }
  }

  speech.onstart = () => {
    hasStarted = true;
    wasBusy ||= synthesis.speaking;
  };
  speech.onend = () => finish("said");
  speech.onerror = ({ error }) => {
    // Something else on the page has taken the engine, which is no fault of the voice's.
    if (error === "interrupted" || error === "canceled") finish("said");
    else finish(error === "not-allowed" ? "blocked" : "failed");
  };
  if (synthesis.paused) synthesis.resume();
  synthesis.speak(speech);
  return cancel;
}
