import { speakingTime } from "../../../../speech/index.ts";
import { watch } from "../../../core/state/open-scene.ts";
import { cueFilter } from "./cue-filter.ts";
import { type CommandDependencies, createCueCommands } from "./cue-navigation.ts";
import { createOutputSwitch, type OutputDependencies } from "./output-switch.ts";
import { wordingOf } from "./wording.ts";

/** Keeps the narration in step with the user's preferences, and gives the page its commands. */
export function createNarrationControls(dependencies: CommandDependencies & OutputDependencies) {
  const { store, announcer, queue, narrator, clock } = dependencies;
  const outputs = createOutputSwitch(dependencies);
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
    const { preferences, selected } = store.getState();
    narrator.setFilter(cueFilter(preferences, selected));
  }

  restyle();
  refilter();
  outputs.state.subscribe(restyle);
  watch(store, ["messages", "preferences"], restyle);
  watch(store, ["preferences"], refilter);
  watch(store, ["selected"], ({ preferences }) => preferences.verbosity === "selected" && refilter());
  store.subscribe(({ playback, overview }, before) => {
    // Silence would sound like a fault.
    const count = overview?.cues.length ?? 0;
    if (playback.playing && !before.playback.playing && count > 0 && narrator.cues.length === 0) {
      announcer.aside(({ text }) => [text("cuesTurnedOff", { count })]);
    }
  });

  return {
    ...createCueCommands(dependencies),
    outputs,

    /** Cuts the page's voice short. */
    stopVoice: () => queue.cutShort(),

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
}
