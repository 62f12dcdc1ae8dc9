import { act } from "@testing-library/react";
import { expect, test } from "vitest";
import { setLanguage } from "../../../../../src/ui/core/state/language-and-variant.ts";
import { KITCHEN, renderViewer } from "../../../render-viewer.tsx";

const UNTAGGED = 'def Cube "Ball" { string accessibility:default:label = "Ball" }';
const SCENES = {
  untagged: UNTAGGED,
  English: `(customLayerData = { string language = "en" })\n${UNTAGGED}`,
  bilingual: KITCHEN,
};
const INTERFACE_ONLY = "L’interface est maintenant en français. Les textes de la scène ne sont pas traduits.";

test.each([
  ["untagged", "fr", INTERFACE_ONLY],
  ["English", "fr", INTERFACE_ONLY],
  ["bilingual", "fr", "La scène est maintenant en français. Kitchen."],
  [
    "bilingual",
    "de",
    "The interface isn’t available in German, and the scene’s own words are not translated.",
  ],
])("in the %s scene, choosing %s says only what has changed", async (scene, lang, words) => {
  const { viewer, heard, wait } = await renderViewer(SCENES[scene]);
  await wait(5000);
  heard();
  await act(() => setLanguage(viewer, lang));
  await wait(2000);
  expect(heard()).toEqual([words]);
});
