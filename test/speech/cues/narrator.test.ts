import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toTimeCode } from "../../../src/speech/index.ts";
import { cue, kettleCues, listenToPlayback, timeline } from "../listening.ts";

const story = ["Cold.", "Warm.", "Boiling.", "Click."];
const at = (seconds) => toTimeCode(timeline, seconds);

describe("playing", () => {
  test("texts that overlap are each said once, and a text that comes again is said again", () => {
    const { playback, clock, spoken } = listenToPlayback();
    const spans = [
      [0, 2, "Hum."],
      [2, 4, "Hum.\nKnock."],
      [4, 5.99999, "Knock."],
      [6, 8, "Knock."],
    ];
    playback.update(
      timeline,
      spans.map(([start, end, text]) => ({ ...kettleCues[0], start, end, text })),
    );
    playback.play();
    clock.advance(20_000);
    expect(spoken).toEqual(["Hum.", "Knock.", "Knock."]);
  });

  test("nothing is said until Play, then each cue on time, first and last included", () => {
    const { playback, clock, spoken, times } = listenToPlayback();
    clock.advance(1000);
    expect(spoken).toEqual([]);
    playback.play();
    clock.advance(20_000);
    expect(spoken).toEqual(story);
    const delays = kettleCues.map(({ start }, i) => times[i] - 1000 - start * 1000);
    expect(delays.filter((delay) => delay < 0 || delay > 20)).toEqual([]);
  });

  test("stalls, pauses and changes of speed or language never lose or repeat a cue", () => {
    const action = fc.oneof(
      fc.nat(4000).map(
        (ms) =>
          ({ clock }) =>
            clock.stall(ms),
      ),
      fc.nat(1000).map(
        (ms) =>
          ({ clock }) =>
            clock.advance(ms),
      ),
      fc.constantFrom(0.25, 1, 4).map(
        (speed) =>
          ({ playback }) =>
            playback.setSpeed(speed),
      ),
      fc.constant(({ playback }) => playback.pause()),
      fc.constant(({ playback }) => playback.update(timeline, structuredClone(kettleCues))),
    );
    fc.assert(
      fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
        const rig = listenToPlayback();
        for (const act of [...actions, ({ clock }) => clock.advance(41_000)]) {
          if (rig.playback.state.time < timeline.end) rig.playback.play();
          act(rig);
        }
        expect(rig.spoken).toEqual(story);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  test("a stall across the end of a loop finishes one lap and begins the next", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.setLoop(true);
    playback.play();
    clock.stall(13_500);
    clock.advance(100);
    expect(spoken).toEqual([...story, "Cold.", "Warm."]);
  });

  test("a cue that fills the loop is said on every lap", () => {
    const { playback, clock, spoken } = listenToPlayback([cue(0, 10, "It spins.")]);
    playback.setLoop(true);
    playback.play();
    clock.advance(25_000);
    expect(spoken).toEqual(["It spins.", "It spins.", "It spins."]);
  });

  test("playing again from the end tells the whole story again", () => {
    const { playback, clock, spoken } = listenToPlayback();
    for (let i = 0; i < 2; i++) {
      playback.play();
      clock.advance(11_000);
    }
    expect(spoken).toEqual([...story, ...story]);
  });

  test("after a change of language, only cues ahead are said, even where their times differ", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.play();
    clock.advance(4000);
    playback.update(timeline, [cue(0, 3.5, "Froide."), cue(3.5, 5, "Tiède."), cue(6, 10, "Elle bout.")]);
    clock.advance(7000);
    expect(spoken).toEqual(["Cold.", "Warm.", "Elle bout."]);
  });

  test("a scene opened part-way in says what is happening there on Play", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.open(timeline, kettleCues, at(4));
    clock.advance(1000);
    expect(spoken).toEqual([]);
    playback.play();
    expect(spoken).toEqual(["Warm."]);
  });

  test("a new scene drops the old one's cues but not status messages", () => {
    const { playback, clock, queue, spoken } = listenToPlayback(kettleCues, 500);
    playback.play();
    clock.stall(7000);
    queue.say({ kind: "status", parts: [{ text: "Opened.", lang: "en" }] });
    playback.open(timeline, []);
    clock.advance(5000);
    expect(spoken).toEqual(["Cold.", "Warm.", "Opened."]);
  });
});

describe("moving the playhead by hand", () => {
  test("scrubbing speaks only the cue where the playhead rests", () => {
    const { playback, clock, spoken } = listenToPlayback();
    for (const seconds of [1, 2, 4, 7]) {
      playback.seek(at(seconds));
      clock.advance(100);
    }
    clock.advance(500);
    expect(spoken).toEqual(["Boiling."]);
  });

  test("stepping within a cue says it once, and Play does not say it again", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.seek(at(3));
    for (const count of [1, 1, -1, -1]) {
      clock.advance(500);
      playback.step(count);
    }
    clock.advance(500);
    playback.play();
    clock.advance(3100);
    expect(spoken).toEqual(["Warm.", "Boiling."]);
  });

  test("Play before the playhead has rested says the cue at once, and once", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.seek(at(4));
    playback.play();
    expect(spoken).toEqual(["Warm."]);
    clock.advance(1000);
    expect(spoken).toEqual(["Warm."]);
  });

  test("stepping after a pause does not repeat the cue, but going back to an earlier one does", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.play();
    clock.advance(4000);
    playback.step(1);
    clock.advance(500);
    playback.seek(at(1));
    clock.advance(500);
    expect(spoken).toEqual(["Cold.", "Warm.", "Cold."]);
  });

  test("going back to the start of the current cue and playing says it again", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.play();
    clock.advance(1000);
    playback.pause();
    playback.seek(timeline.start);
    clock.advance(500);
    playback.play();
    clock.advance(500);
    expect(spoken).toEqual(["Cold.", "Cold."]);
  });

  test("a seek while playing skips the cues between, and loses none just after", () => {
    const { playback, clock, spoken } = listenToPlayback();
    playback.setLoop(true);
    playback.play();
    playback.seek(at(9.9));
    clock.advance(1000);
    expect(spoken).toEqual(["Cold.", "Boiling.", "Click.", "Cold."]);
  });

  test("a seek drops the waiting cues that it leaves behind, and keeps those that still hold", () => {
    const cues = [cue(0, 1, "A."), cue(0, 1, "B.", { path: "/B" }), cue(0, 9, "C.", { path: "/C" })];
    const { playback, clock, spoken } = listenToPlayback(cues, 1000);
    playback.play();
    playback.seek(at(2));
    clock.advance(5000);
    expect(spoken).toEqual(["A.", "C."]);
  });

  test("seeking to a cue's start lands in it, at any frame rate", () => {
    const rates = fc.constantFrom(23.976, 24, 29.97, 60, 1000);
    fc.assert(
      fc.property(rates, fc.integer({ min: -1000, max: 1e6 }), fc.nat(5000), (rate, start, frames) => {
        const odd = { start, end: start + 6000, timeCodesPerSecond: rate };
        const seconds = (frames + 1) / rate;
        const { playback, clock, spoken } = listenToPlayback();
        playback.open(odd, [cue(0, seconds, "Before."), cue(seconds, 6000 / rate, "After.")]);
        playback.seek(toTimeCode(odd, seconds));
        clock.advance(500);
        expect(playback.state.time).toBe(start + frames + 1);
        expect(spoken).toEqual(["After."]);
      }),
      { seed: 1 },
    );
  });
});
