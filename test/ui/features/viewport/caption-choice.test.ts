import { expect, test } from "vitest";
import { chooseCaptions } from "../../../../src/ui/features/viewport/captions.tsx";

const cue = (text, start, more) => ({
  text,
  start,
  kind: "caption",
  instance: "default",
  priority: "standard",
  ...more,
});

function choose(cues, preferences) {
  const { shown, more } = chooseCaptions(cues, { mutedInstances: [], captionSize: "medium", ...preferences });
  return [...shown.map(({ text }) => text), more];
}

test("of hundreds, the important and the newest are shown, and the rest counted", () => {
  const cues = [
    cue("Fire!", 0, { priority: "high" }),
    ...Array.from({ length: 300 }, (_, i) => cue(`Fan ${i}`, i)),
  ];
  expect(choose(cues)).toEqual(["Fire!", "Fan 298", "Fan 299", 298]);
  expect(choose(cues, { captionSize: "huge" })).toEqual(["Fire!", "Fan 299", 299]);
});

test("the same words are shown once", () => {
  expect(choose([cue("It spins.", 0), cue("It spins.", 1)])).toEqual(["It spins.", 0]);
});

test("a muted instance is left out, but not a description whose purpose has its name", () => {
  const cues = [cue("It hums.", 0), cue("A fan.", 0, { kind: "description" })];
  expect(choose(cues, { mutedInstances: ["default"] })).toEqual(["A fan.", 0]);
});
