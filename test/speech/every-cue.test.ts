import fc from "fast-check";
import { expect, test } from "vitest";
import {
  ManualClock,
  Narrator,
  Playback,
  SpeechQueue,
  speakingTime,
  toSeconds,
  toTimeCode,
} from "../../src/speech/index.ts";
import { cue, timeline } from "./listening.ts";

const DURATION = 10;
const RUNS = { seed: 14, numRuns: 150 };

/** Cues start on quarters of a second, and seeks land between those. */
const stories = (length) =>
  fc
    .array(fc.record({ quarter: fc.nat(40), words: fc.nat(12), length }), { minLength: 1, maxLength: 14 })
    .map((all) =>
      all
        .sort((a, b) => a.quarter - b.quarter)
        .map(({ quarter, words, length }, i) =>
          cue(quarter / 4, quarter / 4 + length, `${"word ".repeat(words)}c${i}`, { path: `/P${i}` }),
        ),
    );

const actions = fc.array(
  fc.oneof(
    { arbitrary: fc.constant(["play"]), weight: 3 },
    { arbitrary: fc.tuple(fc.constant("wait"), fc.oneof(fc.nat(500), fc.nat(8000))), weight: 5 },
    fc.tuple(fc.constant("stall"), fc.nat(2000)),
    fc.constant(["pause"]),
    fc.constant(["message"]),
    fc.tuple(fc.constant("seek"), fc.nat(39)),
    fc.tuple(fc.constant("loop"), fc.boolean()),
    fc.tuple(fc.constant("speed"), fc.constantFrom(0.25, 1, 1.5, 4)),
  ),
  { minLength: 5, maxLength: 40, size: "max" },
);

const listeners = fc.record({ pauses: fc.boolean(), hasVoice: fc.boolean(), loops: fc.boolean() });

/** Runs the actions. What was due is worked out from the playhead alone, without the narrator. */
function listenTo(story, steps, { pauses, hasVoice, loops }) {
  const clock = new ManualClock();
  const result = { due: [], crossed: 0, said: [], counted: 0, saidWhilePaused: [] };
  let isPaused = false;
  let cancelSpeech = () => {};
  const queue = new SpeechQueue({
    speak({ kind, parts, cues = [] }, done) {
      result.said.push(...cues);
      if (isPaused) result.saidWhilePaused.push(...cues);
      if (kind === "cue" && cues.length === 0) result.counted += Number.parseInt(parts[0].text, 10);
      cancelSpeech = clock.after(hasVoice ? speakingTime(parts, 200) : 150, done);
    },
    ...(hasVoice && { stop: () => cancelSpeech() }),
  });
  const narrator = new Narrator(queue, clock);
  narrator.setStyle({
    wording: { attributed: (_, words) => [words], leftOut: (n) => [{ text: `${n} more cues.`, lang: "en" }] },
    pauses,
    wordsPerMinute: hasVoice ? null : 180,
    voiceRate: 1,
  });
  const playback = new Playback(narrator, clock);
  playback.open(timeline, story);
  playback.setLoop(loops);

  /** Before the start, so that the first Play crosses the cues at 0. */
  let at = -1;
  let isSeeking = false;
  function cross(to) {
    const cues = story.filter(({ start }) => start > at + 1e-6 && start <= to + 1e-6);
    result.due.push(...cues);
    result.crossed += cues.length;
    at = to;
  }
  playback.subscribe(({ time, playing }) => {
    const to = toSeconds(timeline, time);
    if (isSeeking) {
      result.due.push(...story.filter(({ start, end }) => start <= to && to < end));
      at = to;
    } else if (playing || at >= 0) {
      if (to < at - 1e-6) {
        cross(DURATION);
        at = -1;
      }
      cross(to);
    }
  });

  const ACTIONS = {
    play() {
      isPaused = false;
      playback.play();
    },
    pause() {
      const { playing } = playback.state;
      playback.pause();
      isPaused ||= playing;
    },
    seek(quarter) {
      isPaused = false;
      isSeeking = true;
      playback.seek(toTimeCode(timeline, quarter / 4 + 0.125));
      isSeeking = false;
    },
    wait: (milliseconds) => clock.advance(milliseconds),
    stall: (milliseconds) => clock.stall(milliseconds),
    loop: (loop) => playback.setLoop(loop),
    speed: (speed) => playback.setSpeed(speed),
    message: () => queue.say({ kind: "status", parts: [{ text: "Zoomed in.", lang: "en" }] }),
  };
  const toTheEnd = [["loop", false], ["speed", 4], ["play"], ["wait", 200_000]];
  for (const [name, value] of steps) ACTIONS[name](value);
  const saidInSteps = [...result.said];
  for (const [name, value] of toTheEnd) ACTIONS[name](value);
  return { ...result, saidInSteps };
}

/** The first of `said` that is out of order, or said more often than it was due. */
function firstMisplaced({ said, due }) {
  let next = 0;
  return said.find((cue) => {
    next = due.indexOf(cue, next) + 1;
    return next === 0;
  });
}

test("every cue that playback crosses is said once, in order, or counted", () => {
  fc.assert(
    fc.property(stories(fc.constant(0.1)), actions, listeners, (...setup) => {
      const heard = listenTo(...setup);
      expect(firstMisplaced(heard)).toBeUndefined();
      expect(heard.said.length + heard.counted).toBe(heard.crossed);
      expect(heard.saidWhilePaused).toEqual([]);
    }),
    RUNS,
  );
}, 60_000);

test("with cues that overlap, the only others said are those in force where a seek lands", () => {
  fc.assert(
    fc.property(stories(fc.constantFrom(0.1, 1, 3, 8)), actions, listeners, (...setup) => {
      const heard = listenTo(...setup);
      expect(firstMisplaced(heard)).toBeUndefined();
      expect(heard.said.length + heard.counted).toBeGreaterThanOrEqual(heard.crossed);
      expect(heard.said.length + heard.counted).toBeLessThanOrEqual(heard.due.length);
      expect(heard.saidWhilePaused).toEqual([]);
    }),
    RUNS,
  );
}, 60_000);

test("no cue is starved: a loop says each one, given enough laps", () => {
  const priorities = fc.array(fc.constantFrom("low", "standard", "high"), { minLength: 14, maxLength: 14 });
  const speeds = fc.constantFrom(1, 1.5, 4);
  fc.assert(
    fc.property(
      stories(fc.constant(0.1)),
      priorities,
      speeds,
      fc.boolean(),
      (cues, ranks, speed, hasVoice) => {
        const story = cues.map((each, i) => ({ ...each, priority: ranks[i] }));
        // The longest cue takes two of the shortest laps, and counts take some more.
        const laps = 4 * story.length + 6;
        const steps = [["speed", speed], ["play"], ["wait", (laps * DURATION * 1000) / speed]];
        const { saidInSteps } = listenTo(story, steps, { pauses: false, hasVoice, loops: true });
        expect(story.filter((each) => !saidInSteps.includes(each))).toEqual([]);
      },
    ),
    { ...RUNS, numRuns: 60 },
  );
}, 60_000);
