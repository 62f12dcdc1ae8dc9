import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { asFile, usdz, visit } from "./support/scenes.ts";
import { LAMPS, SHOOT } from "./support/staged-scenes.ts";
import { isBlue, isGreen, isHighlight, test } from "./support/viewer.ts";

test.use({ viewport: { width: 1000, height: 640 } });

function pixel({ data, width }, x, y) {
  const at = (Math.floor(y) * width + Math.floor(x)) * 4;
  return [...data.subarray(at, at + 4)];
}

function nameOf([r, g, b, alpha]) {
  if (alpha === 0) return "clear";
  if (Math.max(r, g, b) < 10) return "black";
  const [name] = Object.entries({ red: r, green: g, blue: b }).find(
    ([, value]) => value > 1.4 * [r, g, b].sort((x, y) => x - y)[1],
  ) ?? ["grey"];
  return name;
}

/** The colours on the canvas at places in the author's view, from -1 to 1 across it, with Y up. */
async function seenAt(viewer, aspect, places) {
  const image = PNG.sync.read(await viewer.canvas.screenshot());
  const half = Math.min(image.height, image.width / aspect) / 2;
  return places.map(([x, y]) =>
    nameOf(pixel(image, image.width / 2 + x * half * aspect, image.height / 2 - y * half)),
  );
}

async function save(page, viewer, ...choices) {
  await viewer.button("Save image").click();
  for (const name of choices) await page.getByRole("radio", { name }).check();
  const download = page.waitForEvent("download");
  await viewer.button("Save").click();
  return PNG.sync.read(readFileSync(await (await download).path()));
}

// The places that these tests sample assume a picture of about this shape.
test.use({ viewport: { width: 1280, height: 782 } });

const viewChoice = (page) => page.getByRole("combobox", { name: "View" });

test("each kind of light shines from its own side, at an exposure that shows the scene", async ({
  page,
  viewer,
}) => {
  await visit(page, LAMPS);
  await viewer.drawn();
  const [left, right, top, corner, shadow] = [
    [-0.4, -0.1],
    [0.4, -0.1],
    [0, 0.47],
    [0.7, 0.7],
    [0.7, 0],
  ];
  const expectSeen = (places, colors) => expect.poll(() => seenAt(viewer, 1, places)).toEqual(colors);
  const seek = (time) => viewer.slider.fill(String(time));

  await expectSeen([left, right, shadow, corner], ["red", "grey", "grey", "red"]);
  await seek(1);
  await expectSeen([corner, left], ["green", "grey"]);
  await seek(2);
  await expectSeen([left, right], ["grey", "blue"]);
  await seek(3);
  await expectSeen([left, right], ["green", "red"]);
  await seek(4);
  await expectSeen([top, [0, -0.47]], ["green", "red"]);
  // With every light off, there is still something to see.
  await seek(5);
  await expectSeen([left, right, corner], ["grey", "grey", "grey"]);
});

test("look through the scene's cameras, and save its products", async ({ page, viewer }) => {
  await visit(page, SHOOT);
  await viewer.drawn();
  await expect(viewChoice(page).locator(":checked")).toHaveText("Author’s view");
  await expect
    .poll(() =>
      seenAt(viewer, 3, [
        [-0.5, 0],
        [0.5, 0],
        [0, 0.5],
        [0, -0.9],
        [0, -1.1],
        [0, 1.1],
      ]),
    )
    .toEqual(["red", "green", "blue", "grey", "black", "black"]);

  await viewChoice(page).selectOption({ label: "Dolly" });
  await expect.poll(() => seenAt(viewer, 1, [[0, 0]])).toEqual(["red"]);
  await expect.poll(() => viewer.shareOf(isBlue)).toBe(0);
  await viewer.slider.press("End");
  await expect.poll(() => seenAt(viewer, 1, [[0, 0]])).toEqual(["green"]);
  const green = await viewer.shareOf(isGreen);
  await viewer.canvas.click();
  await expect.poll(() => viewer.shareOf(isHighlight)).toBeGreaterThan(0);
  await expect(viewChoice(page).locator(":checked")).toHaveText("Dolly");

  // Products have the author's purposes and no outline, whatever is on the screen.
  const [near, far, guide, nothing] = [
    [300, 200],
    [900, 200],
    [600, 100],
    [600, 350],
  ];
  const read = (image, ...places) => places.map(([x, y]) => pixel(image, x, y));
  const color = await save(page, viewer, /Wide/, /Beauty/);
  expect([color.width, color.height]).toEqual([1200, 400]);
  expect(read(color, near, far, guide, nothing, [1002, 200]).map(nameOf)).toEqual([
    "red",
    "green",
    "blue",
    "grey",
    "grey",
  ]);
  const depth = await save(page, viewer, /Wide/, /Distance/);
  expect(read(depth, near, far, nothing)).toEqual([
    [255, 255, 255, 255],
    [32, 32, 32, 255],
    [0, 0, 0, 0],
  ]);
  expect(Math.abs(pixel(depth, ...guide)[0] - 143.5)).toBeLessThan(1);
  const [[x, y, z]] = read(await save(page, viewer, /Wide/, /Facing/), near);
  expect([Math.abs(x - 127.5), Math.abs(y - 127.5), z]).toEqual([0.5, 0.5, 255]);
  const ids = await save(page, viewer, /Wide/, /Mask/);
  expect(new Set(new Uint32Array(new Uint8Array(ids.data).buffer)).size).toBe(4);
  expect(read(ids, [199, 200], [200, 200], [999, 200], [1000, 200]).map(([, , , alpha]) => alpha)).toEqual([
    0, 255, 255, 0,
  ]);
  const crop = await save(page, viewer, /Crop/);
  expect([crop.width, crop.height]).toEqual([60, 40]);
  expect(read(crop, [15, 20], [29, 10], [30, 10], [45, 20]).map(nameOf)).toEqual([
    "red",
    "blue",
    "clear",
    "clear",
  ]);
  await viewer.button("Save image").click();
  await page.getByRole("radio", { name: /Huge/ }).check();
  await viewer.button("Save").click();
  await expect(page.getByText("An image of 100000 by 100000 pixels is too large.").first()).toBeAttached();

  const { x: left, y: top } = await viewer.canvas.boundingBox();
  await page.mouse.move(left + 100, top + 100);
  await page.mouse.down();
  await page.mouse.move(left + 106, top + 100);
  await page.mouse.up();
  await expect(viewChoice(page).locator(":checked")).toHaveText("Free view");
  expect((await viewer.shareOf(isGreen)) / green).toBeCloseTo(1, 0);
});

/** Runs in the page: keeps the WebGL objects that have been created and not yet deleted. */
function countObjects() {
  window.live = {};
  const gl = WebGL2RenderingContext.prototype;
  for (const kind of ["Buffer", "Texture", "Framebuffer", "Renderbuffer", "Program", "VertexArray"]) {
    const [create, remove, live] = [gl[`create${kind}`], gl[`delete${kind}`], new Set()];
    window.live[kind] = live;
    gl[`create${kind}`] = function () {
      const made = create.call(this);
      live.add(made);
      return made;
    };
    gl[`delete${kind}`] = function (made) {
      live.delete(made);
      remove.call(this, made);
    };
  }
}

/** Without the last column, which is partly the panel's edge, and which Chromium shades differently from time to time. */
async function pictureOf({ canvas }) {
  const { data, width, height } = PNG.sync.read(await canvas.screenshot());
  for (let y = 1; y <= height; y++) data.fill(0, (y * width - 1) * 4, y * width * 4);
  return data;
}

test("a closed scene frees its graphics memory, and a lost context comes back", async ({ page, viewer }) => {
  await page.addInitScript(countObjects);
  await visit(page, LAMPS);
  const live = () => page.evaluate(() => Object.entries(window.live).map(([kind, { size }]) => [kind, size]));
  const showSky = async (times) => {
    await viewer.drawn(times);
    await viewer.slider.fill("3");
    await expect
      .poll(() =>
        seenAt(viewer, 1, [
          [-0.4, -0.1],
          [0.4, -0.1],
        ]),
      )
      .toEqual(["green", "red"]);
  };
  const open = (files) => viewer.pick("Open file", asFile("scene.usdz", usdz(files)));

  await showSky(1);
  await open(SHOOT);
  await viewer.drawn(2);
  await expect.poll(() => viewer.shareOf(isBlue)).toBeGreaterThan(0);
  const once = await live();
  await open(LAMPS);
  await showSky(3);
  await open(SHOOT);
  await viewer.drawn(4);
  await expect.poll(live).toEqual(once);

  await open(LAMPS);
  await showSky(5);
  // The caption and the full frame may each come after the colours.
  await expect(page.getByText("The sun vanishes. (generated)").first()).toBeVisible();
  await expect.poll(() => viewer.canvas.evaluate(({ width, clientWidth }) => width - clientWidth)).toBe(0);
  const before = await pictureOf(viewer);
  await viewer.canvas.evaluate(async (canvas) => {
    const extension = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const lost = new Promise((resolve) => canvas.addEventListener("webglcontextlost", resolve));
    extension.loseContext();
    await lost;
    window.restore = () => extension.restoreContext();
  });
  await expect.poll(() => seenAt(viewer, 1, [[0.4, -0.1]])).not.toEqual(["red"]);
  await page.evaluate(() => window.restore());
  await expect.poll(async () => (await pictureOf(viewer)).equals(before)).toBe(true);
});
