import { spawn } from "node:child_process";
import { once } from "node:events";
import { open, readFile } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { terminalProgress } from "../../src/cli/terminal/progress.ts";
import { commandLine } from "./command-line.ts";

const PROJECT = fileURLToPath(new URL("../../", import.meta.url));
const COMMANDS = ["describe", "captions", "ask", "dump", "check", "annotate", "publish"];

describe("help", () => {
  test("--version is the package's", async () => {
    expect((await (await commandLine())("--version")).stdout).toBe(`${manifest.version}\n`);
  });

  test("--help lists every command, and has examples", async () => {
    const { stdout } = await (await commandLine())("--help");
    const [, commands, examples] = stdout.split(/^(?:Commands|Examples):$/m);
    expect(commands.match(/(?<=^ {2})\w+/gm)).toEqual([...COMMANDS, "help"]);
    expect(examples).toContain("stagevoice kitchen.usda");
  });

  test.each(COMMANDS)("the examples in `%s --help` work", async (command) => {
    const help = await (await commandLine())(command, "--help");
    const examples = help.stdout.match(/(?<=^ {4}stagevoice )[^>\n]*/gm);
    expect(examples[0]).toMatch(new RegExp(`^${command} `));
    const stagevoice = await commandLine({
      "kitchen.usda": (await readFile(join(PROJECT, "test/docs/files/kitchen.usda"), "utf8")).slice(10),
      "kettle.vtt": await readFile(join(PROJECT, "test/docs/files/kettle.vtt")),
      "viewer/index.html": await readFile(join(PROJECT, "index.html")),
    });
    for (const example of examples) {
      const { status, stderr } = await stagevoice(...example.replaceAll("'", "").trim().split(" "));
      expect(status, stderr).toBe(command === "check" ? 1 : 0);
    }
  });
});

describe("progress", () => {
  async function screen() {
    const path = join((await commandLine()).folder, "screen");
    const file = await open(path, "w");
    onTestFinished(() => file.close());
    return { fd: file.fd, shown: () => readFile(path, "utf8") };
  }

  test("there is none in a pipe or a file", async () => {
    expect(terminalProgress(await screen())).toBeUndefined();
  });

  test("a terminal gets one line, which is wiped at the end", async () => {
    const { fd, shown } = await screen();
    const progress = terminalProgress({ fd, isTTY: true }, { firstMs: 0 });
    progress.show("Reading...");
    await expect.poll(shown, { timeout: 30_000 }).toMatch(/^\rReading\.\.\. +$/);
    progress.end();
    progress.show("Too late");
    expect(await shown()).toMatch(/^\rReading\.\.\. +\r +\r$/);
  });

  test("quick work shows nothing", async () => {
    const { fd, shown } = await screen();
    const progress = terminalProgress({ fd, isTTY: true }, { firstMs: 2 ** 30 });
    progress.show("Reading...");
    progress.end();
    expect(await shown()).toBe("");
  });

  test.each([
    ["a.usda", "stdout"],
    ["absent.usda", "stderr"],
  ])("it ends before anything is printed about %s", async (file, stream) => {
    const events = [];
    const progress = { show: (line) => events.push(line), end: () => events.push("end") };
    const output = { write: () => events.push("printed") };
    await (await commandLine({ "a.usda": 'def "A" {}' }, { progress, [stream]: output }))("describe", file);
    expect(events[0]).toBe("Reading the scene...");
    expect(events[events.indexOf("printed") - 1]).toBe("end");
  });
});

describe("in a pipe", () => {
  const PRIMS = 1000;
  const big = Array.from(
    { length: PRIMS },
    (_, i) => `def Scope "C${i}" { string s = "${"x".repeat(400)}" }`,
  );

  async function start(command, ...options) {
    const { folder } = await commandLine({ "big.usda": big.join("\n") });
    const args = ["--import", "tsx", "src/cli/stagevoice.ts", command, join(folder, "big.usda"), ...options];
    const child = spawn(process.execPath, args, { cwd: PROJECT, env: { ...process.env, FORCE_COLOR: "1" } });
    onTestFinished(() => void child.kill());
    const ended = Promise.all([text(child.stderr), once(child, "close")]);
    return { stdout: child.stdout, ended: ended.then(([stderr, [status]]) => ({ stderr, status })) };
  }

  test.each(["describe", "dump"])("a large `%s --json` arrives whole, and plain", async (command) => {
    const { stdout, ended } = await start(command, "--json");
    const output = await text(stdout);
    expect(output.length).toBeGreaterThan(2 ** 18);
    expect(output).not.toMatch(/[^\P{Cc}\n]/u);
    expect(JSON.parse(output).prims).toHaveLength(PRIMS);
    expect(await ended).toEqual({ stderr: "", status: 0 });
  });

  test.each([
    ["dump", 0],
    ["check", 1],
  ])("`%s` ends quietly, with status %i, when its reader has gone", async (command, status) => {
    const { stdout, ended } = await start(command);
    stdout.destroy();
    expect(await ended).toEqual({ stderr: "", status });
  });
});
