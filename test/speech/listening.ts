import { ManualClock, Narrator, Playback, SpeechQueue } from "../../src/speech/index.ts";

export function cue(start, end, text, more = {}) {
  const rest = { path: "/Kettle", kind: "caption", instance: "default", priority: "standard", lang: "en" };
  return {
    start,
    end,
    text,
    generated: false,
    speaker: { text: "Kettle", lang: "en" },
    ofScene: false,
    ...rest,
    ...more,
  };
}

/** A queue whose output records the words, and takes `milliseconds` over each utterance. */
export function listen(milliseconds = 1) {
  const clock = new ManualClock();
  const spoken = [];
  const times = [];
  const queue = new SpeechQueue({
    speak({ parts }, done) {
      spoken.push(parts.map(({ text }) => text).join(" "));
      times.push(clock.now());
      clock.after(milliseconds, done);
    },
  });
  return { clock, queue, spoken, times };
}

/** Ten seconds, not starting at time code 0. */
export const timeline = { start: 100, end: 340, timeCodesPerSecond: 24 };

export const kettleCues = [
  cue(0, 3, "Cold."),
  cue(3, 5, "Warm."),
  cue(6, 10, "Boiling."),
  cue(10, 11, "Click."),
];

export function listenToPlayback(cues = kettleCues, milliseconds = 1) {
  const listening = listen(milliseconds);
  const playback = new Playback(new Narrator(listening.queue, listening.clock), listening.clock);
  playback.open(timeline, cues);
  return { ...listening, playback };
}
