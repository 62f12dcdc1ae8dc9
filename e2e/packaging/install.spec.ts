import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { publint } from "publint";
import { expectSampleShown, installed, test } from "./support/installs.ts";
import { staticHost } from "./support/static-host.ts";

async function expectWorking(project, page) {
  for (const peer of ["react", "react-dom", "three"]) {
    expect(existsSync(project.path("node_modules", peer)), `${peer} is installed`).toBe(false);
  }
  await project.addScene("scenes");
  const { scene } = JSON.parse(await project.run("stagevoice", "describe", "scenes/scene.usda", "--json"));
  expect(scene.label).toBe("The Way Home");
  const fromLibrary = await project.node(`
    import { narrate, openStage } from "stagevoice";
    console.log(narrate(await openStage("scenes/scene.usda"), "en").scene.label.text);`);
  expect(fromLibrary.trim()).toBe(scene.label);

  await page.goto(await project.serve("stagevoice", "scenes/scene.usda", "--port", "0", "--no-open"));
  await expectSampleShown(page);
  await expect(page).toHaveTitle(new RegExp(scene.label));
}

test("from a tarball, it describes and shows a scene", ({ fromTarball, page }) =>
  expectWorking(fromTarball, page));

test("from a git URL, it describes and shows a scene", ({ fromGit, page }) => expectWorking(fromGit, page));

test("the installed command publishes a site that works", async ({ fromTarball: project, page }) => {
  await project.addScene("scenes");
  await project.run("stagevoice", "publish", "scenes/scene.usda", "-o", "published/gallery");
  await page.goto(`${await staticHost(project.path("published"))}gallery/`);
  await expectSampleShown(page);
});

test("publint finds nothing in the tarball", async () => {
  const tarball = new Uint8Array(await readFile(installed("stagevoice.tgz"))).buffer;
  const { messages } = await publint({ pack: { tarball } });
  expect(messages).toEqual([]);
});

test("its dependencies are exactly what its files import, peers aside", async ({ fromTarball }) => {
  const read = (...parts) => readFile(fromTarball.path("node_modules/stagevoice", ...parts), "utf8");
  const { dependencies, peerDependencies } = JSON.parse(await read("package.json"));
  const files = await readdir(fromTarball.path("node_modules/stagevoice/dist"), { recursive: true });
  const imported = new Set();
  for (const file of files.filter((name) => /^(cli|library|types)\W.*\.[jt]s$/.test(name))) {
    const imports = /(?:^(?:import|export) .*from |^import |\bimport\()["']((?:@[\w-]+\/)?\w[\w.-]*)["'/]/gm;
    for (const [, name] of (await read("dist", file)).matchAll(imports)) imported.add(name);
  }
  expect([...imported].filter((name) => !(name in peerDependencies)).sort()).toEqual(
    Object.keys(dependencies),
  );
});

const BUNDLED = {
  library: ["lucide-react", "zustand"],
  element: ["react-dom", "three", "minisearch"],
  // Only its worker has minisearch.
  viewer: ["react-dom", "three", "minisearch", "@fontsource-variable/atkinson-hyperlegible-next"],
};

test("bundled libraries keep their licences", async ({ fromTarball }) => {
  for (const [folder, names] of Object.entries(BUNDLED)) {
    const notices = await readFile(fromTarball.path("node_modules/stagevoice/dist", folder, "licences.txt"));
    for (const name of names) expect(String(notices)).toMatch(new RegExp(`^${name} \\d.*\\n\\n\\S`, "m"));
  }
});
