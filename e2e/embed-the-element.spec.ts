import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, serveHostPage } from "./support/host-page.ts";
import { TOY } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

const SCENES = {
  ...TOY,
  "lamp.usda": `#usda 1.0
def Sphere "Lamp" {
  string accessibility:default:description = "A round lamp."
  string accessibility:default:label = "Lamp"
  string accessibility:default:label:lang:fr = "Lampe"
}`,
  "club.usda": `#usda 1.0
(startTimeCode = 0; endTimeCode = 960; timeCodesPerSecond = 24)
def SphereLight "Strobe" {
  float inputs:intensity.timeSamples = { ${Array.from({ length: 49 }, (_, i) => `${i * 2}: ${(i % 2) * 5000}`)} }
}`,
};

const HOSTILE_CSS = `
  html { font-size: 62.5%; }
  body { font: italic 40px/3 serif; color: red; letter-spacing: 5px; text-transform: uppercase; direction: rtl; }
  button, h2, div, [role="tree"] { display: none !important; }`;

/** Notes the viewers' events, which don't bubble, and the keys that reach the host. */
const NOTES = `<script>
  events = [];
  keys = [];
  for (const type of ["load", "error", "select", "cue"]) {
    document.addEventListener(type, ({ target, detail }) => detail && events.push([target.id, type, detail]), true);
  }
  for (const type of ["keydown", "keypress", "keyup"]) {
    document.addEventListener(type, ({ key }) => keys.push(type + " " + key));
  }
</script>`;

async function visit(page, body, { lang = "en", css = "" } = {}) {
  const script = `<script type="module" src="${ELEMENT_SCRIPT}"></script>`;
  const head = `<title>Host</title><style>${css}</style>${NOTES}${script}`;
  await serveHostPage(page, `<!doctype html><html lang="${lang}">${head}<main>${body}</main>`, SCENES);
  await page.goto("/");
}

const details = (page, id, type) =>
  page.evaluate(
    (wanted) => events.flatMap(([id, type, detail]) => (`${id} ${type}` === wanted ? [detail] : [])),
    `${id} ${type}`,
  );
const row = (host, name) => host.getByRole("treeitem", { name, exact: true });

test("two viewers keep to themselves in a hostile page", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(
    page,
    `<h1>Shop</h1><stage-voice id="a" src="toy.usda"></stage-voice>
    <stage-voice id="b" src="lamp.usda" lang="fr" layout="full"></stage-voice>`,
    { css: HOSTILE_CSS },
  );
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await expect(row(b, "Lampe")).toBeVisible();
  await expect(row(a, "Ball")).toBeVisible();
  await expect(a.locator(".stagevoice")).toHaveCSS("font-size", "16px");
  for (const [name, value] of Object.entries({
    "font-style": "normal",
    "text-transform": "none",
    "letter-spacing": "normal",
    direction: "ltr",
  }))
    await expect(row(a, "Ball")).toHaveCSS(name, value);
  const hostState = () => [
    document.title,
    location.search,
    document.documentElement.lang,
    document.activeElement.localName,
    scrollY,
    document.styleSheets.length + document.adoptedStyleSheets.length + document.fonts.size,
  ];
  expect(await page.evaluate(hostState)).toEqual(["Host", "", "en", "body", 0, 1]);
  await viewer.expectAccessible();

  await viewer.press("F2");
  await row(a, "Toy").focus();
  await viewer.press("ArrowDown", "F9");
  await expect(row(a, "Ball")).toBeFocused();
  await b.getByRole("searchbox").pressSequentially("la/");
  expect(await page.evaluate(() => keys)).toEqual(["keydown F2", "keyup F2", "keydown F9", "keyup F9"]);
  await expect.poll(() => details(page, "a", "select")).toEqual([{ path: "/Toy/Ball", label: "Ball" }]);
  expect(await details(page, "b", "select")).toEqual([]);
});

test("methods wait for the scene, and events tell what happens", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, `<stage-voice id="a"></stage-voice><script>a.src = "toy.usda"; a.time = 30;</script>`);
  await expect(viewer.slider).toHaveAttribute("aria-valuenow", "30");
  await page.evaluate(() => {
    a.src = "toy.usda?again";
    a.seek(0);
    a.select("/Toy/Ball");
    a.play();
  });
  const cues = async () => (await details(page, "a", "cue")).map(({ start, text }) => [start, text]);
  await expect.poll(cues).toEqual([
    [0.5, "It bounces."],
    [1.5, "It bounces."],
    [2.5, "It rests."],
  ]);
  expect((await details(page, "a", "load"))[1]).toEqual({
    label: "Toy",
    description: "A ball on a mat.",
    timeline: { start: 0, end: 72, timeCodesPerSecond: 24 },
    diagnostics: [],
  });
  await page.evaluate(() => a.select(null));
  await expect
    .poll(() => details(page, "a", "select"))
    .toEqual([
      { path: "/Toy/Ball", label: "Ball" },
      { path: null, label: null },
    ]);

  await page.evaluate(() => a.setAttribute("src", "missing.usda"));
  await expect.poll(() => details(page, "a", "error")).toMatchObject([{ code: "file-missing" }]);
  await page.evaluate(() => a.removeAttribute("src"));
  await expect(page.getByRole("tree")).toHaveCount(0);
  await expect.poll(() => page.workers()).toEqual([]);
});

test("the language is the attribute's, else the user's, else the page's", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, `<stage-voice id="a" src="lamp.usda"></stage-voice>`, { lang: "fr" });
  await expect(viewer.row("Lampe")).toBeVisible();
  await page.evaluate(() => document.documentElement.setAttribute("lang", "en"));
  await expect(viewer.row("Lamp")).toBeVisible();
  await page.evaluate(() => localStorage.setItem("stagevoice:preferences", '{"version":1,"lang":"en"}'));
  await page.reload();
  await expect(viewer.row("Lamp")).toBeVisible();
  await page.evaluate(() => a.setAttribute("lang", "fr"));
  await expect(viewer.row("Lampe")).toBeVisible();
});

test("a viewer survives a move, and leaves nothing behind when it is removed", async ({ page, viewer }) => {
  await visit(page, `<stage-voice id="a" src="toy.usda" prim="/Toy/Ball"></stage-voice>`, {
    css: "main { max-width: 400px; padding-bottom: 200vh }",
  });
  await viewer.drawn();
  await viewer.canvas.hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);

  await page.addScriptTag({ url: `${ELEMENT_SCRIPT}?twice`, type: "module" });
  const [worker] = page.workers();
  await page.evaluate(() => document.body.prepend(a));
  await expect(viewer.row("Ball")).toHaveAttribute("aria-selected", "true");
  expect(page.workers()).toEqual([worker]);

  const context = await viewer.canvas.evaluateHandle((canvas) => canvas.getContext("webgl2"));
  const element = await page.locator("#a").elementHandle();
  await element.evaluate((host) => host.remove());
  await expect.poll(() => page.workers()).toEqual([]);
  await expect.poll(() => context.evaluate((gl) => gl.isContextLost())).toBe(true);
  const session = await page.context().newCDPSession(page);
  for (const expression of ["window", "document"]) {
    const { result } = await session.send("Runtime.evaluate", { expression });
    const { listeners } = await session.send("DOMDebugger.getEventListeners", { objectId: result.objectId });
    const ours = listeners.filter(({ type }) => /storage|^key|beforeunload/.test(type));
    // The host's own.
    expect(ours.map(({ type }) => type)).toEqual(
      expression === "document" ? ["keydown", "keypress", "keyup"] : [],
    );
  }

  await element.evaluate((host) => document.body.append(host));
  await expect(viewer.row("Ball")).toHaveAttribute("aria-selected", "true");
});

test("each option takes effect when it changes", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, `<stage-voice id="a" src="toy.usda"></stage-voice>`);
  await expect(viewer.button("More")).toBeVisible();
  await expect(viewer.button("Edit")).toHaveCount(0);
  await page.evaluate(() => Object.assign(a, { time: 36, prim: "/Toy/Ball", layout: "full" }));
  await expect(viewer.button("More")).toHaveCount(0);
  await page.evaluate(() => Object.assign(a, { layout: "compact" }).select("/Nowhere"));
  await expect(page.locator("[aria-live]", { hasText: "/Nowhere" })).toHaveCount(1);
  expect(await details(page, "a", "cue")).toMatchObject([{ start: 1.5, text: "It bounces." }]);

  await page.evaluate(() => a.toggleAttribute("editable"));
  await expect(viewer.button("Edit")).toBeVisible();
  await expect(viewer.slider).toHaveAttribute("aria-valuenow", "36");
  await expect(viewer.row("Ball")).toHaveAttribute("aria-selected", "true");
  await expect.poll(() => page.workers().length).toBe(1);
  await expect(page.evaluate(() => a.seek("soon"))).rejects.toThrow("seek() takes a time code");
});

test("a scene that opens again after an error says so", async ({ page }) => {
  await withoutWebGl(page);
  await visit(page, `<stage-voice id="a" src="toy.usda"></stage-voice>`);
  const count = async (type) => (await details(page, "a", type)).length;
  const setLimits = (limits) =>
    page.locator("#a").evaluate((host, to) => host.setAttribute("limits", to), limits);
  await expect.poll(() => count("load")).toBe(1);
  await setLimits("prims=1");
  await expect.poll(() => count("error")).toBe(1);
  await setLimits("prims=100");
  await expect.poll(() => count("load")).toBe(2);
});

test("play() asks before a scene flashes, and pause() stops it", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(
    page,
    `<stage-voice id="a" src="club.usda"></stage-voice><script type="module">a.play();</script>`,
  );
  await expect(page.getByRole("heading", { name: "Flashing warning" })).toBeVisible();
  await expect(viewer.slider).toHaveAttribute("aria-valuenow", "0");
  await page.getByRole("button", { name: /anyway/ }).press("Enter");
  await expect(viewer.button("Pause")).toBeFocused();
  await page.evaluate(() => a.pause());
  await expect(viewer.button("Play")).toBeFocused();
});

test("a dialog gives the focus back, and its settings reach the other viewer", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(
    page,
    `<stage-voice id="a" src="toy.usda"></stage-voice><stage-voice id="b" src="toy.usda"></stage-voice>`,
  );
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  const button = (name) => b.getByRole("button", { name, exact: true });
  await button("More").press("Enter");
  await button("Settings").press("Enter");
  await page.getByRole("dialog").getByRole("radio", { name: "Dark" }).press("Space");
  await expect(a.locator(".stagevoice")).toHaveAttribute("data-theme", "dark");
  await viewer.press("Escape");
  await expect(page.locator("dialog")).toHaveCount(0);
  await expect(button("Settings")).toBeFocused();
  await viewer.press("Escape");
  await expect(button("More")).toBeFocused();
  expect(await page.evaluate(() => keys)).toEqual([]);
});

test("looking at another window doesn't end an edit", async ({ page, viewer }) => {
  await withoutWebGl(page);
  await visit(page, `<stage-voice src="toy.usda" prim="/Toy/Ball" editable></stage-voice>`);
  await viewer.button("Edit").press("Enter");
  const label = page.getByRole("textbox", { name: "Label", exact: true });
  await label.fill("Half");
  // A field whose window is left gets this event, and stays the active element.
  await label.dispatchEvent("focusout");
  await label.fill("Half a ball");
  await label.press("Enter");
  await expect(viewer.row("Half a ball")).toBeVisible();
  await page.getByRole("button", { name: /^Undo/ }).press("Enter");
  await expect(viewer.row("Ball")).toBeVisible();
});

for (const width of [640, 320]) {
  test(`each tool is accessible, and fits in ${width} pixels`, async ({ page, viewer }) => {
    await withoutWebGl(page);
    await page.setViewportSize({ width, height: 600 });
    await visit(page, `<h1>Shop</h1><stage-voice src="toy.usda" prim="/Toy/Ball"></stage-voice>`);
    const tools = page.getByRole("toolbar", { name: "Scene tools" }).getByRole("button");
    await expect(tools).toHaveText(["Details", "Transcript", "Search", "Explore", "Controls", "More"]);
    for (const tool of await tools.all()) {
      await tool.press("Enter");
      await expect(page.locator(".drawer :focus")).toBeInViewport();
      await viewer.expectAccessible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}
