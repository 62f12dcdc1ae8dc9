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

const REMEDY = "To hear more, lower the speed or turn on Pause for descriptions.";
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
    // The first cue takes its turn with the others where a lap has time for only one.
    expect(delays.length).toBeGreaterThanOrEqual(lap > 3000 ? LAPS : 3);
    expect(counts[0].start).toBeLessThan(3 * lap);
    expect(counts.length).toBeGreaterThanOrEqual(3);
  });

  test("the cues take turns, each in its own lap and near its own time", () => {
    const { clock, log } = playing(count, seconds, { speed });
    clock.advance(LAPS * lap - 100);
    const spoken = asSpoken(log);
    for (const [i, words] of WORDS.slice(0, count).entries()) {
      const starts = spoken.filter(({ text }) => text === words).map(({ start }) => start + 1);
      const delays = starts.map((start) => (start % lap) - (i * lap) / count);
      expect(starts.length).toBeGreaterThanOrEqual(3);
      expect(Math.min(...delays)).toBeGreaterThanOrEqual(0);
      expect(Math.max(...delays)).toBeLessThan(lap > 3000 ? 4000 : 1100);
    }
  });

  test("only the first count gives the remedy", () => {
    const { clock, heard } = playing(count, seconds, { speed });
    clock.advance(LAPS * lap);
    const [first, ...later] = heard().filter(countIn);
    expect(first).toContain(REMEDY);
    expect(new Set(later.map((text) => text.includes(REMEDY)))).toEqual(new Set([false]));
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

test("each playback from the start gives the remedy, unless playback already waits for descriptions", () => {
  const crowd = Array.from({ length: 20 }, (_, i) => ofScene(0, 1, `N${i}.`, { path: `/P${i}` }));
  const { playThrough } = narrating(crowd);
  expect([playThrough().at(-1), playThrough().at(-1)]).toEqual(
    Array(2).fill(`And 14 more cues, in the transcript. ${REMEDY}`),
  );
  expect(narrating(crowd, { pauseForDescriptions: true }).playThrough().at(-1)).toBe(
    "And 8 more cues, in the transcript.",
  );
});

test("the cue that the first lap leaves out is said in the second, whatever the others' priority", () => {
  const cues = WORDS.map((text, i) =>
    ofScene(2 * i, 2 * i + 2, text, { priority: i % 2 ? "standard" : "high" }),
  );
  const { playback, clock, heard } = narrating(cues);
  playback.setLoop(true);
  playback.setSpeed(0.75);
  playback.play();
  clock.advance(13_300);
  const firstLap = heard();
  const missed = WORDS.filter((words) => !firstLap.includes(words));
  clock.advance(13_300);
  expect(missed).toHaveLength(1);
  expect(heard()).toContain(missed[0]);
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
  expect(heard()).toEqual([`And 2 more cues, in the transcript. ${REMEDY}`]);
  playback.play();
  clock.advance(60_000);
  expect(heard()).toEqual([WORDS[4]]);
});
