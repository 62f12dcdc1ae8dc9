import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { afterEach, expect, test, vi } from "vitest";
import { folderOf } from "./scene-folder.ts";

const page = await readFile(new URL("../../docs/library.md", import.meta.url), "utf8");
/** The examples run outside the project, where these names would not be found. */
const MODULES = {
  stagevoice: "../../src/node.ts",
  "stagevoice/three": "../../src/three-node.ts",
  three: "../../node_modules/three/build/three.module.js",
};
const fromProject = (_, name) =>
  `from ${JSON.stringify(fileURLToPath(new URL(MODULES[name], import.meta.url)))}`;

function blocks(language) {
  return [...page.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

afterEach(() => vi.restoreAllMocks());

test.each(blocks("text").map((output, i) => [i, output]))(
  "example %i of the library's page prints what the page says",
  async (i, output) => {
    const folder = await folderOf({
      "kitchen.usda": blocks("usda")[0],
      "example.ts": blocks("js")[i].replace(/from "(.+)"/g, fromProject),
    });
    vi.spyOn(process, "cwd").mockReturnValue(folder);
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    await import(join(folder, "example.ts"));
    expect(log.mock.calls.map((values) => `${format(...values)}\n`).join("")).toBe(output);
  },
);
