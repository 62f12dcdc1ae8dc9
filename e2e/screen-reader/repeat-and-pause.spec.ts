import { test } from "./rig/test.ts";

const scene = (prims) => `#usda 1.0
(
  defaultPrim = "Yard"
  startTimeCode = 0
  endTimeCode = 6000
  timeCodesPerSecond = 10
)
def Xform "Yard" {
  string accessibility:default:description = "A farmyard."
  ${Object.entries(prims)
    .map(
      ([name, samples]) =>
        `def Cube "${name}" { string semantics:captions:default.timeSamples = { ${samples} } }`,
    )
    .join("\n  ")}
}`;

async function playsFromTimeline(user, prims) {
  await user.opens(scene(prims));
  await user.hears("Scene loaded. Yard. A farmyard.");
  await user.movesTo(/^Skip to playback link/);
  await user.movesTo(/^Play push button/, "Return");
  await user.press("Tab");
  await user.hears(/^Timeline horizontal slider/, "Focus mode");
  await user.press("space");
}

test("Repeat says both of two cues that came together", async ({ user }) => {
  await playsFromTimeline(user, { Cat: '10: "Wakes."', Dog: '10: "Barks."' });
  await user.hears("Cat: Wakes.", "Dog: Barks.");
  await user.press("r");
  await user.hears("Cat: Wakes.", "Dog: Barks.");
});

test("after Pause, a cue that was waiting is not said until Play", async ({ user }) => {
  const long = `The cat ${"walks on and ".repeat(80)}sits.`;
  await playsFromTimeline(user, { Cat: `10: "${long}"`, Dog: '10: "Barks."' });
  await user.hears(long);
  await user.press("space");
  await user.hears(/ of 10 minutes/);
  await user.press("Tab");
  await user.hears(/^Previous cue/, "Browse mode");
  await user.movesTo(/^Timeline/, "shift+Tab");
  await user.press("space");
  await user.hears("Dog: Barks.");
});
