import { vi } from "vitest";

/** Notes what is played. Its clips last three seconds, and a file that says "noise" can't be decoded. */
export function fakeSoundOutput() {
  const played = [];
  const clip = {
    seconds: 3,
    play({ run, ...request }) {
      const sound = { ...run, ...request, isStopped: false };
      played.push(sound);
      return {
        setLevel: (level) => Object.assign(sound, { level }),
        stop: () => Object.assign(sound, { isStopped: true }),
      };
    },
  };
  const release = vi.fn();
  return {
    clip,
    played,
    release,
    sounding: () => played.filter(({ isStopped }) => !isStopped),
    async decode(bytes) {
      if (new TextDecoder().decode(bytes).includes("noise")) throw new Error("Not audio.");
      return clip;
    },
    wake: vi.fn((onAwake) => {
      onAwake();
      return release;
    }),
    setVolume: vi.fn(),
    setListener: vi.fn(),
    playTone: vi.fn(),
  };
}
