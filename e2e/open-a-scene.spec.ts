import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { asFile, TOY, TOY_LOADED, usdz, visit, writeFolder } from "./support/scenes.ts";
import { LAMP, sites } from "./support/site.ts";
import { test as base, isGreen, OVERVIEW, withoutWebGl } from "./support/viewer.ts";

const test = base.extend({ startSite: sites });

const ROCK = { "rock.usda": '#usda 1.0\ndef "Rock" {}' };

async function startOnRock(page, viewer) {
  await visit(page, ROCK);
  await viewer.expectSpoken("Scene loaded. Rock.", OVERVIEW);
}

/** A drag from the desktop, which no script in the page can imitate for a folder. */
async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  const drag = (type) =>
    session.send("Input.dispatchDragEvent", {
      type,
      x: 300,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await drag("dragEnter");
  await drag("dragOver");
  await expect(page.getByText("Drop a 3D file or a folder to open it")).toBeVisible();
  await drag("drop");
}

test("from a link, with its time, selection and variant", async ({ page, viewer }) => {
  await visit(page, TOY, "&t=40&prim=/Toy/Ball&variant=/Toy/Ball{paint=blue}");
  await viewer.expectSpoken(TOY_LOADED);
  await expect(page.getByRole("treeitem", { selected: true })).toHaveAccessibleDescription("A blue ball.");
  await expect(viewer.slider).toHaveValue("40");
});

test("from a link that redirects, with a percent sign in a file's name", async ({
  page,
  viewer,
  startSite,
}) => {
  const cdn = await startSite({
    "v2/hall.usda": "#usda 1.0\n(subLayers = [@oak%20top.usda@])",
    "v2/oak%2520top.usda": ROCK["rock.usda"],
  });
  const home = await startSite({
    latest: (response) => response.writeHead(302, { Location: `${cdn.origin}/v2/hall.usda` }).end(),
    "oak%20top.usda": LAMP["lamp.usda"],
  });
  await withoutWebGl(page);
  await page.goto(`?src=${home.origin}/latest`);
  await viewer.expectSpoken("Scene loaded. Rock.", OVERVIEW);
  expect(home.asked).toEqual(["/latest"]);
});

test("from a picked folder", async ({ page, viewer }, info) => {
  await startOnRock(page, viewer);
  await viewer.pick("Open folder", writeFolder(info.outputPath("my toy"), TOY));
  await viewer.expectSpoken(TOY_LOADED);
  await expect.poll(() => viewer.shareOf(isGreen)).toBeGreaterThan(0.02);
});

test("from a dropped folder of two scenes, and a dropped file", async ({ page, viewer }, info) => {
  const folder = writeFolder(info.outputPath("both"), { ...TOY, ...ROCK });
  await startOnRock(page, viewer);
  await drop(page, [folder]);
  const dialog = page.getByRole("dialog", { name: "Which scene do you want to open?" });
  await expect(dialog.getByRole("listitem")).toHaveText(["both/rock.usda", "both/toy.usda"]);
  await viewer.expectAccessible();
  await viewer.tabTo(viewer.button("both/toy.usda"));
  await viewer.press("Enter");
  await viewer.expectSpoken(TOY_LOADED);
  await drop(page, [`${folder}/rock.usda`]);
  await viewer.expectSpoken("Scene loaded. Rock.", OVERVIEW);
});

test("a missing layer is a listed problem", async ({ page, viewer }) => {
  await visit(page, { "toy.usda": TOY["toy.usda"] });
  await viewer.expectSpoken(
    "The scene is incomplete. The file mat.usda was not found on its server. Choose Try again to load what is missing. The rest has loaded. Toy. A ball on a mat. 1 problem is listed under Problems.",
  );
  await expect(page.getByRole("region", { name: "Problems (1)" })).toContainText("mat.usda");
  await viewer.expectAccessible();
});

test("a broken file leaves the scene in place", async ({ page, viewer }) => {
  await startOnRock(page, viewer);
  await viewer.pick("Open file", asFile("bad.usda", '#usda 1.0\ndef "A" {\n  int x = ='));
  await viewer.expectSpoken(
    expect.stringMatching(
      /^The scene could not be opened\. bad\.usda .*line 3.* The previous scene is still open\.$/,
    ),
  );
  await viewer.row("Rock").click();
  await expect(viewer.details).toContainText("/Rock");
  await viewer.expectAccessible();
});

test("a missing file is named", async ({ page, viewer, baseURL }) => {
  await page.goto("?src=gone.usdz");
  await viewer.expectSpoken(`The scene could not be opened. ${baseURL}gone.usdz was not found (HTTP 404).`);
  await viewer.expectAccessible();
});

test("a server that allows no cross-origin requests is named", async ({ page, viewer }) => {
  const server = createServer((_, response) => response.end(ROCK["rock.usda"]));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    await page.goto(`?src=http://127.0.0.1:${server.address().port}/rock.usda`);
    await viewer.expectSpoken(expect.stringContaining("does not allow cross-origin requests (CORS)"));
  } finally {
    server.close();
  }
});

test("a load that hangs is announced, and can be cancelled", async ({ page, viewer }) => {
  await page.context().route(
    (url) => url.pathname === "/slow.usdz",
    () => {},
  );
  await page.goto("?src=slow.usdz");
  await expect.poll(() => page.evaluate(() => window.spoken[0])).toBe("Opening slow.usdz.");
  await viewer.expectAccessible();
  await viewer.tabTo(viewer.button("Cancel loading"));
  await viewer.press("Enter");
  await viewer.expectSpoken("Loading cancelled.");
  await expect(page.getByRole("heading", { name: "Open a 3D scene" })).toBeFocused();
  await expect.poll(() => page.workers().length).toBe(0);
});

test("while another is playing, again and again", async ({ page, viewer }) => {
  await visit(page, TOY);
  for (const times of [1, 2, 3, 4]) {
    await viewer.drawn(times);
    await viewer.button("Play").click();
    await viewer.pick("Open file", asFile("toy.usdz", usdz(TOY)));
  }
  await viewer.drawn(5);
});

test("the heading takes the focus from a control that the new scene has no use for", async ({
  page,
  viewer,
}) => {
  await visit(page, TOY);
  const chooser = page.waitForEvent("filechooser");
  await viewer.button("Open file").press("Enter");
  await viewer.slider.focus();
  await (await chooser).setFiles(asFile("rock.usda", ROCK["rock.usda"]));
  await expect(page.getByRole("heading", { name: "Rock", level: 1 })).toBeFocused();
});
