import { vi } from "vitest";

const voice = (name, lang, more = {}) => ({
  name,
  lang,
  voiceURI: `urn:${name}`,
  localService: true,
  default: false,
  ...more,
});

export const VOICES = [
  voice("Cloud", "en-US", { localService: false }),
  voice("Ann", "en-GB"),
  voice("Luc", "fr_FR"),
];

/** An engine that takes a second over each utterance. `faults` can be changed at any time. */
export function fakeSynthesis(clock, installed = VOICES) {
  vi.stubGlobal(
    "SpeechSynthesisUtterance",
    class {
      lang = "";
      constructor(text) {
        this.text = text;
      }
    },
  );
  let voices = installed;
  let stop = null;
  const synthesis = Object.assign(new EventTarget(), {
    speaking: false,
    pending: false,
    said: [],
    cutOff: [],
    faults: { errorFor: (_speech) => null, omitsEnd: false, staysBusy: false, isDead: false },
    getVoices: () => voices,
    install(more) {
      voices = more;
      synthesis.dispatchEvent(new Event("voiceschanged"));
    },
    speak(speech) {
      const { errorFor, omitsEnd, staysBusy, isDead } = synthesis.faults;
      if (speech.text === "" || isDead) return;
      const error = errorFor(speech);
      if (error) return speech.onerror({ error });
      if (synthesis.speaking) throw new Error(`“${speech.text}” was given to a busy engine.`);
      synthesis.said.push(speech);
      synthesis.speaking = true;
      speech.onstart();
      const cancel = clock.after(1000, () => {
        stop = null;
        synthesis.speaking = staysBusy;
        if (!omitsEnd) speech.onend?.();
      });
      stop = () => {
        cancel();
        synthesis.cutOff.push(speech.text);
        speech.onerror?.({ error: "interrupted" });
      };
    },
    cancel() {
      synthesis.speaking = false;
      stop?.();
      stop = null;
    },
  });
  return synthesis;
}
