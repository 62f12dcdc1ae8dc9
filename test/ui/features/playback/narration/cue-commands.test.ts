import { describe, expect, test } from "vitest";
import { goToCue } from "../../../../../src/ui/core/playback/transport.ts";
import {
  nextCue,
  previousCue,
  repeatCue,
  sayNow,
} from "../../../../../src/ui/features/playback/narration/cue-navigation.ts";
import { from, narrating } from "./narrating.ts";

const cues = [
  from("Cat", 0, 1, "Wakes."),
  from("Cat", 4, 6, "Eats."),
  from("Fly", 5, 9, "Buzzes.", { priority: "low" }),
];

const COMMANDS = {
  nextCue,
  previousCue,
  sayNow,
  repeat: repeatCue,
  goToCue: ({ viewer }, cue) => goToCue(viewer, cue),
};

function asking(...setup) {
  const rig = narrating(...setup);
  const ask = (command, ...values) => {
    COMMANDS[command](rig.scene, ...values);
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

test("repeat gives the last cue, and passes over remarks and messages", () => {
  const { ask, announcer, clock, heard } = asking(cues);
  expect(ask("repeat")).toEqual(["Nothing has been said yet."]);
  ask("nextCue");
  ask("previousCue");
  expect([...ask("repeat"), ...ask("repeat")]).toEqual(["Cat: Wakes.", "Cat: Wakes."]);
  announcer.status("camera", () => ["Zoomed in."]);
  clock.advance(1000);
  heard();
  expect(ask("repeat")).toEqual(["Cat: Wakes."]);
});

test("before any cue of this scene, repeat gives the last message", () => {
  const { ask, announcer, playback, clock, heard } = asking(cues);
  ask("nextCue");
  playback.open(playback.state.timeline, cues);
  announcer.status("loading", () => ["Scene loaded."]);
  clock.advance(1000);
  heard();
  expect(ask("repeat")).toEqual(["Scene loaded."]);
});

describe("two cues at the same time", () => {
  const pair = [from("Cat", 2, 9, "Wakes."), from("Dog", 2, 9, "Barks."), from("Cat", 9, 10, "Eats.")];
  const BOTH = ["Cat: Wakes.", "Dog: Barks."];

  function played(milliseconds) {
    const rig = asking(pair);
    rig.playback.play();
    rig.clock.advance(milliseconds);
    return rig;
  }

  test.each([0, 1])("after a jump to cue %d, Next says the other, and then moves on", (index) => {
    const { ask } = asking(pair);
    expect(ask("goToCue", pair[index])).toEqual([BOTH[index]]);
    expect(ask("nextCue")).toEqual([BOTH[1 - index]]);
    expect(ask("nextCue")).toEqual(["Cat: Eats."]);
  });

  test.each([0, 1])("after a jump to cue %d, Play says the other", (index) => {
    const { ask, playback, clock, heard } = asking(pair);
    ask("goToCue", pair[index]);
    playback.play();
    clock.advance(3000);
    expect(heard()).toEqual([BOTH[1 - index]]);
  });

  test("a jump back, after both were played, leaves the other to come again", () => {
    const { ask, playback, heard } = played(5000);
    playback.pause();
    heard();
    expect([...ask("goToCue", pair[1]), ...ask("nextCue")]).toEqual(BOTH.toReversed());
  });

  test("a jump during playback says the chosen one and then the other", () => {
    expect(played(500).ask("goToCue", pair[1])).toEqual(BOTH.toReversed());
  });

  test("repeat gives both, each time, and then only the cue that follows", () => {
    const { ask, clock, heard } = played(4000);
    expect([heard(), ask("repeat"), ask("repeat")]).toEqual([BOTH, BOTH, BOTH]);
    clock.advance(10_000);
    expect([heard(), ask("repeat")]).toEqual([["Cat: Eats."], ["Cat: Eats."]]);
  });
});

test("repeat gives all that was happening, whenever each began", () => {
  const { ask, seek } = asking(cues);
  seek(5);
  ask("sayNow");
  expect(ask("repeat")).toEqual(["Cat: Eats.", "Fly: Buzzes."]);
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
