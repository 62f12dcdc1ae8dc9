import { expect, test } from "vitest";
import { SpeechQueue } from "../../../src/speech/index.ts";
import { listen } from "../listening.ts";

const utterance = (kind, text, topic) => ({ kind, parts: [{ text, lang: "en" }], topic });

test("an idle queue delivers at once, and what follows waits its turn", () => {
  const { queue, clock, spoken, times } = listen(200);
  queue.say(utterance("cue", "The bell rings."));
  queue.say(utterance("status", "Paused."));
  queue.say(utterance("cue", "The bell rings."));
  clock.advance(1000);
  expect(spoken).toEqual(["The bell rings.", "Paused.", "The bell rings."]);
  expect(times).toEqual([0, 200, 400]);
});

test("a message replaces its waiting older self, and no other", () => {
  const { queue, clock, spoken } = listen();
  queue.say(utterance("status", "10%", "load"));
  queue.say(utterance("status", "50%", "load"));
  queue.say(utterance("status", "Zoomed in.", "camera"));
  queue.say(utterance("status", "90%", "load"));
  clock.advance(10);
  expect(spoken).toEqual(["10%", "Zoomed in.", "90%"]);
});

test("errors go first, in their own order", () => {
  const { queue, clock, spoken } = listen();
  for (const text of ["One.", "Two."]) queue.say(utterance("cue", text));
  queue.say(utterance("status", "50%", "load"));
  queue.say(utterance("error", "Not found.", "load"));
  queue.say(utterance("error", "No picture."));
  clock.advance(10);
  expect(spoken).toEqual(["One.", "Not found.", "No picture.", "Two."]);
});

test("blank words are not said", () => {
  const { queue, clock, spoken } = listen();
  queue.say(utterance("status", " "));
  queue.say({ kind: "status", parts: ["", "Kitchen."].map((text) => ({ text, lang: null })) });
  clock.advance(10);
  expect(spoken).toEqual(["Kitchen."]);
});

test("utterances wait for an output, and a replaced output no longer sets the pace", () => {
  const queue = new SpeechQueue();
  const calls = [];
  const output = (name) => ({ speak: ({ parts }, done) => calls.push({ name, text: parts[0].text, done }) });
  for (const text of ["One.", "Two.", "Three."]) queue.say(utterance("status", text));
  queue.setOutput(output("old"));
  queue.setOutput(output("new"));
  calls[0].done();
  expect(calls.map(({ name, text }) => `${name} ${text}`)).toEqual(["old One.", "new Two."]);
  calls[1].done();
  expect(calls[2]).toMatchObject({ name: "new", text: "Three." });
});
