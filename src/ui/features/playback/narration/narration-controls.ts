import { speakingTime } from "../../../../speech/index.ts";
import { slice } from "../../../core/state/state-owner.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { cueFilter } from "./cue-filter.ts";
import { createOutputSwitch } from "./output-switch.ts";
import { wordingOf } from "./wording.ts";

/** Keeps the narrator and its output in step with the user's preferences. */
export const narrationOf = slice((viewer: Viewer) => {
  const { store, announcer, speechQueue, narrator, clock } = viewer;
  const outputs = createOutputSwitch(viewer);
  const selection = () => viewer.scene?.state.selected ?? null;
  let stopTrying = () => {};

  function restyle(): void {
    const { messages, preferences } = store.getState();
    narrator.setStyle({
      wording: wordingOf(messages),
      pauses: preferences.pauseForDescriptions,
      wordsPerMinute: outputs.state.getState().isVoiceOn ? null : preferences.wordsPerMinute,
      voiceRate: preferences.voiceRate,
    });
  }

  function refilter(): void {
    narrator.setFilter(cueFilter(viewer.state.preferences, selection()));
  }

  restyle();
  refilter();
  viewer.watch(
    () => [viewer.state.messages, viewer.state.preferences, outputs.state.getState().isVoiceOn],
    restyle,
  );
  viewer.watch(
    () => [viewer.state.preferences, viewer.state.preferences.verbosity === "selected" && selection()],
    refilter,
  );
  viewer.watch(
    () => [viewer.state.playback.playing],
    ([playing]) => {
      // Silence would sound like a fault.
      const count = viewer.scene?.state.cues.length ?? 0;
      if (playing && count > 0 && narrator.cues.length === 0)
        announcer.aside(({ text }) => [text("cuesTurnedOff", { count })]);
    },
  );
  viewer.onDispose(() => outputs.setRegions(null));

  return {
    outputs,

    /** Cuts the page's voice short. */
    stopVoice: () => speechQueue.cutShort(),

    tryVoice(): void {
      outputs.retryVoice();
      if (outputs.state.getState().isVoiceOn) announcer.aside(({ text }) => [text("tryVoice")], "voice");
    },

    /** Says a sentence, and one word more when the estimate has it finished. */
    tryRate(): void {
      const { messages, preferences } = store.getState();
      const sentence = { text: messages.text("tryRate"), lang: messages.lang };
      announcer.aside(() => [sentence]);
      stopTrying();
      stopTrying = clock.after(speakingTime([sentence], preferences.wordsPerMinute), () =>
        announcer.aside(({ text }) => [text("tryRateEnd")]),
      );
    },
  };
});
