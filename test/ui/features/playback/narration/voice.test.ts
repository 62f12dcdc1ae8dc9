import { expect, test } from "vitest";
import { phrasesOf } from "../../../../../src/speech/voice/phrases.ts";
import { repeatCue } from "../../../../../src/ui/features/playback/narration/cue-navigation.ts";
import { VOICES } from "../../../../speech/voice/fake-synthesis.ts";
import { from, narrating, ofScene } from "./narrating.ts";

const story = [ofScene(0, 0.5, "One."), ofScene(0.5, 5, "Two.")];
const MISSING = "This browser has no voice, so your screen reader will go on speaking.";

/** As after a reload, once the user has pressed a key. */
function withVoice(cues = story, options = {}) {
  const rig = narrating(cues, { output: "voice", ...options });
  rig.narration.outputs.noteUserAction();
  return rig;
}

test("each part has its language's voice, at the user's rate, and the live regions get nothing", () => {
  const { playThrough, synthesis, prefer } = withVoice([from("Boat", 0, 1, "Il vire.", { lang: "fr-CA" })], {
    voiceRate: 1.5,
  });
  const settings = () => synthesis.said.splice(0).map(({ text, voice, rate }) => [text, voice.name, rate]);
  expect(playThrough()).toEqual([]);
  expect(settings()).toEqual([
    ["Boat:", "Ann", 1.5],
    ["Il vire.", "Luc", 1.5],
  ]);
  prefer({ voices: { en: "urn:Cloud" } });
  playThrough();
  expect(settings()[0]).toEqual(["Boat:", "Cloud", 1.5]);
});

test("playback waits for the voice's real end, and the scene's sound is lowered meanwhile", () => {
  const { playback, clock, voiced, sound } = withVoice(story, {
    pauseForDescriptions: true,
    wordsPerMinute: 30,
  });
  playback.play();
  clock.advance(990);
  expect([voiced(), playback.state.held, sound.isLowered]).toEqual([["One."], true, true]);
  clock.advance(100);
  expect([voiced(), playback.state.held, sound.isLowered]).toEqual([["Two."], false, true]);
  clock.advance(1500);
  expect(sound.isLowered).toBe(false);
});

test("a seek, a repeat and Play cut off what they make stale", () => {
  const { playback, announcer, scene, seek, synthesis, voiced } = withVoice();
  announcer.status("loading", () => ["Loaded."]);
  playback.play();
  repeatCue(scene);
  seek(7);
  expect(voiced()).toEqual(["Loaded.", "One.", "One."]);
  expect(synthesis.cutOff).toEqual(["Loaded.", "One.", "One."]);
});

test("going back to the screen reader silences the voice, and loses nothing", () => {
  const { playback, prefer, synthesis, playThrough } = withVoice();
  playback.play();
  prefer({ output: "screenReader" });
  expect(synthesis.cutOff).toEqual(["One."]);
  expect(playThrough()).toEqual(["One.", "Two."]);
});

test.each([{ omitsEnd: true }, { omitsEnd: true, staysBusy: true }])(
  "an engine with %j doesn't hold things up",
  (faults) => {
    const { synthesis, playThrough, voiced, playback } = withVoice(story, { pauseForDescriptions: true });
    Object.assign(synthesis.faults, faults);
    expect([playThrough(), voiced(), synthesis.cutOff]).toEqual([[], ["One.", "Two."], []]);
    expect(playback.state.playing).toBe(false);
  },
);

test("a voice that fails gives way to another", () => {
  const { synthesis, playThrough } = withVoice(story, { voices: [VOICES[1], VOICES[0]] });
  synthesis.faults.errorFor = ({ voice }) => voice.name === "Ann" && "synthesis-failed";
  expect(playThrough()).toEqual([]);
  expect(synthesis.said.map(({ text, voice }) => `${voice.name} ${text}`)).toEqual([
    "Cloud One.",
    "Cloud Two.",
  ]);
});

test.each([{ isDead: true }, { errorFor: () => "audio-hardware" }])(
  "an engine that can't speak hands back to the live regions",
  (faults) => {
    const { synthesis, playThrough, sound } = withVoice(story.slice(0, 1));
    Object.assign(synthesis.faults, faults);
    expect(playThrough()).toEqual([
      "One.",
      "The page’s voice isn’t working, so your screen reader will speak instead.",
    ]);
    expect(sound.isLowered).toBe(false);
  },
);

test("after a reload the live regions speak until the browser allows the voice", () => {
  const { narration, synthesis, playThrough, voiced } = narrating(story, { output: "voice" });
  expect([playThrough(), voiced()]).toEqual([["One.", "Two."], []]);
  synthesis.faults.errorFor = () => "not-allowed";
  narration.outputs.noteUserAction();
  expect([playThrough(), voiced()]).toEqual([["One.", "Two."], []]);
  synthesis.faults.errorFor = () => null;
  narration.outputs.noteUserAction();
  expect([playThrough(), voiced()]).toEqual([[], ["One.", "Two."]]);
});

test.each([[null], [[]]])("with voices %j, it says so and keeps the live regions", (voices) => {
  const { clock, playThrough } = withVoice(story, { voices });
  clock.advance(2000);
  expect(playThrough()).toEqual([MISSING, "One.", "Two."]);
});

test.each([
  [500, []],
  [5000, [MISSING]],
])("voices that arrive after %d ms are used", (delay, notices) => {
  const { clock, synthesis, playThrough, voiced } = withVoice(story, { voices: [] });
  clock.advance(delay);
  synthesis.install(VOICES);
  expect([playThrough(), voiced()]).toEqual([notices, ["One.", "Two."]]);
});

test("long words are given to the engine in sentences", () => {
  const sentence = `${"The boat sails on ".repeat(6)}home.`;
  const phrases = phrasesOf([{ text: `${sentence} ${sentence}`, lang: null }], "en");
  expect(phrases).toEqual([sentence, sentence].map((text) => ({ text, lang: "en" })));
});
