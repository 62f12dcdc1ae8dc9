import { holdPlaybackSession } from "./audio-session.ts";
import type { Listener, PlayingSound, PlayRequest, Point, SoundOutput } from "./sound-output.ts";
import { createTonePlayer } from "./web-audio-tones.ts";

const DECODING_RATE = 48_000;
/** A level that changes at once makes a click. */
const GLIDE_SECONDS = 0.01;
/** Gentler than in nature, so that the far side of a scene can still be heard. */
const ROLLOFF = 0.5;

interface Device {
  readonly context: AudioContext;
  /** Every sound passes through it. */
  readonly master: GainNode;
}

/** Web Audio throws on numbers that a 32-bit float can't hold. */
const usable = (value: number) => (Number.isFinite(Math.fround(value)) ? value : 0);
const usablePoint = ([x, y, z]: Point): Point => [usable(x), usable(y), usable(z)];

function play({ context, master }: Device, buffer: AudioBuffer, request: PlayRequest): PlayingSound {
  const { run, speed, level, reach } = request;
  const source = new AudioBufferSourceNode(context, { buffer, loop: run.loops, playbackRate: speed });
  const volume = new GainNode(context, { gain: usable(level.gain) });
  const [positionX, positionY, positionZ] = usablePoint(level.position);
  const place = { positionX, positionY, positionZ, rolloffFactor: ROLLOFF };
  const panner =
    reach === null ? null : new PannerNode(context, { ...place, panningModel: "HRTF", refDistance: reach });
  source.connect(volume);
  (panner ? volume.connect(panner) : volume).connect(master);
  const start = context.currentTime + run.delay / speed;
  source.start(start, run.offset);
  source.stop(start + run.duration / speed);
  const glide = (parameter: AudioParam | undefined, value: number) =>
    parameter?.setTargetAtTime(usable(value), context.currentTime, GLIDE_SECONDS);
  return {
    setLevel({ gain, position: [x, y, z] }) {
      glide(volume.gain, gain);
      glide(panner?.positionX, x);
      glide(panner?.positionY, y);
      glide(panner?.positionZ, z);
    },
    stop() {
      source.stop();
      (panner ?? volume).disconnect();
    },
  };
}

/** Plays through Web Audio. The device is not touched until it is first woken, and `close` gives it back. */
export function createWebAudioOutput(): SoundOutput & { close(): void } {
  const tones = createTonePlayer();
  let device: Device | undefined;
  let volume = 1;
  let listener: Listener | undefined;

  function placeListener(): void {
    if (!device || !listener) return;
    // Firefox's listener has only these older methods.
    device.context.listener.setPosition(...usablePoint(listener.position));
    device.context.listener.setOrientation(...usablePoint(listener.forward), ...usablePoint(listener.up));
  }

  function open(): Device {
    if (device) return device;
    const context = new AudioContext();
    device = { context, master: new GainNode(context, { gain: volume }) };
    device.master.connect(context.destination);
    placeListener();
    return device;
  }

  return {
    async decode(bytes) {
      const decoder = new OfflineAudioContext(1, 1, DECODING_RATE);
      const buffer = await decoder.decodeAudioData(bytes.slice().buffer);
      return { seconds: buffer.duration, play: (request) => play(open(), buffer, request) };
    },
    wake(onAwake) {
      if (typeof AudioContext === "undefined") return () => {};
      const releaseSession = holdPlaybackSession();
      const { context } = open();
      let isHeld = true;
      // It rejects if the context is closed first.
      context.resume().then(
        () => isHeld && onAwake(),
        () => {},
      );
      return () => {
        isHeld = false;
        releaseSession();
        if (device?.context === context) context.suspend().catch(() => {});
      };
    },
    setVolume(next) {
      volume = next;
      if (device?.context.state === "running") {
        device.master.gain.setTargetAtTime(volume, device.context.currentTime, GLIDE_SECONDS);
      } else device?.master.gain.setValueAtTime(volume, device.context.currentTime);
    },
    setListener(next) {
      listener = next;
      placeListener();
    },
    playTone: tones.play,
    close() {
      tones.close();
      device?.context.close();
      device = undefined;
    },
  };
}
