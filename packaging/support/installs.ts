import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { CHECKOUT, createProject, run } from "./project.ts";

const { devDependencies } = JSON.parse(await readFile(join(CHECKOUT, "package.json"), "utf8"));
const APP_PACKAGES = [
  ...["react", "react-dom", "three"].flatMap((name) => [name, `@types/${name}`]),
  ...["typescript", "vite", "@vitejs/plugin-react"],
].map((name) => `${name}@${devDependencies[name]}`);

/** A repository of the checkout as it stands, so that uncommitted changes are tested too. */
async function snapshot(folder) {
  const repository = join(folder, "stagevoice.git");
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  const git = (...args) => run(CHECKOUT, "git", ...author, "--git-dir", repository, "--work-tree=.", ...args);
  await run(folder, "git", "init", "--bare", repository);
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message=Snapshot");
  return `git+${pathToFileURL(repository)}`;
}

async function install(folder, packages, use) {
  const project = await createProject(folder, packages);
  await use(project);
  await project.stopServers();
}

const shared = (fixture) => [fixture, { scope: "worker" }];

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  outside: shared(async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), "stagevoice-package-"));
    await use(folder);
    await rm(folder, { recursive: true });
  }),
  tarball: shared(async ({ outside }, use) => {
    const name = await run(CHECKOUT, "npm", "pack", "--silent", "--pack-destination", outside);
    await use(join(outside, name.trim()));
  }),
  fromTarball: shared(({ outside, tarball }, use) => install(join(outside, "tarball"), [tarball], use)),
  fromGit: shared(async ({ outside }, use) => install(join(outside, "git"), [await snapshot(outside)], use)),
  app: shared(({ outside, tarball }, use) => install(join(outside, "app"), [tarball, ...APP_PACKAGES], use)),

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
  await page.getByRole("searchbox", { name: "Search scene" }).fill("lighthouse");
  await expect(page.getByRole("option", { name: /lighthouse/i }).first()).toBeVisible();
}
