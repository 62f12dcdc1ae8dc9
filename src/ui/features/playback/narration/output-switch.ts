import { type SpeechOutput, VoiceOutput } from "../../../../speech/index.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { soundOf } from "../sound/scene-sound.ts";

/** Browsers list their voices some time after they are first asked. */
const VOICES_DUE_MS = 2000;

export interface OutputState {
  readonly voices: readonly SpeechSynthesisVoice[];
  /** Whether the page's voice is the output now, which takes more than the user's wish. */
  readonly isVoiceOn: boolean;
  /** Why the voice that the user wants can't be had. */
  readonly trouble: "voiceMissing" | "voiceFailed" | null;
}

/** Gives the queue one output: the page's voice while it is wanted and works, else the live regions. */
export function createOutputSwitch(viewer: Viewer) {
  const { store, announcer, speechQueue, clock } = viewer;
  const { synthesis } = viewer.options;
  const state = viewer.createStore<OutputState>({ voices: [], isVoiceOn: false, trouble: null });
  const isWanted = () => store.getState().preferences.output === "voice";
  let regions: SpeechOutput | null = null;
  let current: SpeechOutput | null = null;
  /** Browsers let a page speak only once the user has done something in it. */
  let hasActed = false;
  let stopWaiting = () => {};

  const voice =
    synthesis &&
    new VoiceOutput(synthesis, clock, {
      settings: () => ({ ...store.getState().preferences, lang: store.getState().messages.lang }),
      onSpeaking: soundOf(viewer).setLowered,
      onTrouble(trouble) {
        if (trouble === "failed") return report("voiceFailed");
        hasActed = false;
        route();
      },
    });

  function route(): void {
    const { voices, trouble } = state.getState();
    const isVoiceOn = regions !== null && isWanted() && hasActed && voices.length > 0 && !trouble;
    const output = (isVoiceOn && voice) || regions;
    if (output === current) return;
    current = output;
    state.setState({ isVoiceOn });
    speechQueue.setOutput(output);
  }

  function report(trouble: "voiceMissing" | "voiceFailed"): void {
    state.setState({ trouble });
    route();
    announcer.aside(({ text }) => [text(trouble)], "voice");
  }

  function readVoices(): void {
    const voices = synthesis?.getVoices() ?? [];
    const { trouble } = state.getState();
    state.setState({ voices, trouble: trouble === "voiceMissing" && voices.length > 0 ? null : trouble });
    route();
  }

  /** Not before it is needed: on Linux, asking for voices starts a speech server. */
  function listen(engine: SpeechSynthesis): void {
    // Safari before 16 has no such event.
    engine.addEventListener?.("voiceschanged", readVoices);
    readVoices();
    stopWaiting = clock.after(VOICES_DUE_MS, () => {
      readVoices();
      if (state.getState().voices.length === 0) report("voiceMissing");
    });
  }

  /** Tries for the voice afresh, if it is wanted. */
  function start(): void {
    stopWaiting();
    voice?.forgetFailures();
    state.setState({ trouble: null });
    if (!isWanted() || !regions) route();
    else if (synthesis) listen(synthesis);
    else report("voiceMissing");
  }

  viewer.watch(
    () => [viewer.state.preferences.output],
    () => {
      start();
      if (state.getState().isVoiceOn) announcer.aside(({ text }) => [text("voiceOn")], "voice");
    },
  );

  return {
    state,

    /** Nothing is said until the page has live regions, or after it has lost them. */
    setRegions(output: SpeechOutput | null): void {
      regions = output;
      if (!output) synthesis?.removeEventListener?.("voiceschanged", readVoices);
      start();
    },

    /** Call it during each click and key press. */
    noteUserAction(): void {
      if (hasActed) return;
      hasActed = true;
      if (isWanted()) voice?.unlock();
      route();
    },

    retryVoice(): void {
      if (state.getState().trouble) start();
    },
  };
}
