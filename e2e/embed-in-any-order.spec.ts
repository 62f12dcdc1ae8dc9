import { expect } from "@playwright/test";
import { ELEMENT_SCRIPT, serveHostPage } from "./support/host-page.ts";
import { TOY } from "./support/scenes.ts";
import { test, withoutWebGl } from "./support/viewer.ts";

/** `whileHeld` runs steps in separate tasks, and lets no message reach a worker until after the last. */
const HOLD = `<script>
  let held = null;
  const postMessage = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (...message) {
    const send = () => postMessage.apply(this, message);
    if (held) held.push(send);
    else send();
  };
  async function whileHeld(...steps) {
    held = [];
    for (const step of steps) {
      step();
      await new Promise((resolve) => setTimeout(resolve));
    }
    const sends = held;
    held = null;
    for (const send of sends) send();
  }
  events = [];
  for (const type of ["load", "select"])
    document.addEventListener(type, ({ detail }) => detail && events.push(detail.path ?? type), true);
</script>`;

const events = (page) => page.evaluate(() => events);
const expectSelected = (viewer, name) => expect(viewer.row(name)).toHaveAttribute("aria-selected", "true");

test.beforeEach(async ({ page }) => {
  await withoutWebGl(page);
  const head = `<title>Host</title>${HOLD}<script type="module" src="${ELEMENT_SCRIPT}"></script>`;
  const body = `<main><stage-voice id="a" src="toy.usda"></stage-voice></main>`;
  await serveHostPage(page, `<!doctype html><html lang="en">${head}${body}`, TOY);
  await page.goto("/");
  await expect.poll(() => events(page)).toEqual(["load"]);
});

test("an unknown path leaves alone a selection that is on its way", async ({ page, viewer }) => {
  await page.evaluate(() =>
    whileHeld(
      () => a.setAttribute("prim", "/Toy/Ball"),
      () => a.select("/Nowhere"),
    ),
  );
  await expect(page.locator("[aria-live]", { hasText: "/Nowhere" })).toHaveCount(1);
  await expectSelected(viewer, "Ball");
});

test("of the paths given before a scene loads, the last known one is selected", async ({ page }) => {
  await page.evaluate(() => {
    a.src = "toy.usda?again";
    for (const path of ["/Toy/Mat", "/Toy/Ball", "/Nowhere"]) a.select(path);
  });
  await expect.poll(() => events(page)).toEqual(["load", "load", "/Toy/Ball"]);
});

test("a selection that is on its way survives a change of `editable`", async ({ page, viewer }) => {
  await page.evaluate(() =>
    whileHeld(
      () => a.select("/Toy/Ball"),
      () => a.toggleAttribute("editable"),
    ),
  );
  await expect(viewer.button("Edit")).toBeVisible();
  await expectSelected(viewer, "Ball");
});

for (const [name, value] of [
  ["editable", null],
  ["limits", "prims=1000"],
]) {
  test(`the place survives a change of \`${name}\` while the scene opens again`, async ({ page, viewer }) => {
    await viewer.row("Ball").click();
    await expectSelected(viewer, "Ball");
    await page.evaluate(
      (change) =>
        whileHeld(
          () => a.seek(36),
          () => a.toggleAttribute("editable"),
          () => Object.assign(a, change),
        ),
      { [name]: value },
    );
    await expect.poll(async () => (await events(page)).filter((type) => type === "load")).toHaveLength(2);
    await expect(viewer.slider).toHaveAttribute("aria-valuenow", "36");
    await expectSelected(viewer, "Ball");
  });
}

test("commands for a scene that is opening survive a change of `limits`", async ({ page, viewer }) => {
  await page.evaluate(() =>
    whileHeld(
      () => a.setAttribute("src", "toy.usda?again"),
      () => a.select("/Toy/Ball"),
      () => a.setAttribute("limits", "prims=1000"),
    ),
  );
  await expectSelected(viewer, "Ball");
});

test("removing `prim` clears a selection that is on its way", async ({ page }) => {
  await page.evaluate(() =>
    whileHeld(
      () => a.setAttribute("prim", "/Toy/Ball"),
      () => a.removeAttribute("prim"),
    ),
  );
  await expect(page.locator("[aria-live]", { hasText: "Nothing selected." })).toHaveCount(1);
  await expect(page.getByRole("treeitem", { selected: true })).toHaveCount(0);
});

test("before the viewer has downloaded, a later option beats an earlier method", async ({ page, viewer }) => {
  const script = `<script type="module">
    import "${ELEMENT_SCRIPT}";
    a.seek(12);
    a.select("/Toy/Mat");
    Object.assign(a, { time: 36, prim: "/Toy/Ball" });
  </script>`;
  await serveHostPage(page, `<!doctype html><stage-voice id="a" src="toy.usda"></stage-voice>${script}`, TOY);
  await page.reload();
  await expect(viewer.slider).toHaveAttribute("aria-valuenow", "36");
  await expectSelected(viewer, "Ball");
});
