import { expect, test } from "vitest";
import { ManualClock, VoiceOutput } from "../../../src/speech/index.ts";
import { fakeSynthesis } from "./fake-synthesis.ts";

/** Two viewers of one page, of which the first is speaking and the second wants to. */
function sharing() {
  const clock = new ManualClock();
  const synthesis = fakeSynthesis(clock);
  const [first, second] = ["One.", "Two."].map((text) => {
    const output = new VoiceOutput(synthesis, clock, {
      settings: () => ({ lang: "en", voiceRate: 1, voices: {} }),
      onSpeaking() {},
      onTrouble() {},
    });
    output.speak({ kind: "status", parts: [{ text, lang: "en" }] }, () => {});
    return output;
  });
  function outcome() {
    clock.advance(5000);
    return { said: synthesis.said.map(({ text }) => text), cutOff: synthesis.cutOff };
  }
  return { first, second, outcome };
}

test("viewers that share an engine take turns", () => {
  expect(sharing().outcome()).toEqual({ said: ["One.", "Two."], cutOff: [] });
});

test("one that stops while it waits doesn't silence the other", () => {
  const { second, outcome } = sharing();
  second.stop();
  expect(outcome()).toEqual({ said: ["One."], cutOff: [] });
});

test("one that stops while it speaks gives the other its turn", () => {
  const { first, outcome } = sharing();
  first.stop();
  expect(outcome()).toEqual({ said: ["One.", "Two."], cutOff: ["One."] });
});
