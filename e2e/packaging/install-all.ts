import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CHECKOUT, run } from "./support/project.ts";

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

async function install(folder, ...packages) {
  await mkdir(folder);
  await writeFile(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  await run(folder, "npm", "install", ...packages);
}

async function installTarball(outside) {
  const name = await run(CHECKOUT, "npm", "pack", "--silent", "--pack-destination", outside);
  const tarball = join(outside, "stagevoice.tgz");
  await rename(join(outside, name.trim()), tarball);
  await install(join(outside, "tarball"), tarball);
  await install(join(outside, "app"), tarball, ...APP_PACKAGES);
}

/** Installs before all the tests, since Playwright would make fixtures again after each failure. */
export default async function installAll() {
  const outside = await mkdtemp(join(tmpdir(), "stagevoice-package-"));
  process.env.STAGEVOICE_INSTALLS = outside;
  const remove = () => rm(outside, { recursive: true });
  const results = await Promise.allSettled([
    installTarball(outside),
    snapshot(outside).then((url) => install(join(outside, "git"), url)),
  ]);
  const failure = results.find((result) => result.status === "rejected");
  if (!failure) return remove;
  await remove();
  throw failure.reason;
}
