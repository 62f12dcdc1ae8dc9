import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";

const MODULE = new URL("../../../src/cli/terminal/interrupts.ts", import.meta.url).href;
const ENDLESS = `const { uninterrupted } = await import("${MODULE}");
await uninterrupted(() => new Promise(() => {
  setInterval(() => {}, 1000);
  process.once("SIGINT", () => console.log("held"));
  console.log("working");
}));`;

test("one interrupt waits for the work, and a second doesn't", async () => {
  const child = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", ENDLESS]);
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(String(await once(child.stdout, "data"))).toBe("held\n");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});
