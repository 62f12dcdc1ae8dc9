import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { PNG } from "pngjs";

/** Runs in the page: notes each utterance as it enters a live region, as a screen reader would. */
function listen() {
  window.spoken = [];
  new MutationObserver((changes) => {
    for (const { target, addedNodes } of changes) {
      const text = [...addedNodes].map((node) => node.textContent).join("");
      if (text && target.hasAttribute?.("aria-live")) window.spoken.push(text);
    }
  }).observe(document, { childList: true, subtree: true });
}

function drive(page) {
  let checked = 0;
  const unchecked = () => page.evaluate((from) => window.spoken.slice(from), checked);
  const marks = (name) => page.evaluate((mark) => performance.getEntriesByName(mark).length, name);
  return {
    row: (name) => page.getByRole("treeitem", { name, exact: true }),
    button: (name) => page.getByRole("button", { name, exact: true }),
    details: page.getByRole("region", { name: "Details" }),
    slider: page.getByRole("slider", { name: "Timeline" }),
    canvas: page.locator("canvas"),
    marks,

    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },

    /** Reaches a control as a keyboard user must. */
    async tabTo(control, key = "Tab") {
      for (let presses = 0; presses < 30; presses++) {
        if (await control.evaluate((element) => element.matches(":focus"))) return;
        await page.keyboard.press(key);
      }
      throw new Error(`${key} never reached ${control}.`);
    },

    async pick(button, files) {
      const chooser = page.waitForEvent("filechooser");
      await page.getByRole("button", { name: button }).press("Enter");
      await (await chooser).setFiles(files);
    },

    /** Exactly this has been said since the last check, apart from the notices of a load that was slow. */
    async expectSpoken(...utterances) {
      let heard = [];
      const said = async () => {
        heard = await unchecked();
        return heard.filter(
          (text) =>
            !/^(Opening |Ouverture |Read \d|\d+ calques? lus?|Still loading|Le chargement continue)/.test(
              text,
            ),
        );
      };
      await expect.poll(said, { timeout: 60_000 }).toEqual(utterances);
      checked += heard.length;
    },

    async drawn(times = 1) {
      await expect.poll(() => marks("stagevoice:frame"), { timeout: 60_000 }).toBe(times);
    },

    /** The share of the picture whose colour passes the test. */
    async shareOf(isColour) {
      const { data } = PNG.sync.read(await page.locator("canvas").screenshot());
      let count = 0;
      for (let at = 0; at < data.length; at += 4) if (isColour(data[at], data[at + 1], data[at + 2])) count++;
      return count / (data.length / 4);
    },

    async expectAccessible() {
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    },
  };
}

export const test = base.extend({
  viewer: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.addInitScript(listen);
    await use(drive(page));
    expect(errors).toEqual([]);
  },
});

/** What follows the load announcement of a scene that no one described. */
export const OVERVIEW = expect.stringMatching(/^Generated: (The scene|Named) /);

export const isRed = (r, g, b) => r > 100 && r > 2 * g && r > 2 * b;
export const isGreen = (r, g, b) => g > 80 && g > 1.5 * r && g > 1.5 * b;
export const isBlue = (r, g, b) => b > 100 && b > 2 * r && b > 1.5 * g;
export const isHighlight = (r, g, b) => r > 180 && Math.abs(g / r - 0.8) < 0.06 && b < 50;

/** As in a browser that has none. Software WebGL is slow, so tests that don't look at the picture use this. */
export const withoutWebGl = (page) =>
  page.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
