import { readdirSync, readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { anySignal } from "../../src/compat/any-signal.ts";
import { OLDEST_BROWSERS } from "../../src/compat/oldest-browsers.ts";
import { speakingTime, wordsOf } from "../../src/speech/timing/speaking-time.ts";

afterEach(() => vi.unstubAllGlobals());

/** TypeScript's `lib` keeps out newer parts of the language, but its DOM types have no editions. */
const TOO_NEW =
  /\b(URL\.(canParse|parse)|AbortSignal\.any|Response\.json)\(|\.(checkVisibility|showPopover|startViewTransition|bytes)\(\)|\brequestIdleCallback\(/;

test("no source calls a web API that one of the oldest browsers lacks", () => {
  const calling = readdirSync("src", { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !/^(cli|compat)\b/.test(name))
    .filter((name) => TOO_NEW.test(readFileSync(`src/${name}`, "utf8")));
  expect(calling).toEqual([]);
});

test("the manual gives the versions that are built for", () => {
  const { chrome, edge, firefox, safari, ios } = OLDEST_BROWSERS;
  const rows = readFileSync("docs/browsers.md", "utf8").matchAll(/^\|[^|]+\| ([\d.]+) +\|/gm);
  expect([...rows].map(([, version]) => version)).toEqual([ios, safari, firefox, chrome]);
  expect(edge).toBe(chrome);
});

test("without AbortSignal.any, the first signal to abort gives its reason", () => {
  vi.stubGlobal("AbortSignal", {});
  const [first, second] = [new AbortController(), new AbortController()];
  const before = anySignal([first.signal, second.signal]);
  expect(before.aborted).toBe(false);
  second.abort("cancelled");
  expect([before.reason, anySignal([first.signal, second.signal]).reason]).toEqual([
    "cancelled",
    "cancelled",
  ]);
});

test("without Intl.Segmenter, words are counted much as with it", async () => {
  vi.stubGlobal("Intl", {});
  vi.resetModules();
  const older = await import("../../src/speech/timing/speaking-time.ts");
  for (const text of [
    "The keeper’s lamp turns 2.5 times, half-lit.",
    "L'été, ça brûle !",
    "يدور المصباح",
    "…",
  ])
    expect(older.wordsOf(text)).toEqual(wordsOf(text));
  for (const text of ["灯塔的灯光慢慢转动，照亮了海面。", "灯台の光がゆっくりと回り、海を照らします。"])
    expect(older.speakingTime([{ text }], 180) / speakingTime([{ text }], 180)).toSatisfy(
      (ratio) => ratio > 0.7 && ratio < 1.3,
    );
});
