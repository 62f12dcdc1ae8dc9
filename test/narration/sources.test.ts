import { expect, test } from "vitest";
import { narrated, primWithClip } from "./narrated.ts";

test("a caption that only a value clip has makes cues", async () => {
  const { narration } = await narrated(primWithClip("clip.usda", "/Clip"), {
    files: {
      "clip.usda": `def "Clip" {
        string semantics:captions:default.timeSamples = { 0: "It boils.", 24: "It whistles.", 48: "" }
      }`,
    },
  });
  expect(narration.cues).toMatchObject([
    { text: "It boils.", start: 0, end: 1 },
    { text: "It whistles.", start: 1, end: 2 },
  ]);
});
