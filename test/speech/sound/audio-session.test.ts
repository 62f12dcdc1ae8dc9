import { afterEach, expect, test, vi } from "vitest";
import { holdPlaybackSession } from "../../../src/speech/sound/audio-session.ts";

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
