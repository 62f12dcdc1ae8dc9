import { holdPlaybackSession } from "./audio-session.ts";
import type { Tone } from "./tone.ts";

const RISE_SECONDS = 0.015;
const LENGTH_SECONDS = 0.5;
const SILENCE = 0.0001;

/** Plays one tone at a time. It has its own context, whose listener stays still and which the scene's mute spares. */
export function createTonePlayer() {
  let context: AudioContext | undefined;
  let latest: GainNode | undefined;
  let releaseSession: (() => void) | undefined;

  function release(): void {
    releaseSession?.();
    releaseSession = undefined;
  }

  function play({ position, hertz, gain }: Tone): void {
    if (typeof AudioContext === "undefined" || ![...position, hertz, gain].every(Number.isFinite)) return;
    // Before the user has acted, a tone would be held back and come late.
    if (navigator.userActivation?.hasBeenActive === false) return;
    releaseSession ??= holdPlaybackSession();
    context ??= new AudioContext();
    const device = context;
    device.resume();
    const now = device.currentTime;
    latest?.gain.cancelScheduledValues(now).setTargetAtTime(0, now, RISE_SECONDS);

    const [positionX, positionY, positionZ] = position;
    // The ear places a sound with overtones better than a pure one.
    const source = new OscillatorNode(device, { type: "triangle", frequency: hertz });
    const volume = new GainNode(device, { gain: 0 });
    const panner = new PannerNode(device, { panningModel: "HRTF", positionX, positionY, positionZ });
    volume.gain
      .setValueAtTime(0, now)
      .linearRampToValueAtTime(gain, now + RISE_SECONDS)
      .exponentialRampToValueAtTime(SILENCE, now + LENGTH_SECONDS);
    source.connect(volume).connect(panner).connect(device.destination);
    source.addEventListener("ended", () => {
      panner.disconnect();
      if (latest !== volume) return;
      device.suspend();
      release();
    });
    source.start(now);
    source.stop(now + LENGTH_SECONDS);
    latest = volume;
  }

  function close(): void {
    release();
    context?.close();
    context = latest = undefined;
  }

  return { play, close };
}
