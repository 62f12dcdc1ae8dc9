import { expect, test } from "vitest";
import { narrate } from "../../src/narration/index.ts";
import { openStage } from "../../src/usd/index.ts";
import { memoryReader } from "../usd/memory-stage.ts";
import { narrated, primWith } from "./narrated.ts";

async function sceneOf(text) {
  const reader = memoryReader({ "scenes/old_mill.usda": `#usda 1.0\n${text}` });
  return narrate(await openStage("scenes/old_mill.usda", { reader }), "en").scene;
}

test.each([
  ['(defaultPrim = "Wheel")\ndef "Pond" {}\ndef "Wheel" {}', "Wheel"],
  ['def "Pond" {}\nclass "Template" {}\nover "Ghost" {}', "Pond"],
  ['(defaultPrim = "Absent")\ndef "Pond" {}', "Pond"],
  ['(defaultPrim = "Off")\ndef "Off" (active = false) {}\ndef "Pond" {}', "Pond"],
  ['def "Pond" {}\ndef "Wheel" {}', "Old mill"],
  ["", "Old mill"],
  ['def "World" {}', "Old mill"],
  ['def "ROOT" {}', "Old mill"],
  ['def "Scene_01" {}', "Old mill"],
  ['def "WorldMap" {}', "World map"],
  ['def "root" (displayName = "Mill") {}', "Mill"],
  ['def "root" {\nstring accessibility:default:label = "World"\n}', "World"],
])("the scene %j is called %s", async (text, label) => {
  expect((await sceneOf(text)).label.text).toBe(label);
});

test("a generic prim still gives its description", async () => {
  const scene = await sceneOf('def "World" {\nstring accessibility:default:description = "It turns."\n}');
  expect(scene).toMatchObject({ label: { text: "Old mill" }, description: { text: "It turns." } });
});

test("the scene's words follow time, but the page's opening ones give nothing away", async () => {
  const text = primWith(
    [
      'string accessibility:default:label.timeSamples = { 5: "Fire", 10: "Ashes" }',
      'string accessibility:default:description.timeSamples = { 5: "It burns." }',
    ],
    "startTimeCode = 0",
  );
  const { narration } = await narrated(text);
  expect(narration.scene.description.text).toBe("It burns.");
  expect(narration.sceneAt(10).label.text).toBe("Ashes");
  const page = (await narrated(text, { spoilers: false })).narration;
  expect(page.scene).toMatchObject({ label: { text: "A" }, description: null });
});
