import { expect, test } from "vitest";
import { ManualClock, Narrator, Playback, SoundPlayer, SpeechQueue } from "../../../src/speech/index.ts";
import { fakeSoundOutput } from "./fake-output.ts";

/** Ten seconds, with a bell from the second to the fifth. */
function listen() {
  const clock = new ManualClock();
  const output = fakeSoundOutput();
  const playback = new Playback(new Narrator(new SpeechQueue(), clock), clock);
  const player = new SoundPlayer(playback, output, clock);
  const bell = { path: "/Bell", clip: output.clip, start: 20, end: null, loops: false, mediaOffset: 0 };
  playback.open({ start: 0, end: 100, timeCodesPerSecond: 10 }, []);
  player.reset(true);
  player.add(bell);
  return { clock, output, playback, player, bell };
}

const near = (value) => expect.closeTo(value, 1);

test("the device is untouched until Play", () => {
  const { output, playback, clock } = listen();
  playback.seek(30);
  playback.step(1);
  clock.advance(1000);
  expect(output.wake).not.toHaveBeenCalled();
  expect(output.played).toEqual([]);
});

test("a scene without sound never takes the device", () => {
  const { output, playback, player } = listen();
  player.reset(false);
  playback.play();
  expect(output.wake).not.toHaveBeenCalled();
});

test("steady playback schedules a sound once, and the end lets the device go", () => {
  const { output, playback, clock } = listen();
  playback.play();
  clock.advance(11_000);
  expect(output.played).toMatchObject([{ delay: 2, offset: 0, duration: 3, speed: 1 }]);
  expect(output.release).toHaveBeenCalledOnce();
});

test("a pause stops the sound, and Play goes on from there", () => {
  const { output, playback, clock } = listen();
  playback.play();
  clock.advance(3000);
  playback.pause();
  expect(output.sounding()).toEqual([]);
  clock.advance(5000);
  playback.play();
  expect(output.sounding()).toMatchObject([{ delay: 0, offset: near(1), duration: near(2) }]);
});

test("the sound follows a seek and a change of speed", () => {
  const { output, playback, clock } = listen();
  playback.play();
  playback.seek(30);
  expect(output.sounding()).toMatchObject([{ offset: 1, speed: 1 }]);
  playback.setSpeed(2);
  clock.advance(500);
  expect(output.sounding()).toMatchObject([{ offset: 1, speed: 2 }]);
  expect(output.played).toHaveLength(3);
});

test("a looping timeline plays the sound each time round", () => {
  const { output, playback, clock } = listen();
  playback.setLoop(true);
  playback.play();
  clock.advance(21_000);
  expect(output.played.map(({ delay }) => delay)).toEqual([2, near(2), near(2)]);
  expect(output.sounding()).toHaveLength(1);
});

test("a slow device and a slow file each join in where the playhead is", () => {
  const { output, playback, player, clock, bell } = listen();
  output.wake.mockImplementation((onAwake) => clock.after(2500, onAwake));
  playback.play();
  clock.advance(4000);
  player.add({ ...bell, path: "/Late" });
  expect(output.played.map(({ offset }) => offset)).toEqual([near(0.5), near(2)]);
});

test("levels reach a sound before it starts and while it plays", () => {
  const { output, playback, player } = listen();
  player.setLevels([{ path: "/Bell", gain: 0.5, position: [1, 2, 3] }]);
  playback.play();
  expect(output.played[0].level).toMatchObject({ gain: 0.5, position: [1, 2, 3] });
  player.setLevels([{ path: "/Bell", gain: 0.1, position: [1, 2, 3] }]);
  expect(output.played).toMatchObject([{ level: { gain: 0.1 } }]);
});
