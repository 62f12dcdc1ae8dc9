import { expect } from "@playwright/test";
import { test } from "./rig/test.ts";
import { BEACON, YARD } from "./scenes.ts";

/** Orca may echo the typing if Enter follows them as quickly as it does here. */
async function enters(user, text, confirmation) {
  for (const key of [...text, "Return"]) await user.press(key);
  const heard = await user.skipsTo(/World/);
  const isEcho = (words) => text.includes(words) || words === "Selection deleted.";
  expect(heard.filter((words) => !isEcho(words))).toEqual([confirmation]);
}

test("an author labels, undoes, works on a cue and checks, and hears each step once", async ({ user }) => {
  await user.opens(YARD);
  await user.skipsTo(/^Generated: The scene/);
  await user.movesTo(/^Edit toggle button/);
  await user.press("Return");
  await user.hears("pressed", "Words page tab.", "Focus mode");

  await user.press("F8");
  await user.hears(
    "World panel.",
    "Label entry.",
    "Group. 3 remain. Generated: A group that holds a cube and a sphere. It is at 12 o’clock, 9 metres away.",
  );
  await enters(user, "yard", "World labelled: yard");
  await user.movesTo(/^Words page tab/, "shift+Tab");
  await user.press("ctrl+z");
  await user.hears("Undone: World labelled: yard");

  await user.press("Right");
  await user.hears("Cues page tab.");
  await user.movesTo(/^New cue entry/);
  await enters(user, "hi", "Caption added to World, from 0 seconds to 1 second. hi.");
  await user.movesTo(/^hi collapsed push button/);
  await user.press("Return");
  await user.hears("form", "Words of the cue entry hi.");
  await user.movesTo(/^Start, in seconds/);
  await enters(user, "2", "Caption of World changed, from 2 seconds to 3 seconds. hi.");
  await user.press("Return");
  await user.hears("form", "Words of the cue entry hi.");
  await user.movesTo(/^Delete cue push button/);
  await user.press("Return");
  await user.hears(
    "leaving form.",
    "leaving list.",
    "form",
    "New cue entry.",
    "Focus mode",
    "Caption at 2 seconds deleted. hi.",
  );

  await user.movesTo(/^Cues page tab/, "shift+Tab");
  await user.press("Right");
  await user.hears("Check page tab.", "1 error, 2 warnings and 1 note.");
  await user.movesTo(/^Warning: Objects with no label/);
  await user.press("Return");
  await user.hears("expanded");
  await user.movesTo(/^Go to Cube 1 push button/);
  await user.press("Return");
  await user.hears("Cube 1 selected.");
});

test("a flashing scene warns before it plays, and either answer returns to the button", async ({ user }) => {
  await user.opens(BEACON);
  await user.hears("Scene loaded. Beacon. A warning lamp.");
  await user.movesTo(/^Skip to playback link/);
  await user.movesTo(/^Play push button/, "Return");

  async function isWarned() {
    await user.press("Return");
    await user.hears(
      "Flashing warning heading level 3 clickable.",
      "This scene may flash more than three times a second, which can cause seizures. Playback is paused. Choose Stay paused or Play anyway.",
    );
  }

  await isWarned();
  await user.press("Escape");
  await user.hears("Play push button.", "The scene stays paused.");

  await isWarned();
  await user.movesTo(/^Play anyway push button/);
  await user.press("Return");
  await user.hears("Pause push button.", "It blinks.");
});
