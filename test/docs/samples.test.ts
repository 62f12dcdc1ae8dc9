import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { format } from "node:util";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { openStage } from "../../src/node.ts";
import { commandLine } from "../cli/command-line.ts";
import { folderOf } from "../library/scene-folder.ts";
import { PAGES, PROJECT, parsePage, readFromProject } from "./manual.ts";

/** The samples run outside the project, where these names would not be found. */
const MODULES = {
  stagevoice: "src/node.ts",
  "stagevoice/three": "src/three-node.ts",
  three: "node_modules/three/build/three.module.js",
};

/** The files that a page shows, over those in files/, which pages only name. */
function filesOf(page) {
  const named = readdirSync(join(PROJECT, "test/docs/files")).map((file) => [
    file,
    readFromProject(`test/docs/files/${file}`),
  ]);
  const shown = page.samples.filter(({ file }) => file).map(({ file, text }) => [file, text]);
  return Object.fromEntries([...named, ...shown]);
}

async function opensCleanly({ file = "sample.usda", text }, page) {
  const stage = await openStage(join(await folderOf({ ...filesOf(page), [file]: text }), file));
  expect([...stage.traverse()]).not.toEqual([]);
  expect(stage.diagnostics).toEqual([]);
}

async function printsItsOutput({ text, output }, page) {
  const fromProject = (_, name) => `from ${JSON.stringify(join(PROJECT, MODULES[name]))}`;
  const folder = await folderOf({ ...filesOf(page), "sample.ts": text.replace(/from "(.+)"/g, fromProject) });
  vi.spyOn(process, "cwd").mockReturnValue(folder);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(join(folder, "sample.ts"));
  expect(log.mock.calls.map((values) => `${format(...values)}\n`).join("")).toBe(output);
}

/** An ellipsis stands for the rest of its line, or on a line of its own for any lines. */
function patternOf(shown) {
  const literal = shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${literal.replace(/^ *…\n/gm, "(?:.*\n)*").replaceAll("…", ".*")}$`);
}

async function answersAsShown({ text }, page) {
  const workingFolder = await folderOf(filesOf(page));
  // `npm test` builds it first.
  const stagevoice = await commandLine({}, { workingFolder, viewerFolder: join(PROJECT, "dist/viewer") });
  const [before, ...exchanges] = text.split(/^\$ /m);
  expect(before).toBe("");
  for (const exchange of exchanges) {
    const [line, ...shown] = exchange.split("\n");
    const [program, ...args] = line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ""));
    expect(program).toBe("stagevoice");
    const { status, stdout, stderr } = await stagevoice(...args);
    expect(stderr + stdout, line).toMatch(patternOf(shown.join("\n")));
    expect(status, line).toBeLessThan(2);
  }
}

async function startsTheViewer() {
  const [program, ...args] = JSON.parse(readFromProject("package.json")).scripts.start.split(" ");
  expect(program).toBe("vite");
  // Not through npm, which would leave the server running.
  const server = spawn(process.execPath, ["node_modules/vite/bin/vite.js", ...args], {
    cwd: PROJECT,
    env: { ...process.env, BROWSER: "none", NO_COLOR: "1" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\/\/localhost:\d+\//.exec(line) ?? [];
    if (url) return expect(await (await fetch(url)).text()).toContain("<title>StageVoice");
  }
  throw new Error("The server ended without giving its address.");
}

const SHELL_COMMANDS = {
  "npm start": startsTheViewer,
  // It is what runs this test.
  "npm test": () => expect(readFromProject(".ci/run")).toMatch(/^npm test$/m),
};

async function runsEachCommand({ text }) {
  for (const line of text.trimEnd().split("\n")) {
    const command = line.replace(/\s+#.*/, "");
    expect(Object.keys(SHELL_COMMANDS), "Nothing runs this command").toContain(command);
    await SHELL_COMMANDS[command]();
  }
}

/** The install tests take the first sample of each language from that page, and drive it in a browser. */
function isInstalled(sample, page) {
  expect(page.name, "Nothing runs this sample").toBe("docs/embedding.md");
  expect(sample, "Nothing runs this sample").toBe(page.samples.find((s) => s.language === sample.language));
  const tests = readdirSync(join(PROJECT, "e2e/packaging"), { recursive: true }).filter((f) =>
    f.endsWith(".ts"),
  );
  const source = tests.map((file) => readFromProject(`e2e/packaging/${file}`)).join("");
  expect(source).toContain("embedding.md");
  expect(source).toContain(`"${sample.language}"`);
}

const squeezed = (text) => text.replace(/\s+/g, " ").trim();

/** An excerpt of our own code must still be there. */
function quotesTheSource({ text }) {
  const files = readdirSync(join(PROJECT, "src"), { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const isQuoted = files.some((file) => squeezed(readFromProject(`src/${file}`)).includes(squeezed(text)));
  expect(isQuoted, "The source has no such code").toBe(true);
}

/** Each box of a diagram is a folder of the source. */
function namesFolders({ text }) {
  const arrows = text.split("\n").filter((line) => line.includes("-->"));
  const labels = new Map(
    [...text.matchAll(/(\w+)\[([\w/]+?)(?:\/\*)?\]/g)].map(([, id, label]) => [id, label]),
  );
  const groups = [...text.matchAll(/subgraph (\w+)/g)].map(([, id]) => id);
  const boxes = arrows.flatMap((line) => line.split("-->").map((box) => /\w+/.exec(box)[0]));
  const folders = boxes.filter((id) => !groups.includes(id)).map((id) => labels.get(id) ?? id);
  expect(folders.length).toBeGreaterThan(0);
  expect(folders.filter((folder) => !existsSync(join(PROJECT, "src", folder)))).toEqual([]);
}

const RUNNERS = {
  ts: quotesTheSource,
  mermaid: namesFolders,
  usda: opensCleanly,
  js: printsItsOutput,
  console: answersAsShown,
  sh: runsEachCommand,
  html: isInstalled,
  tsx: isInstalled,
};

async function runSample(sample, page) {
  expect(Object.keys(RUNNERS), "Nothing runs this language").toContain(sample.language);
  await RUNNERS[sample.language](sample, page);
}

afterEach(() => vi.restoreAllMocks());

test.each(
  PAGES.flatMap((page) => page.samples.map((sample, i) => [page.name, i + 1, sample.language, sample, page])),
)("%s: sample %i, in %s, runs", (_name, _number, _language, sample, page) => runSample(sample, page));

test.each([
  ["python", "print(1)", /Nothing runs this language/],
  ["", "stagevoice describe kitchen.usda", /Nothing runs this language/],
  ["ts", "const absent = 1;", /no such code/],
  ["mermaid", "usd --> absent", /to deeply equal/],
  ["sh", "npm run absent", /Nothing runs this command/],
  ["html", "<stage-voice></stage-voice>", /Nothing runs this sample/],
  ["js", "console.log(1);", /to be undefined/],
  ["usda", '#usda 1.0\ndef "A" (references = @absent.usda@) {}', /to deeply equal/],
  ["console", "$ stagevoice describe kitchen.usda\nBathroom\n…", /to match/],
])("a `%s` sample that is wrong, or that nothing runs, fails", async (language, text, failure) => {
  const page = parsePage("docs/new.md", `\`\`\`${language}\n${text}\n\`\`\``);
  await expect(runSample(page.samples[0], page)).rejects.toThrow(failure);
});
