import { expect } from "@playwright/test";
import { asFile, TOY, visit } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

/** With a missing layer, so that the problems panel is there too. */
const SCENE = { "toy.usda": TOY["toy.usda"] };

/** The overrides of WCAG's text spacing criterion. */
const SPACING = `* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }
  p { margin-bottom: 2em !important }`;

const DISPLAYS = {
  "a light desktop": { use: { viewport: { width: 1280, height: 720 } }, lang: "en" },
  "a dark phone, in French": {
    use: { viewport: { width: 320, height: 640 }, colorScheme: "dark", hasTouch: true },
    lang: "fr",
  },
  "forced colours at 400% zoom, with spaced text": {
    use: { viewport: { width: 320, height: 256 }, contextOptions: { forcedColors: "active" } },
    lang: "en",
    style: SPACING,
  },
};

/** Runs in the page: what scrolls sideways, and each control that is too small to hit. */
function layoutFaults(least) {
  const named = (element) => element.outerHTML.slice(0, 120);
  const wide = [...document.querySelectorAll("html, body *")].filter(
    (element) =>
      element.scrollWidth > element.clientWidth &&
      (element.matches("html") || /auto|scroll/.test(getComputedStyle(element).overflowX)),
  );
  const small = [
    ...document.querySelectorAll("button, select, input, [role=treeitem], [role=option]"),
  ].filter((control) => {
    const { width, height } = (control.closest("label") ?? control).getBoundingClientRect();
    return control.checkVisibility() && Math.min(width, height) < least - 0.5;
  });
  return { wide: wide.map(named), small: small.map(named) };
}

/** Runs in the page: adds a user's own style, which the page's policy would refuse as a tag. */
function adoptStyle(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  document.adoptedStyleSheets.push(sheet);
}

/** Runs in the page: the focused element, if none of it can be seen. */
function hiddenFocus() {
  const focused = document.activeElement;
  const { left, right, top, bottom } = focused.getBoundingClientRect();
  const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
  const uppermost = document.elementFromPoint((left + right) / 2, y);
  return focused === document.body || focused.contains(uppermost) ? null : focused.outerHTML.slice(0, 120);
}

for (const [display, { use, lang, style }] of Object.entries(DISPLAYS)) {
  test.describe(() => {
    test.use(use);
    test(`every panel and dialog works on ${display}`, async ({ page, viewer }) => {
      async function check() {
        await viewer.expectAccessible();
        expect(await page.evaluate(layoutFaults, use.hasTouch ? 44 : 24)).toEqual({ wide: [], small: [] });
      }
      async function checkDialog() {
        await expect(page.getByRole("dialog")).toBeVisible();
        await check();
        await viewer.press("Escape");
      }
      async function arrive(files, query) {
        await visit(page, files, `&lang=${lang}${query}`);
        if (style) await page.evaluate(adoptStyle, style);
      }

      await withoutWebGl(page);
      await arrive(SCENE, "&prim=/Toy/Ball&t=12");
      await page.locator(".transcript [aria-expanded=false]").click();
      await expect(page.locator(".problems")).toBeVisible();
      await check();

      await page.locator(".skip-links a").first().focus();
      do {
        expect(await page.evaluate(hiddenFocus)).toBeNull();
        await viewer.press("Tab");
      } while (await page.locator(".problems:not(:focus)").count());

      const openers = await page.locator("header [aria-haspopup=dialog]").all();
      expect(openers).toHaveLength(2);
      for (const opener of openers) {
        await opener.click();
        await checkDialog();
      }
      const rivals = ["one.usda", "another_scene_with_a_very_long_name_indeed.usda"];
      await page
        .locator("header [type=file][multiple]")
        .setInputFiles(rivals.map((name) => asFile(name, "#usda 1.0")));
      await checkDialog();

      await arrive({ "broken.usda": '#usda 1.0\ndef "A" {' }, "");
      await expect(page.locator(".failure")).toBeVisible();
      await check();

      // A request that is never answered holds the loading state still.
      await page.context().route("**/lighthouse.usda", () => {});
      await page.locator(".actions button").last().press("Enter");
      await expect(page.getByRole("heading", { level: 1 })).toBeFocused();
      await check();
    });
  });
}
