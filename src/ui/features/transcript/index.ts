import { type ListTarget, listCommands } from "../../core/commands/list-commands.ts";
import { togglePlay } from "../../core/playback/transport.ts";
import type { Command, Feature, Scope } from "../../core/state/feature.ts";

interface CueListTarget extends ListTarget {
  follow(): void;
  jump(): void;
}

export const CUE_LIST: Scope<CueListTarget> = { heading: "transcriptHeading" };

const commands: readonly Command<CueListTarget>[] = [
  ...listCommands(CUE_LIST, {
    pageSize: 10,
    help: { step: "helpTranscriptMove", page: "helpTranscriptPages", ends: "helpTranscriptEnds" },
  }),
  { scope: CUE_LIST, keys: ["C"], help: "helpTranscriptFollow", run: (_, list) => list.follow() },
  { scope: CUE_LIST, keys: ["Enter"], help: "helpTranscriptJump", run: (_, list) => list.jump() },
  { scope: CUE_LIST, keys: ["Space"], help: "helpPlay", run: ({ viewer }) => togglePlay(viewer.playback) },
];

export const transcript: Feature = { commands };
