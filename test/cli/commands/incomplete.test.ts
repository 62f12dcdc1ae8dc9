import { expect, test } from "vitest";
import { textPage } from "../../../src/cli/commands/publish/text-page.ts";
import { siteWording } from "../../../src/cli/commands/publish/wording.ts";
import { narrated } from "../../narration/narrated.ts";
import { commandLine } from "../command-line.ts";

const HALL = "(subLayers = [@room.usda@])";

test.each([
  ["describe", "The scene is incomplete, and no prims have loaded."],
  ["captions", "The scene is incomplete, and no cues have loaded."],
])("%s doesn't call a scene empty when its layer is missing", async (command, words) => {
  const { stdout, stderr } = await (await commandLine({ "hall.usda": HALL }))(command, "hall.usda");
  expect(stdout + stderr).toContain(words);
  expect(stdout + stderr).not.toContain("has no");
});

test("nor does a published text page", async () => {
  const { stage, narration } = await narrated(HALL);
  const page = await textPage(stage, narration, siteWording("en"));
  expect(page.match(/nothing for this section has loaded/g)).toHaveLength(2);
});
