import { expect } from "@playwright/test";
import { run } from "../../support/desktop.ts";

/** Only a failure waits this long. */
const PATIENCE = { timeout: 30_000, intervals: [50], message: "What Orca says" };
/** Whether these are said depends on the machine's speed. */
export const SLOW_LOAD = /^(Opening |Read \d|Still loading)/;

/**
 * Someone at the keyboard, who knows only what Orca says. Each check starts where the last one ended, so
 * words that nobody expected fail the next, and silence needs no timer.
 */
export function createListener(orca, env) {
  let checked = orca.log.length;
  const matters = (text) => !SLOW_LOAD.test(text);

  /** Waits until the new utterances pass the test, and takes them. `awaited` is for the failure's report. */
  async function take(isComplete, awaited, counts = matters) {
    let heard = [];
    let end = checked;
    async function listen() {
      await orca.idle();
      end = orca.log.length;
      heard = orca.log.slice(checked).flatMap(({ text }) => (text && counts(text) ? text : []));
      return isComplete(heard) ? awaited : heard;
    }
    await expect.poll(listen, PATIENCE).toEqual(awaited);
    checked = end;
    return heard;
  }

  /** Takes X's names for keys: "Down", "Return", "shift+Tab". */
  async function press(key) {
    await orca.idle();
    orca.log.push({ key, at: performance.now() });
    await run(env, "xdotool", "key", key);
  }

  /** Exactly these, each a string or a pattern, have been said since the last check. */
  async function hears(...expected) {
    const heard = await take(({ length }) => length >= expected.length, expected);
    const matchers = expected.map((words) =>
      words instanceof RegExp ? expect.stringMatching(words) : words,
    );
    expect(heard, PATIENCE.message).toEqual(matchers);
    return heard;
  }

  /** Presses the key until Orca names the control, and gives all that it said there. */
  async function movesTo(pattern, key = "Tab") {
    await hears();
    for (let presses = 0; presses < 40; presses++) {
      await press(key);
      const heard = await take(({ length }) => length > 0, pattern);
      if (heard.some((text) => pattern.test(text))) return heard;
    }
    throw new Error(`${key} never reached ${pattern}.`);
  }

  /** Passes over the browser's own words, up to these. */
  const skipsTo = (pattern) => take((heard) => heard.some((text) => pattern.test(text)), pattern, Boolean);

  return { press, hears, movesTo, skipsTo };
}
