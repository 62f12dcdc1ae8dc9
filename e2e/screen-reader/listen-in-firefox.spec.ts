import { expect } from "@playwright/test";
import { firefoxTest as test } from "./rig/firefox.ts";
import { KITCHEN, KITCHEN_LOADED } from "./scenes.ts";

test("in Firefox, a scene is introduced, walked, played, scrubbed and edited", async ({ user }) => {
  await user.opens(KITCHEN);
  await user.hears(KITCHEN_LOADED);

  await user.movesTo(/^Skip to the objects/);
  const tree = await user.movesTo(/^Scene tree/, "Return");
  expect(tree).toEqual(expect.arrayContaining(["Kitchen.", "expanded.", "A small kitchen.", "Focus mode"]));
  await user.press("Down");
  await user.hears("Kettle.", "collapsed.", "tree level 2.", "A copper kettle.");
  await user.press("Right");
  await user.hears("expanded");
  await user.press("Left");
  await user.hears("collapsed");

  await user.movesTo(/^Timeline slider 0 seconds of 10 minutes/);
  await user.press("Page_Up");
  await user.hears(/^1 second of/, "Tap: It drips.");
  await user.press("Home");
  await user.hears(/^0 seconds of/);
  await user.press("space");
  await user.hears("Tap: It drips.", "It drips.", "It drips.");
  await user.press("space");
  await user.hears(/^[\d.]+ seconds of 10 minutes/);
  for (const _ of ["once", "again"]) {
    await user.press("r");
    await user.hears("It drips.");
  }

  await user.movesTo(/^Kettle/, "shift+Tab");
  await user.movesTo(/^Label entry/, "F2");
  await user.press("End");
  await user.press("s");
  await user.press("Return");
  // Orca says the letter too, if it learns of it only after the next key.
  await user.skipsTo(/Kettles/);
});
