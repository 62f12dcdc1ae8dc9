import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { openProject } from "./project.ts";

/** What install-all.ts made. */
export const installed = (name) => join(process.env.STAGEVOICE_INSTALLS, name);

function project(name) {
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  return async ({}, use) => {
    const opened = openProject(installed(name));
    await use(opened);
    await opened.stopServers();
  };
}

export const test = base.extend({
  fromTarball: project("tarball"),
  fromGit: project("git"),
  app: project("app"),

  async page({ page }, use) {
    const faults = [];
    page.on("pageerror", ({ message }) => faults.push(message));
    page.on("response", (response) => {
      if (response.status() >= 400 && !response.url().endsWith("favicon.ico")) faults.push(response.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** The tree needs the worker, and the picture needs three.js, which comes later in a chunk of its own. */
export async function expectSampleShown(page) {
  await expect(page.getByRole("treeitem").first()).toHaveAttribute("data-path", /^\/\w/);
  const frames = () => page.evaluate(() => performance.getEntriesByName("stagevoice:frame").length);
  await expect.poll(frames, { timeout: 90_000 }).toBeGreaterThan(0);
}

/** Uses the viewer and the host's own controls, as both samples in the docs wire them. */
export async function driveSample(page) {
  await expectSampleShown(page);
  const row = page.getByRole("treeitem").nth(1);
  await row.click();
  const selection = page.locator("main > p").last();
  await expect(selection).not.toHaveText("Nothing is selected.");
  await expect(row).toContainText(await selection.textContent());

  await page.getByRole("button", { name: /^Play \w+ (the )?st/ }).click();
  await page.getByRole("button", { name: "Pause", exact: true }).click();

  // The worker fetches search when it is first asked.
  await page.getByRole("button", { name: "Search", exact: true }).click();
  await page.getByRole("searchbox", { name: "Search scene" }).fill("lighthouse");
  await expect(page.getByRole("option", { name: /lighthouse/i }).first()).toBeVisible();
}
