import {
  ManualClock,
  Narrator,
  Playback,
  SpeechQueue,
  toSeconds,
  toTimeCode,
} from "../../../../../src/speech/index.ts";
import { createAnnouncer } from "../../../../../src/ui/core/state/announcer.ts";
import { createViewerStore } from "../../../../../src/ui/core/state/open-scene.ts";
import { followPlayback } from "../../../../../src/ui/core/state/query.ts";
import { createNarrationControls } from "../../../../../src/ui/features/playback/narration/index.ts";
import { cue, timeline } from "../../../../speech/listening.ts";
import { fakeSynthesis } from "../../../../speech/voice/fake-synthesis.ts";

/** A cue of the prim with this name. */
export const from = (name, start, end, text, more = {}) =>
  cue(start, end, text, { path: `/${name}`, speaker: { text: name, lang: "en" }, ...more });

export const ofScene = (start, end, text, more = {}) =>
  from("Story", start, end, text, { ofScene: true, ...more });

/** The narration without a page, on a timeline of ten seconds. `voices: null` is a browser without Web Speech. */
export function narrating(cues, { lang = "en", voices = undefined, ...preferences } = {}) {
  const clock = new ManualClock();
  const queue = new SpeechQueue();
  const narrator = new Narrator(queue, clock);
  const playback = new Playback(narrator, clock);
  const store = createViewerStore(lang, playback.state);
  const announcer = createAnnouncer(store, queue);
  const prefer = (more) => store.setState({ preferences: { ...store.getState().preferences, ...more } });
  const synthesis = voices === null ? undefined : fakeSynthesis(clock, voices);
  const sound = { isLowered: false, setLowered: (isLowered) => Object.assign(sound, { isLowered }) };
  prefer(preferences);
  followPlayback(store, playback);
  const narration = createNarrationControls({
    store,
    announcer,
    queue,
    narrator,
    playback,
    clock,
    sound,
    synthesis,
  });
  const playhead = () => toSeconds(timeline, playback.state.time);
  const log = [];
  narration.outputs.setRegions({
    speak({ parts }, done) {
      log.push({ text: parts.map(({ text }) => text).join(" "), parts, at: clock.now() });
      clock.after(150, done);
    },
  });
  playback.open(timeline, cues);
  store.setState({ overview: { cues } });
  const heard = () => log.splice(0).map(({ text }) => text);
  return {
    ...{ clock, playback, store, announcer, narration, synthesis, sound, prefer, playhead, log, heard },
    seek: (seconds) => playback.seek(toTimeCode(timeline, seconds)),
    voiced: () => synthesis.said.splice(0).map(({ text }) => text),
    playThrough() {
      playback.play();
      clock.advance(90_000);
      return heard();
    },
  };
}
