import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../../../../../src/ui/core/messages/messages.ts";
import { from, narrating, ofScene } from "./narrating.ts";

await loadCatalogue("fr");

const all = (names, text = "Spins up.") => names.map((name, i) => from(name, 0, 9, text, { path: `/P${i}` }));
const numbered = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));
const fans = numbered(12, (n) => `Fan ${n}`);

describe("speakers", () => {
  test("a speaker is named when it changes, and the scene never", () => {
    const cues = [
      from("Kettle", 0, 1, "Rumbles."),
      from("Kettle", 2, 3, "Whistles."),
      from("Cat", 4, 5, "Wakes."),
      ofScene(6, 7, "Night falls."),
      from("Cat", 8, 9, "Sleeps."),
    ];
    expect(narrating(cues).playThrough()).toEqual([
      "Kettle: Rumbles.",
      "Whistles.",
      "Cat: Wakes.",
      "Night falls.",
      "Cat: Sleeps.",
    ]);
  });

  test.each([
    ["Kettle", "The kettle boils.", ""],
    ["Red boat", "Red boat turns.", ""],
    ["Œuf", "L’œuf éclot.", ""],
    ["灯台", "灯台が光る。", ""],
    ["Cat", "Catches a mouse.", "Cat: "],
    ["Cat", "The dog sees the cat.", "Cat: "],
    ["Fan 2", "The fan stops.", "Fan 2: "],
  ])("%s, saying “%s”", (name, text, prefix) => {
    expect(narrating([from(name, 0, 1, text)]).playThrough()).toEqual([prefix + text]);
  });

  test.each([
    [fans, "Fan, 12 of them: Spins up."],
    [["Fan", "Fan.001", "Fan (3)", "Fan B"], "Fan, 4 of them: Spins up."],
    [["Boeing 747", "Boeing 747"], "Boeing 747, 2 of them: Spins up."],
    [["Red car", "Red kite"], "Red car and Red kite: Spins up."],
    [["Fan", "Drill", "Top"], "Fan and 2 others: Spins up."],
  ])("the same words from %j are said once", (names, words) => {
    expect(narrating(all(names)).playThrough()).toEqual([words]);
  });

  test("French needs no plural of the name either", () => {
    const [heard] = narrating(all(["Cheval 1", "Cheval 2"], "Hennit."), { lang: "fr" }).playThrough();
    expect(heard.replace(/\s/g, " ")).toBe("Cheval, 2 exemplaires : Hennit.");
  });

  test("copies a frame apart gather, and one prim's repeats don't", () => {
    const staggered = fans.map((name, i) => from(name, i / 24, 9, "Spins up."));
    expect(narrating(staggered).playThrough()).toEqual(["Fan 1: Spins up.", "Fan, 11 of them: Spins up."]);
    const rig = narrating(numbered(4, (n) => from("Bell", n / 2, n / 2 + 0.1, "Ding.")));
    rig.playback.play();
    rig.clock.stall(3000);
    expect(rig.playThrough()).toEqual(["Bell: Ding.", "Ding.", "Ding.", "Ding."]);
  });

  test("name, sentence and words each keep their language", () => {
    const { playback, log } = narrating(
      all(["Fan", "Fan"], "Démarre.").map((cue) => ({ ...cue, lang: "fr" })),
    );
    playback.play();
    expect(log[0].parts).toEqual([
      { text: "Fan,", lang: "en" },
      { text: "2 of them:", lang: "en" },
      { text: "Démarre.", lang: "fr" },
    ]);
  });
});

describe("too much at once", () => {
  test("of 10,000 cues the most important few are said, and the rest counted", () => {
    const cues = numbered(10_000, (n) =>
      ofScene(0, 10, `N${n}.`, { path: `/P${n}`, priority: n === 9000 ? "high" : "standard" }),
    );
    expect(narrating(cues).playThrough()).toEqual([
      ...["N9000.", "N1.", "N2.", "N3.", "N4.", "N5."],
      "And 9,994 more cues, in the transcript. To hear more, lower the speed or turn on Pause for descriptions.",
    ]);
  });

  const long = `${"word ".repeat(23)}end.`;

  test("what is over and has waited too long goes, lowest priority first", () => {
    const cues = [
      ofScene(0, 1, long),
      ofScene(1, 2, "Low.", { priority: "low", path: "/A" }),
      ofScene(1, 10, "Low but still true.", { priority: "low", path: "/B" }),
      ofScene(1.5, 2, "Standard.", { path: "/C" }),
      ofScene(2, 3, "High.", { priority: "high", path: "/D" }),
    ];
    expect(narrating(cues, { verbosity: "everything" }).playThrough()).toEqual([
      ...[long, "High.", "Standard.", "Low but still true."],
      "And 1 more cue, in the transcript. To hear more, lower the speed or turn on Pause for descriptions.",
    ]);
  });

  test("a cue on every frame is told at the pace of speech, and every one is accounted for", () => {
    const heard = narrating(
      numbered(240, (n) => ofScene((n - 1) / 24, n / 24, `The count is now ${n}.`)),
    ).playThrough();
    const told = heard.slice(0, -1);
    expect(told.length).toBeLessThan(12);
    expect(heard.at(-1)).toBe(
      `And ${240 - told.length} more cues, in the transcript. To hear more, lower the speed or turn on Pause for descriptions.`,
    );
  });

  test("a seek counts the cues that still waited, and names the speaker again", () => {
    const crowd = numbered(50, (n) => from("Cat", 0, 1, `${long} ${n}`, { path: `/P${n}` }));
    const { playback, clock, seek, heard } = narrating([
      ...crowd,
      from("Cat", 5, 6, "Purrs.", { path: "/P1" }),
    ]);
    playback.play();
    playback.pause();
    seek(5);
    clock.advance(60_000);
    expect(heard()).toEqual([
      `Cat: ${long} 1`,
      "Cat: Purrs.",
      "And 49 more cues, in the transcript. To hear more, lower the speed or turn on Pause for descriptions.",
    ]);
  });
});

describe("verbosity", () => {
  const cues = [
    ofScene(0, 1, "High.", { priority: "high", path: "/Boat" }),
    ofScene(2, 3, "Standard.", { path: "/Boathouse", instance: "sounds" }),
    ofScene(4, 5, "Low.", { priority: "low", path: "/Boat/Sail" }),
    ofScene(6, 7, "Detail.", { path: "/Sea", kind: "description", instance: "sounds" }),
  ];

  test.each([
    [{ verbosity: "important" }, ["High."]],
    [{}, ["High.", "Standard.", "Detail."]],
    [{ verbosity: "everything" }, ["High.", "Standard.", "Low.", "Detail."]],
    [{ mutedInstances: ["sounds"] }, ["High.", "Detail."]],
    [{ verbosity: "selected" }, ["Your narration settings leave out 4 cues."]],
  ])("%j", (preferences, words) => {
    expect(narrating(cues, preferences).playThrough()).toEqual(words);
  });

  test("the selected object speaks with its parts, whatever their priority", () => {
    const { scene, playThrough } = narrating(cues, { verbosity: "selected" });
    scene.store.setState({ selected: "/Boat" });
    expect(playThrough()).toEqual(["High.", "Low."]);
  });
});
