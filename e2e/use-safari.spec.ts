// Chromium, made to behave as WebKit's source says that Safari does.
import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, serveHostPage } from "./support/host-page.ts";
import { toneWav } from "./support/tone.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const scene = (end, rate = 24) => `#usda 1.0
(startTimeCode = 0; endTimeCode = ${end}; timeCodesPerSecond = ${rate})
def Cube "Box" {
  string accessibility:default:description.timeSamples = { 0: "It rests.", 1: "It hums." }
}
def SpatialAudio "Bell" { uniform asset filePath = @bell.wav@ }`;

async function open(page, viewer, text, query = "") {
  await withoutWebGl(page);
  await page.context().route("**/box.usda", (route) => route.fulfill({ body: text }));
  await page.context().route("**/bell.wav", (route) => route.fulfill({ body: Buffer.from(toneWav()) }));
  await page.goto(`/?src=box.usda${query}`);
  await expect(viewer.row("Box")).toBeVisible();
}

/** WebKit's `alterRangeValue`: by the step if there is one, where "any" is 0, else by 5% and at least 1. */
const voiceOverIncrement = (slider) =>
  slider.evaluate((input) => {
    const step = input.step ? Number(input.step) || 0 : Math.max(1, (input.max - input.min) / 20);
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
    set.call(input, input.valueAsNumber + step);
    input.dispatchEvent(new Event("input", { bubbles: true }));
  });

for (const [end, first] of [
  [240, 12],
  [100.5, 5],
  [2, 0.0625],
]) {
  test(`VoiceOver on a Mac steps to the end of ${end} time codes`, async ({ page, viewer }) => {
    await open(page, viewer, scene(end));
    await voiceOverIncrement(viewer.slider);
    await expect(viewer.slider).toHaveAttribute("aria-valuenow", String(first));
    for (let steps = 0; steps < 40; steps++) await voiceOverIncrement(viewer.slider);
    await expect(viewer.slider).toHaveAttribute("aria-valuenow", String(end));
  });
}

test("a scene's sound is heard with the silent switch on, and other apps' audio returns after", async ({
  page,
  viewer,
}) => {
  await page.addInitScript(() => {
    navigator.audioSession = { type: "auto" };
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...times) {
      window.soundedAs = navigator.audioSession.type;
      return start.apply(this, times);
    };
  });
  const type = () => page.evaluate(() => navigator.audioSession.type);
  await open(page, viewer, scene(6000));
  expect(await type()).toBe("auto");
  await page.getByRole("button", { name: "Loop" }).press("Enter");
  await viewer.button("Play").press("Enter");
  await expect.poll(() => page.evaluate(() => window.soundedAs)).toBe("playback");
  await viewer.button("Pause").press("Enter");
  await expect.poll(type).toBe("auto");
});

/** Gives the keys that the viewer acted on, of those that Safari sends as an input method ends. */
const endComposition = (field) =>
  field.evaluate((element) =>
    ["Enter", "Escape", "ArrowDown"].filter((key) => {
      const init = { key, code: key, keyCode: 229, bubbles: true, cancelable: true, composed: true };
      const isLeftAlone = element.dispatchEvent(new KeyboardEvent("keydown", init));
      element.dispatchEvent(new KeyboardEvent("keyup", init));
      return !isLeftAlone;
    }),
  );

test("an input method's keys do nothing in any field, and don't reach the host", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await serveHostPage(
    page,
    `<!doctype html><script type="module" src="${ELEMENT_SCRIPT}"></script>
    <script>leaked = []; onkeydown = onkeyup = (event) => event.keyCode === 229 && leaked.push(event.key) || undefined</script>
    <stage-voice src="box.usda" layout="full" editable></stage-voice>`,
    { "box.usda": scene(240), "bell.wav": Buffer.from(toneWav()) },
  );
  await page.goto("/");
  async function expectFieldsLeftAlone() {
    for (const field of await page.getByRole("textbox").or(page.getByRole("searchbox")).all()) {
      await field.focus();
      expect(await endComposition(field)).toEqual([]);
      await expect(field).toBeFocused();
    }
  }
  await viewer.row("Box").press("F2");
  await expect(page.getByRole("textbox", { name: "Label", exact: true })).toBeVisible();
  await expectFieldsLeftAlone();
  await page.getByRole("tab", { name: "Cues" }).click();
  await page.getByRole("button", { name: "It hums.", exact: true }).click();
  await expect(page.locator(".cue-form textarea:focus")).toHaveValue("It hums.");
  await expectFieldsLeftAlone();
  expect(await page.evaluate(() => window.leaked)).toEqual([]);
});
