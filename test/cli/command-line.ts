import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run.ts";

/** Writes the files to a new folder, and gives a function that runs the command line there. */
export async function commandLine(files = {}, overrides = {}) {
  const folder = await mkdtemp(join(tmpdir(), "stagevoice-"));
  const stop = new AbortController();
  onTestFinished(async () => {
    stop.abort();
    await rm(folder, { recursive: true });
  });
  for (const [name, content] of Object.entries(files)) {
    const text = typeof content === "function" ? content(folder) : content;
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), name.endsWith(".usda") ? `#usda 1.0\n${text}` : text);
  }
  const stagevoice = async (...args) => {
    const result = { stdout: "", stderr: "", opened: [] };
    const output = (name) => ({
      write(text) {
        result[name] += text;
      },
    });
    const status = await run(args, {
      stdout: output("stdout"),
      stderr: output("stderr"),
      workingFolder: folder,
      viewerFolder: join(folder, "viewer"),
      uninterrupted: (work) => work(),
      signal: stop.signal,
      openBrowser: async (url) => result.opened.push(url),
      ...overrides,
    });
    return { ...result, status };
  };
  return Object.assign(stagevoice, { folder });
}
