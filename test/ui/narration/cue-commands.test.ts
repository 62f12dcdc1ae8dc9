import { expect, test } from "vitest";
import { from, narrating } from "./narrating.ts";

const cues = [
  from("Cat", 0, 1, "Wakes."),
  from("Cat", 4, 6, "Eats."),
  from("Fly", 5, 9, "Buzzes.", { priority: "low" }),
];

function asking(...setup) {
  const rig = narrating(...setup);
  const ask = (command, ...values) => {
    rig.narration[command](...values);
    rig.clock.advance(1000);
    return rig.heard();
  };
  return { ...rig, ask };
}

test("next and previous say each cue once, and say when there are no more", () => {
  const { ask, playhead } = asking(cues);
  expect(ask("nextCue")).toEqual(["Cat: Wakes."]);
  expect(ask("nextCue")).toEqual(["Cat: Eats."]);
  expect(ask("nextCue")).toEqual(["There are no later cues. Your narration settings leave out 1 cue."]);
  expect(playhead()).toBe(4);
  expect(ask("previousCue")).toEqual(["Cat: Wakes."]);
  expect(ask("previousCue")).toEqual(["There are no earlier cues."]);
});

test("during playback, previous goes to the cue's start, and then to the one before", () => {
  const { ask, playback, clock, heard } = asking(cues);
  playback.play();
  clock.advance(5900);
  heard();
  expect(ask("previousCue")).toEqual(["Cat: Eats."]);
  expect(ask("previousCue")).toEqual(["Cat: Wakes."]);
  expect(playback.state.playing).toBe(true);
});

test("going to a cue says it alone, each time, whatever the verbosity", () => {
  const { ask, playhead } = asking(cues);
  expect([...ask("goToCue", cues[2]), ...ask("goToCue", cues[2])]).toEqual(["Fly: Buzzes.", "Fly: Buzzes."]);
  expect(playhead()).toBe(5);
});

test("what is happening now", () => {
  const { ask, seek, prefer } = asking(cues);
  seek(2);
  expect(ask("sayNow")).toEqual(["Nothing is described at 2 seconds. The next cue is at 4 seconds."]);
  seek(5);
  expect(ask("sayNow")).toEqual(["Cat: Eats.", "Fly: Buzzes."]);
  prefer({ mutedInstances: ["default"] });
  expect(ask("sayNow")).toEqual(["Your narration settings leave out 2 cues."]);
});

test("repeat gives the last cue or message, and passes over remarks", () => {
  const { ask, announcer, clock, heard } = asking(cues);
  expect(ask("repeat")).toEqual(["Nothing has been said yet."]);
  ask("nextCue");
  ask("previousCue");
  expect([...ask("repeat"), ...ask("repeat")]).toEqual(["Cat: Wakes.", "Cat: Wakes."]);
  announcer.status("camera", () => ["Zoomed in."]);
  clock.advance(1000);
  heard();
  expect(ask("repeat")).toEqual(["Zoomed in."]);
});

test.each(["nextCue", "previousCue", "sayNow"])("%s in a scene without cues", (command) => {
  expect(asking([]).ask(command)).toEqual(["This scene has no cues."]);
});

test("with generated cues off, the setting is named, not the scene blamed", () => {
  const { ask, store } = asking([]);
  store.setState({ preferences: { ...store.getState().preferences, generatedCues: false } });
  expect(ask("sayNow")).toEqual([
    "The author wrote no cues for this scene, and generated ones are turned off in Settings.",
  ]);
});
