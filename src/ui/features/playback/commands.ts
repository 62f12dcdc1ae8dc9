import {
  ArrowLeftToLine,
  ArrowRightToLine,
  MessageCircleQuestionMark,
  Pause,
  Play,
  Repeat,
  RotateCcw,
  SkipBack,
  StepBack,
  StepForward,
  Volume2,
  VolumeX,
} from "lucide-react";
import type { Playback } from "../../../speech/index.ts";
import { LISTENING, stopAt, togglePlay } from "../../core/playback/transport.ts";
import type { Command, Scope } from "../../core/state/feature.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { nextCue, previousCue, repeatCue, sayNow } from "./narration/cue-navigation.ts";

export const SLIDER: Scope = { heading: "timeline" };

const isPlaying = ({ viewer }: OpenScene) => viewer.state.playback.playing;
const oneSecond = ({ state }: Playback) => Math.max(1, Math.round(state.timeline.timeCodesPerSecond));

export const playOrPause: Command = {
  scope: SLIDER,
  keys: ["Space"],
  label: (scene, { text }) => text(isPlaying(scene) ? "pause" : "play"),
  help: "helpPlay",
  icon: (scene) => (isPlaying(scene) ? Pause : Play),
  run: ({ viewer }) => togglePlay(viewer.playback),
};

// Each move pauses, so that the slider can give its true value again.
const stepBack: Command = {
  scope: SLIDER,
  keys: ["ArrowLeft"],
  aliases: ["ArrowDown"],
  label: "stepBack",
  help: "helpStep",
  icon: () => StepBack,
  run: ({ viewer }) => viewer.playback.step(-1),
};

const stepForward: Command = {
  scope: SLIDER,
  keys: ["ArrowRight"],
  aliases: ["ArrowUp"],
  label: "stepForward",
  help: "helpStep",
  icon: () => StepForward,
  run: ({ viewer }) => viewer.playback.step(1),
};

const goToStart: Command = {
  scope: SLIDER,
  keys: ["Home"],
  label: "goToStart",
  help: "helpTimeEnds",
  icon: () => SkipBack,
  run: ({ viewer: { playback } }) => stopAt(playback, playback.state.timeline.start),
};

const toggleLoop: Command = {
  scope: SLIDER,
  label: "loop",
  icon: () => Repeat,
  pressed: ({ viewer }) => viewer.state.playback.loop,
  run: ({ viewer: { playback } }) => playback.setLoop(!playback.state.loop),
};

export const toggleMute: Command = {
  scope: SLIDER,
  label: "mute",
  icon: ({ viewer }) => (viewer.state.preferences.muted ? VolumeX : Volume2),
  pressed: ({ viewer }) => viewer.state.preferences.muted,
  run: ({ viewer }) => viewer.setPreferences({ muted: !viewer.state.preferences.muted }),
};

export const TRANSPORT_BUTTONS = [goToStart, stepBack, stepForward, toggleLoop];

/** The keys with Shift type nothing, so they suit the tree and every keyboard. Shift is no screen reader's modifier. */
export const CUE_COMMANDS: readonly Command[] = [
  {
    scope: LISTENING,
    keys: ["P", "Shift+ArrowLeft"],
    label: "cuePrevious",
    icon: () => ArrowLeftToLine,
    run: previousCue,
  },
  {
    scope: LISTENING,
    keys: ["N", "Shift+ArrowRight"],
    label: "cueNext",
    icon: () => ArrowRightToLine,
    run: nextCue,
  },
  {
    scope: LISTENING,
    keys: ["R", "Shift+ArrowUp"],
    label: "cueRepeat",
    icon: () => RotateCcw,
    run: repeatCue,
  },
  {
    scope: LISTENING,
    keys: ["W", "Shift+ArrowDown"],
    label: "cueNow",
    icon: () => MessageCircleQuestionMark,
    run: sayNow,
  },
];

export const PLAYBACK_COMMANDS: readonly Command[] = [
  playOrPause,
  stepBack,
  stepForward,
  {
    scope: SLIDER,
    keys: ["PageUp"],
    help: "helpJump",
    run: ({ viewer: { playback } }) => playback.step(oneSecond(playback)),
  },
  {
    scope: SLIDER,
    keys: ["PageDown"],
    help: "helpJump",
    run: ({ viewer: { playback } }) => playback.step(-oneSecond(playback)),
  },
  goToStart,
  {
    scope: SLIDER,
    keys: ["End"],
    help: "helpTimeEnds",
    run: ({ viewer: { playback } }) => stopAt(playback, playback.state.timeline.end),
  },
  toggleLoop,
  toggleMute,
  ...CUE_COMMANDS,
  { ...playOrPause, scope: LISTENING, keys: ["Shift+Space"] },
];
