import { expect, test } from "vitest";
import { chooseVoice, voicesFor } from "../../../src/speech/voice/choose-voice.ts";

const voice = (id, lang) => ({ voiceURI: `com.apple.${id}`, lang, default: true, localService: true });

/** As Safari lists them: each claims to be the default. */
const SAFARI = [
  voice("speech.synthesis.voice.Albert", "en-US"),
  voice("speech.synthesis.voice.BadNews", "en-US"),
  voice("eloquence.en-CA.Grandma", "en-CA"),
  voice("eloquence.fr-FR.Eddy", "fr-FR"),
  voice("eloquence.fi-FI.Eddy", "fi-FI"),
  voice("voice.compact.en-US.Samantha", "en-US"),
  voice("speech.synthesis.voice.Alex", "en-US"),
  voice("voice.compact.fr-FR.Thomas", "fr-FR"),
];
const nameOf = ({ voiceURI }) => voiceURI.split(".").at(-1);

test.each([
  ["en", "Samantha"],
  ["en-US", "Samantha"],
  ["en-CA", "Samantha"],
  ["fr", "Thomas"],
  ["fi", "Eddy"],
])("in Safari, %s is spoken by %s", (lang, name) => {
  expect(nameOf(chooseVoice(lang, SAFARI, {}))).toBe(name);
});

test("a novelty voice is listed last, and speaks if the user chooses it", () => {
  expect(voicesFor("en", SAFARI).map(nameOf)).toEqual(["Samantha", "Alex", "Albert", "BadNews", "Grandma"]);
  expect(chooseVoice("en", SAFARI, { en: SAFARI[0].voiceURI })).toBe(SAFARI[0]);
});

test("a robotic voice that really is the system's default speaks", () => {
  const voices = SAFARI.map((each) => ({ ...each, default: each === SAFARI[3] }));
  expect(chooseVoice("fr", voices, {})).toBe(voices[3]);
});
