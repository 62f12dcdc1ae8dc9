import { afterEach, expect, test, vi } from "vitest";
import { holdPlaybackSession } from "../../../src/speech/sound/audio-session.ts";
import { createTonePlayer } from "../../../src/speech/sound/web-audio-tones.ts";

afterEach(() => vi.unstubAllGlobals());

function sessionOf(type) {
  const audioSession = { type };
  vi.stubGlobal("navigator", { audioSession });
  return audioSession;
}

test("the session is for playback until the last sound lets it go", () => {
  const session = sessionOf("auto");
  const [first, second] = [holdPlaybackSession(), holdPlaybackSession()];
  first();
  first();
  expect(session.type).toBe("playback");
  second();
  expect(session.type).toBe("auto");
});

test.each(["play-and-record", "ambient", "playback"])("a host's choice of %s stands", (type) => {
  const session = sessionOf(type);
  const release = holdPlaybackSession();
  expect(session.type).toBe(type);
  release();
  expect(session.type).toBe(type);
});

test("a choice that the host makes during a sound stands", () => {
  const session = sessionOf("auto");
  const release = holdPlaybackSession();
  session.type = "play-and-record";
  release();
  expect(session.type).toBe("play-and-record");
});

test("tones hold the session until the last has ended, or the player closes", () => {
  const session = sessionOf("auto");
  const endings = [];
  /** Any part of Web Audio: each property and each call gives another. */
  const part = () =>
    new Proxy(class {}, {
      get: (_, name) =>
        name === "currentTime" ? 0 : name === "addEventListener" ? (_type, end) => endings.push(end) : part(),
      apply: part,
      construct: part,
    });
  for (const name of ["AudioContext", "OscillatorNode", "GainNode", "PannerNode"])
    vi.stubGlobal(name, part());
  const player = createTonePlayer();
  const play = () => player.play({ position: [0, 0, 1], hertz: 440, gain: 1 });
  play();
  play();
  endings[0]();
  expect(session.type).toBe("playback");
  endings[1]();
  expect(session.type).toBe("auto");
  play();
  expect(session.type).toBe("playback");
  player.close();
  expect(session.type).toBe("auto");
});
