import fc from "fast-check";
import { expect, test } from "vitest";
import { SoundPlayer, speakingTime } from "../../../../../src/speech/index.ts";
import { fakeSoundOutput } from "../../../../speech/sound/fake-output.ts";
import { narrating, ofScene } from "./narrating.ts";

/** At 60 words a minute, each word takes a second, and so does a full stop. */
const slow = { pauseForDescriptions: true, wordsPerMinute: 60 };
const cues = [ofScene(0, 2, "One two three."), ofScene(2, 9, "Four."), ofScene(9, 10, "Five six.")];

test("motion goes on beneath a description, and waits only just before the next, or the end", () => {
  const { playback, clock, playhead, scene, log } = narrating(cues, slow);
  playback.play();
  clock.advance(1600);
  expect(playhead()).toBeCloseTo(1.6);
  clock.advance(2400);
  expect(playback.state).toMatchObject({ playing: true, held: true });
  expect(playhead()).toBeCloseTo(2, 2);
  expect(scene.activeCues).toEqual([cues[0]]);
  clock.advance(10_000);
  expect(playback.state).toMatchObject({ playing: true, held: true });
  expect(playhead()).toBeCloseTo(10, 2);
  clock.advance(500);
  expect(playback.state).toMatchObject({ playing: false, held: false });
  expect(log.map(({ text, at }) => [text, Math.round(at / 200) / 5])).toEqual([
    ["One two three.", 0],
    ["Four.", 4.2],
    ["Five six.", 11.2],
  ]);
});

test("of cues that start together, the last has begun before motion goes on", () => {
  const { playback, clock, playhead, heard } = narrating(
    [ofScene(1, 9, "One."), ofScene(1, 9, "Two.", { path: "/B" })],
    slow,
  );
  playback.play();
  clock.advance(3000);
  expect([playhead(), heard()]).toEqual([1, ["One."]]);
  clock.advance(1000);
  expect(heard()).toEqual(["Two."]);
  expect(playhead()).toBeGreaterThan(1.5);
});

test("on a busy page, at any speed and round a loop, no cue is late, lost or spoken over", () => {
  const starts = fc.uniqueArray(fc.nat(40), { minLength: 1, maxLength: 8 });
  const stalls = fc.array(fc.nat(3000), { maxLength: 10 });
  fc.assert(
    fc.property(starts, stalls, fc.constantFrom(0.5, 1, 4), (quarters, delays, speed) => {
      const story = quarters.sort((a, b) => a - b).map((q) => ofScene(q / 4, q / 4 + 0.25, `At ${q}.`));
      const { playback, clock, log } = narrating(story, { ...slow, wordsPerMinute: 240 });
      playback.setLoop(true);
      playback.setSpeed(speed);
      playback.play();
      for (const delay of delays) clock.stall(delay);
      clock.advance(60_000);
      expect(log.slice(0, 2 * story.length).map(({ text }) => text)).toEqual(
        [...story, ...story].map(({ text }) => text),
      );
      for (const [i, { at }] of log.slice(1).entries()) {
        expect(at - log[i].at).toBeGreaterThanOrEqual(speakingTime(log[i].parts, 240));
      }
    }),
    { seed: 1, numRuns: 12 },
  );
});

test.each([
  ["turning it off", ({ prefer }) => prefer({ pauseForDescriptions: false })],
  ["a seek", ({ seek }) => seek(3)],
  ["turning the captions off", ({ prefer }) => prefer({ mutedInstances: ["default"] })],
])("%s ends the wait", (_, act) => {
  const rig = narrating(cues, slow);
  rig.playback.play();
  rig.clock.advance(2500);
  act(rig);
  rig.clock.advance(600);
  expect(rig.playback.state).toMatchObject({ playing: true, held: false });
});

test("the scene's sound waits too, and goes on from the same place", () => {
  const { playback, clock } = narrating(cues, slow);
  const output = fakeSoundOutput();
  const player = new SoundPlayer(playback, output, clock);
  player.reset(true);
  player.add({
    path: "/Sea",
    clip: output.clip,
    reach: null,
    start: null,
    end: null,
    loops: true,
    mediaOffset: 0,
  });
  playback.play();
  clock.advance(3000);
  expect(output.sounding()).toEqual([]);
  clock.advance(2000);
  expect(output.sounding().map(({ offset }) => offset)).toEqual([expect.closeTo(2, 1)]);
  expect(output.played).toHaveLength(2);
});

test.each([
  ["The boat turns.", 4],
  ["Fog. Rocks", 3],
  ["In 1984", 6],
  ["Donaudampfschifffahrt", 4],
  ["小船驶向港口。", 4],
  ["เรือแล่นกลับบ้าน", 5],
])("“%s” takes about as long as %d words", (text, words) => {
  expect(Math.abs(speakingTime([{ text, lang: null }], 60) / 1000 - words)).toBeLessThanOrEqual(
    /\w/.test(text) ? 0 : 1,
  );
});
