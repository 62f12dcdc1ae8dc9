import { ManualClock, toSeconds, toTimeCode } from "../../../../../src/speech/index.ts";
import { Viewer } from "../../../../../src/ui/core/state/viewer.ts";
import { narrationOf } from "../../../../../src/ui/features/playback/narration/narration-controls.ts";
import { cue, timeline } from "../../../../speech/listening.ts";
import { fakeSoundOutput } from "../../../../speech/sound/fake-output.ts";
import { fakeSynthesis } from "../../../../speech/voice/fake-synthesis.ts";

/** A cue of the prim with this name. */
export const from = (name, start, end, text, more = {}) =>
  cue(start, end, text, { path: `/${name}`, speaker: { text: name, lang: "en" }, ...more });

export const ofScene = (start, end, text, more = {}) =>
  from("Story", start, end, text, { ofScene: true, ...more });

/** The narration without a page, on a timeline of ten seconds. `voices: null` is a browser without Web Speech. */
export function narrating(cues, { lang = "en", voices = undefined, ...preferences } = {}) {
  const clock = new ManualClock();
  const synthesis = voices === null ? undefined : fakeSynthesis(clock, voices);
  const sound = { isLowered: false };
  const soundOutput = {
    ...fakeSoundOutput(),
    setVolume: (volume) => Object.assign(sound, { isLowered: volume < 1 }),
  };
  const viewer = new Viewer({ lang, clock, synthesis, soundOutput }, []);
  const { store, playback, announcer } = viewer;
  const prefer = (more) => store.setState({ preferences: { ...store.getState().preferences, ...more } });
  prefer(preferences);
  const narration = narrationOf(viewer);
  const playhead = () => toSeconds(timeline, playback.state.time);
  const log = [];
  narration.outputs.setRegions({
    speak({ parts }, done) {
      log.push({ text: parts.map(({ text }) => text).join(" "), parts, at: clock.now() });
      clock.after(150, done);
    },
  });
  const worker = { queries: { setUnits: async () => {}, details: async () => null } };
  const tree = { revealed: null, first: null };
  const scene = viewer.openScene(worker, { overview: { timeline, cues, diagnostics: [] }, tree });
  const heard = () => log.splice(0).map(({ text }) => text);
  return {
    ...{
      clock,
      playback,
      store,
      scene,
      announcer,
      narration,
      synthesis,
      sound,
      prefer,
      playhead,
      log,
      heard,
    },
    seek: (seconds) => playback.seek(toTimeCode(timeline, seconds)),
    voiced: () => synthesis.said.splice(0).map(({ text }) => text),
    playThrough() {
      playback.play();
      clock.advance(90_000);
      return heard();
    },
  };
}
