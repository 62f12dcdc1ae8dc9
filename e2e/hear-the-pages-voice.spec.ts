import { expect } from "@playwright/test";
import { OVERVIEW, test } from "./support/viewer.ts";

const SCENE = `#usda 1.0
(
  endTimeCode = 12
  startTimeCode = 0
  customLayerData = { string language = "en" }
)
def "Garden" {
  def "Gate" {
    string accessibility:default:label = "Gate"
    string semantics:captions:default:lang:fr.timeSamples = { 0: "Elle grince.", 6: "Elle claque." }
  }
}`;

/** Runs in the page: an engine that goes on speaking until the test calls `finishSpeech`. */
function installEngine() {
  const voices = ["en-GB", "fr-FR"].map((lang) => ({
    lang,
    name: lang,
    voiceURI: lang,
    localService: true,
    default: false,
  }));
  let current = null;
  window.voiced = [];
  window.SpeechSynthesisUtterance = class {
    constructor(text) {
      this.text = text;
    }
  };
  window.finishSpeech = () => current.onend();
  const engine = Object.assign(new EventTarget(), {
    speaking: true,
    getVoices: () => voices,
    cancel() {},
    speak(speech) {
      if (!speech.text) return;
      current = speech;
      window.voiced.push(`${speech.voice.name} ${speech.text}`);
      speech.onstart();
    },
  });
  Object.defineProperty(window, "speechSynthesis", { value: engine });
}

test("choose the page's voice, and have playback wait for it", async ({ page, viewer }) => {
  const expectVoiced = (words) => expect.poll(() => page.evaluate(() => window.voiced.at(-1))).toBe(words);
  const finish = () => page.evaluate(() => window.finishSpeech());
  await page.addInitScript(installEngine);
  await page.route("**/garden.usda", (route) => route.fulfill({ body: SCENE }));
  await page.goto("?src=garden.usda");
  await viewer.expectSpoken("Scene loaded. Garden.", OVERVIEW);

  await viewer.button("Settings").press("Enter");
  await page.getByRole("checkbox", { name: "Pause for descriptions" }).press("Space");
  await page.getByRole("radio", { name: "The page’s own voice" }).press("Space");
  await expectVoiced("en-GB The page’s own voice is on.");
  await expect(page.getByRole("combobox", { name: "Voice for French" })).toBeVisible();
  await viewer.expectAccessible();

  // The choice lasts, but the browser wants an action before the page may speak.
  await page.reload();
  await expect.poll(() => page.evaluate(() => window.spoken.at(-1))).toEqual(OVERVIEW);
  await viewer.button("Play").press("Enter");
  await expectVoiced("en-GB Gate:");
  await finish();
  await expectVoiced("fr-FR Elle grince.");
  await page.waitForTimeout(700);
  await expectVoiced("fr-FR Elle grince.");
  await expect(viewer.button("Pause")).toBeFocused();
  await finish();
  await expectVoiced("fr-FR Elle claque.");
  await finish();
  await expect(viewer.button("Play")).toBeFocused();
  expect(await page.evaluate(() => window.spoken.at(-1))).toEqual(OVERVIEW);
});
