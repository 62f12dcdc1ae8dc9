import { expect } from "@playwright/test";
import { test } from "./rig/test.ts";
import { HARBOUR, KITCHEN, KITCHEN_LOADED, LONG_CUE, SIGNAL } from "./scenes.ts";

async function goesToTimeline(user) {
  await user.movesTo(/^Skip to playback link/);
  await user.movesTo(/^Play push button/, "Return");
  await user.press("Tab");
  await user.hears(/^Timeline horizontal slider 0 seconds of 10 minutes/, "Focus mode");
}

/** Gives the seconds that the slider then says. */
async function pauses(user) {
  await user.press("space");
  const [value] = await user.hears(/^[\d.]+ seconds? of 10 minutes/);
  return Number.parseFloat(value);
}

test("a repeated cue is spoken each time, and the slider is silent until the pause", async ({
  user,
  page,
}) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);
  await goesToTimeline(user);

  await user.press("space");
  await user.hears("Tap: It drips.", "It drips.", "It drips.");
  const seconds = await pauses(user);
  expect(seconds).toBeGreaterThanOrEqual(5);
  const timeCode = Number(await page.getByRole("slider", { name: "Timeline" }).inputValue());
  expect(Math.abs(seconds - timeCode / 10)).toBeLessThan(0.1);

  for (const _ of ["once", "again"]) {
    await user.press("r");
    await user.hears("It drips.");
  }
});

test("a focused row is silent while it is renamed, and gives its true name on pause", async ({ user }) => {
  await user.opens(SIGNAL);
  await user.hears("Scene loaded. Red light. A railway signal.");
  await user.movesTo(/^Skip to the objects link/);
  await user.movesTo(/^Red light/, "Return");

  await user.press("shift+space");
  await user.hears("Red light", "Amber light", "Green light");
  // Orca announces no change of name in a page, so it is asked, with its "where am I" key.
  await user.movesTo(/^Red light/, "KP_Enter");
  await user.press("shift+space");
  await user.movesTo(/^Green light/, "KP_Enter");
});

test("scrubbing gives the time, then only the cue where the playhead rests", async ({ user }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);
  await goesToTimeline(user);

  await user.press("Right");
  await user.hears(/^0.1 seconds of/);
  await user.press("Page_Up");
  await user.hears(/^1.1 seconds of/, "Tap: It drips.");
  await user.press("End");
  await user.hears(/^10 minutes.* of 10 minutes/, "Tap: It runs dry.");
  await user.press("Home");
  await user.hears(/^0 seconds of/);
});

test("the transcript reads each cue with its time, and Enter goes there", async ({ user }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);
  await user.movesTo(/^Show the transcript/, "shift+Tab");
  await user.press("Return");
  await user.hears("expanded");
  await user.movesTo(/^Tap: It drips/);
  await user.press("Down");
  await user.hears("Tap: It drips.", "Starts at 3 seconds.");
  await user.press("End");
  await user.hears("Tap: It runs dry.", "Starts at 9 minutes 59 seconds.");
  await user.press("Return");
  // The row and the live region speak, in no promised order.
  const arrival = await user.hears(/./, /./);
  expect(arrival.sort()).toEqual(["Starts at 9 minutes 59 seconds, happening now", "Tap: It runs dry."]);
  const slider = await user.movesTo(/^Timeline/, "shift+Tab");
  expect(slider.join(" ")).toContain("slider 9 minutes 59 seconds of");
});

test("with pause for descriptions, the animation waits for a long cue and goes on", async ({ user }) => {
  await user.opens(HARBOUR);
  await user.hears("Scene loaded. Harbour. A fishing port.");
  await user.movesTo(/^Settings push button/);
  await user.movesTo(/^Settings dialog/, "Return");
  await user.movesTo(/^Pause for descriptions check box not checked/);
  await user.press("space");
  await user.hears("checked");
  await user.movesTo(/^Settings push button/, "Escape");
  await user.movesTo(/^Timeline/);

  const start = performance.now();
  await user.press("space");
  await user.hears(LONG_CUE, "A bell rings.");
  const played = await pauses(user);
  // A slow machine can only lengthen the wait.
  expect((performance.now() - start) / 1000 - played).toBeGreaterThan(2);
});
