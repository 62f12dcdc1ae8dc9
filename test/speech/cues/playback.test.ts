import { expect, test } from "vitest";
import { cue, listenToPlayback, timeline } from "../listening.ts";

test("the playhead follows the clock at the chosen speed, and stays put when paused", () => {
  const { playback, clock } = listenToPlayback();
  playback.play();
  clock.advance(1000);
  playback.setSpeed(2);
  clock.advance(1000);
  playback.pause();
  clock.advance(1000);
  expect(playback.state).toMatchObject({ time: 172, playing: false, speed: 2 });
});

test("stops exactly on the last time code, and plays again from the first", () => {
  const { playback, clock } = listenToPlayback();
  playback.play();
  clock.advance(10_100);
  expect(playback.state).toMatchObject({ time: 340, playing: false });
  playback.play();
  expect(playback.state).toMatchObject({ time: 100, playing: true });
});

test("a loop keeps the time left over from the last lap", () => {
  const { playback, clock } = listenToPlayback();
  playback.setLoop(true);
  playback.play();
  clock.stall(31_000);
  expect(playback.state).toMatchObject({ time: 124, playing: true });
});

test.each([
  [110.4, 1, 111],
  [110.4, -1, 110],
  [110, -1, 109],
  [110, 24, 134],
  [100, -1, 100],
  [340, 1, 340],
])("from %d, a step of %d pauses on %d", (from, count, time) => {
  const { playback } = listenToPlayback();
  playback.play();
  playback.seek(from);
  playback.step(count);
  expect(playback.state).toMatchObject({ time, playing: false });
});

test.each([
  [-5, 100],
  [Infinity, 340],
  [Number.NaN, 100],
])("seeking to %d stays on the timeline", (to, time) => {
  const { playback } = listenToPlayback();
  playback.seek(to);
  expect(playback.state.time).toBe(time);
});

test.each([0, -1, Number.NaN, Infinity])("a speed of %d is refused", (speed) => {
  expect(() => listenToPlayback().playback.setSpeed(speed)).toThrow(`not ${speed}`);
});

test("a timeline of one time code says its cue and stops, even on loop", () => {
  const { playback, clock, spoken } = listenToPlayback();
  playback.open({ ...timeline, end: timeline.start }, [cue(0, 1, "Still.")]);
  playback.setLoop(true);
  playback.play();
  clock.advance(1000);
  expect(spoken).toEqual(["Still."]);
  expect(playback.state.playing).toBe(false);
});

test("a variant that shortens the timeline brings the playhead to its end", () => {
  const { playback, clock } = listenToPlayback();
  playback.play();
  clock.advance(5000);
  playback.update({ ...timeline, end: 148 }, []);
  clock.advance(100);
  expect(playback.state).toMatchObject({ time: 148, playing: false });
});

test("subscribers hear of each change until they leave, and may pause from inside", () => {
  const { playback, clock } = listenToPlayback();
  const seen = [];
  const leave = playback.subscribe(({ time, playing }) => {
    seen.push(playing);
    if (playing && time > 100 && seen.length === 2) playback.pause();
  });
  playback.play();
  clock.advance(1000);
  expect(seen.at(-1)).toBe(false);
  expect(playback.state.time).toBeLessThan(101);
  const count = seen.length;
  leave();
  playback.play();
  expect(seen).toHaveLength(count);
});
