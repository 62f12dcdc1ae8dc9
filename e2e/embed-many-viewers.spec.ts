import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { letFramesPass } from "./support/draw-calls.ts";
import { ELEMENT_SCRIPT, serveHostPage } from "./support/host-page.ts";
import { isBlue, isGreen, isRed, test, withoutWebGl } from "./support/viewer.ts";

const COLOURS = [
  { name: "Red", rgb: "(0.9, 0, 0)", matches: isRed },
  { name: "Green", rgb: "(0, 0.9, 0)", matches: isGreen },
  { name: "Blue", rgb: "(0, 0, 0.9)", matches: isBlue },
];

const ball = ({ name, rgb }) => `#usda 1.0
(startTimeCode = 0; endTimeCode = 14400; timeCodesPerSecond = 24)
def Sphere "${name}" {
  string accessibility:default:description = "A ball."
  string semantics:captions:default.timeSamples = { 0: "${name} rolls.", 7200: "${name} rests." }
  color3f[] primvars:displayColor = [${rgb}]
}`;

const SCENES = {
  ...Object.fromEntries(COLOURS.map((colour) => [`${colour.name}.usda`, ball(colour)])),
  "partial.usda": `#usda 1.0
def "Shelf" (references = @https://elsewhere.example/shelf.usda@) {
  string accessibility:default:description = "A shelf."
}`,
};

/** Notes the viewers' events, and what enters their live regions. */
const NOTES = `<script>
  events = [];
  said = [];
  for (const type of ["load", "error", "select", "cue"])
    document.addEventListener(type, ({ target, detail }) => detail && events.push(target.id + " " + type), true);
  const attachShadow = Element.prototype.attachShadow;
  Element.prototype.attachShadow = function (options) {
    const shadow = attachShadow.call(this, options);
    new MutationObserver((changes) => {
      for (const { target, addedNodes } of changes) {
        const text = [...addedNodes].map((node) => node.textContent).join("");
        if (text && target.hasAttribute?.("aria-live")) said.push(this.id + ": " + text);
      }
    }).observe(shadow, { childList: true, subtree: true });
    return shadow;
  };
</script>`;

async function visit(page, sources, extra = "") {
  const viewers = sources.map((src, i) => `<stage-voice id="v${i}" src="${src}"></stage-voice>`).join("");
  const head = `<title>Host</title>${NOTES}<script type="module" src="${ELEMENT_SCRIPT}"></script>`;
  await serveHostPage(page, `<!doctype html><html lang="en">${head}${extra}<main>${viewers}</main>`, SCENES);
  await page.goto("/");
}

const colourAt = (i) => COLOURS[i % COLOURS.length];
const balls = (count) => Array.from({ length: count }, (_, i) => `${colourAt(i).name}.usda`);
const said = (page) => page.evaluate(() => said);
const countOf = (page, type) =>
  page.evaluate((end) => events.filter((event) => event.endsWith(end)).length, type);
const button = (page, i, name) => page.locator(`#v${i}`).getByRole("button", { name, exact: true });

/** The colours that fill a good part of a viewer's picture. */
async function coloursIn(page, i) {
  const { data } = PNG.sync.read(await page.locator(`#v${i} canvas`).screenshot());
  return COLOURS.filter(({ matches }) => {
    let count = 0;
    for (let at = 0; at < data.length; at += 4) if (matches(data[at], data[at + 1], data[at + 2])) count++;
    return count > data.length / 4 / 20;
  }).map(({ name }) => name);
}

const expectOwnColour = (page, i) => expect.poll(() => coloursIn(page, i)).toEqual([colourAt(i).name]);

test("twenty viewers all draw, say nothing, and leave the host its WebGL context", async ({
  page,
  viewer,
}) => {
  test.slow();
  await page.setViewportSize({ width: 1600, height: 1000 });
  await visit(
    page,
    balls(20),
    `<style>main { display: grid; grid-template-columns: repeat(10, 1fr); zoom: 0.45; margin-bottom: 200vh }
    #v3 { width: 80% }</style>
    <script>hostContext = document.createElement("canvas").getContext("webgl2");</script>`,
  );
  await expect.poll(() => viewer.marks("stagevoice:frame"), { timeout: 240_000 }).toBe(20);
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await letFramesPass(page, 2);
  await page.evaluate(() => scrollTo(0, 0));
  for (let i = 0; i < 20; i++) await expectOwnColour(page, i);
  expect(await page.evaluate(() => hostContext.isContextLost())).toBe(false);
  expect(await countOf(page, "load")).toBe(20);
  expect(await said(page)).toEqual([]);
});

test("a picture goes on drawing when other viewers are removed", async ({ page, viewer }) => {
  await page.setViewportSize({ width: 400, height: 600 });
  await visit(page, balls(3));
  await viewer.drawn(3);
  await page.evaluate(() => {
    v0.remove();
    v1.remove();
    v2.src = "Red.usda";
  });
  await viewer.drawn(4);
  await expect.poll(() => coloursIn(page, 2)).toEqual(["Red"]);
});

test("a viewer says what the visitor missed when they go to it, once", async ({ page }) => {
  await withoutWebGl(page);
  await visit(page, ["Red.usda", "missing.usda", "partial.usda"]);
  await expect.poll(() => countOf(page, "load")).toBe(2);
  await expect.poll(() => countOf(page, "error")).toBe(1);
  expect(await said(page)).toEqual([]);

  await button(page, 0, "Play").focus();
  const heard = ["v0: Scene loaded. Red. A ball."];
  await expect.poll(() => said(page)).toEqual(heard);
  await page.locator("#v1").getByRole("heading").click();
  heard.push(expect.stringMatching(/^v1: .*missing\.usda/));
  await expect.poll(() => said(page)).toEqual(heard);
  await button(page, 0, "Play").focus();
  await button(page, 2, "Details").focus();
  heard.push(expect.stringMatching(/^v2: The scene is incomplete\..*elsewhere.* Shelf\. A shelf\./));
  await expect.poll(() => said(page)).toEqual(heard);
});

test("Tab reaches a viewer whose file is missing, which says why it is empty", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, ["missing.usda", "Red.usda"]);
  await expect.poll(() => countOf(page, "error")).toBe(1);
  await viewer.press("Tab");
  const heading = page.locator("#v0").getByRole("heading");
  await expect(heading).toBeFocused();
  await expect(heading).toHaveAccessibleDescription(/missing\.usda/);
  await expect.poll(() => said(page)).toEqual([expect.stringMatching(/^v0: .*missing\.usda/)]);
});

test("only the viewers that the visitor plays are narrated", async ({ page }) => {
  await withoutWebGl(page);
  await visit(
    page,
    balls(3),
    `<button onclick="v2.seek(7200)">Skip ahead</button><script type="module">v1.play();</script>`,
  );
  await expect.poll(() => countOf(page, "v1 cue")).toBe(1);
  await button(page, 0, "Play").focus();
  const heard = ["v0: Scene loaded. Red. A ball."];
  await expect.poll(() => said(page)).toEqual(heard);
  await page.keyboard.press("Enter");
  heard.push("v0: Red rolls.");
  await expect.poll(() => said(page)).toEqual(heard);

  await page.getByRole("button", { name: "Skip ahead" }).click();
  heard.push("v2: Blue rests.");
  await expect.poll(() => said(page)).toEqual(heard);

  await button(page, 2, "Play").focus();
  heard.push("v2: Scene loaded. Blue. A ball.");
  await expect.poll(() => said(page)).toEqual(heard);
  await page.evaluate(() => {
    v1.seek(7200);
    v0.seek(7200);
  });
  heard.push("v0: Red rests.");
  await expect.poll(() => said(page)).toEqual(heard);
  expect(await countOf(page, "v1 cue")).toBe(2);
});
