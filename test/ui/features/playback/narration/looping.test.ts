import { describe, expect, test } from "vitest";
import { speakingTime } from "../../../../../src/speech/index.ts";
import { narrating, ofScene } from "./narrating.ts";

/** Each takes about three seconds to say. */
const WORDS = [
  "A girl lifts her kite into the wind.",
  "It climbs high above the roofs of town.",
  "A gust drags it down towards the pond.",
  "She runs and hauls hard on the string.",
  "It rises again and hangs in the sky.",
];

function playing(count, seconds, { speed = 1, loop = true, ...preferences } = {}) {
  const cues = WORDS.slice(0, count).map((text, i) =>
    ofScene((i * seconds) / count, ((i + 1) * seconds) / count, text),
  );
  const rig = narrating(cues, preferences);
  rig.narration.outputs.noteUserAction();
  rig.playback.open({ start: 0, end: seconds * 24, timeCodesPerSecond: 24 }, cues);
  rig.playback.setLoop(loop);
  rig.playback.setSpeed(speed);
  rig.playback.play();
  return rig;
}

const countIn = (text) => Number(/^And (\d+) more/.exec(text)?.[1] ?? 0);
const total = (heard) => heard.reduce((sum, text) => sum + (countIn(text) || 1), 0);

/** When a screen reader at the default rate would begin each utterance. */
function asSpoken(log) {
  let free = 0;
  return log.map(({ text, parts, at }) => {
    const start = Math.max(free, at);
    free = start + speakingTime(parts, 180);
    return { text, start };
  });
}

describe.each([
  [5, 20, 1.5],
  [3, 3, 1],
])("%d long cues in a loop of %d seconds, at speed %d", (count, seconds, speed) => {
  const lap = (seconds * 1000) / speed;
  const LAPS = 20;

  test("laps start in step, and what is left out is counted as it plays", () => {
    const { clock, log } = playing(count, seconds, { speed });
    clock.advance(LAPS * lap - 100);
    const spoken = asSpoken(log);
    const delays = spoken.filter(({ text }) => text === WORDS[0]).map(({ start }) => (start + 1) % lap);
    const counts = spoken.filter(({ text }) => countIn(text) > 0);
    expect(Math.max(...delays)).toBeLessThan(1000);
    // Where a lap is no longer than the count, the count takes its place.
    expect(delays.length).toBeGreaterThanOrEqual(lap > 3000 ? LAPS : LAPS - counts.length);
    expect(counts[0].start).toBeLessThan(3 * lap);
    expect(counts.length).toBeGreaterThanOrEqual(3);
  });

  test.each(["screenReader", "voice"])(
    "through the %s, every cue is said or counted, and none after Pause",
    (output) => {
      const { clock, playback, heard, voiced } = playing(count, seconds, { speed, output });
      const listen = output === "voice" ? voiced : heard;
      clock.advance(LAPS * lap - 100);
      playback.pause();
      const before = listen().filter(Boolean);
      clock.advance(60_000);
      const after = listen();
      expect(after.filter((text) => countIn(text) === 0)).toEqual([]);
      expect(total([...before, ...after])).toBe(LAPS * count);
    },
  );
});

test("a loop with time for its cues leaves none out", () => {
  const { clock, heard } = playing(5, 20);
  clock.advance(59_000);
  expect(heard()).toEqual([...WORDS, ...WORDS, ...WORDS]);
});

test("Pause counts the waiting cues that are over, and keeps for Play the one that is not", () => {
  const { clock, playback, heard } = playing(5, 2.5, { loop: false });
  clock.advance(2200);
  playback.pause();
  expect(heard()).toEqual(WORDS.slice(0, 2));
  clock.advance(60_000);
  expect(heard()).toEqual(["And 2 more cues, in the transcript."]);
  playback.play();
  clock.advance(60_000);
  expect(heard()).toEqual([WORDS[4]]);
});
