import type { Cue } from "../../../narration/index.ts";
import type { Messages, PlainKey } from "../messages/messages.ts";
import { shownTime } from "../messages/time-text.ts";
import { unexpectedProblem } from "../problems/problem-list.ts";
import type { OpenScene } from "../state/open-scene.ts";

interface Format {
  readonly name: PlainKey;
  readonly extension: string;
  readonly type: string;
  write(scene: OpenScene): Promise<string> | string;
}

/** A cue keeps to one line, so that its words can't pass for another cue. */
const oneLine = (text: string) => text.replace(/\s*[\p{Cc}\p{Zl}\p{Zp}][\s\p{Cc}]*/gu, " ").trim();

function plainText(cues: readonly Cue[], messages: Messages): string {
  const line = ({ start, speaker, text }: Cue) =>
    messages.text("transcriptLine", {
      time: shownTime(start, messages),
      speaker: oneLine(speaker.text),
      words: oneLine(text),
    });
  return cues.map((cue) => `${line(cue)}\n`).join("");
}

export const WEBVTT: Format = {
  name: "transcriptWebVtt",
  extension: "vtt",
  type: "text/vtt",
  write: ({ queries, state }) => queries.webVtt(state.cues),
};

export const FORMATS: readonly Format[] = [
  WEBVTT,
  {
    name: "transcriptText",
    extension: "txt",
    type: "text/plain",
    write: ({ state, viewer }) => plainText(state.cues, viewer.state.messages),
  },
];

/** A label may be a paragraph long, and may hold what no file system allows in a name. */
function fileStem(label: string): string {
  return [...label.replace(/[\\/:*?"<>|\p{Cc}]+/gu, "_")].slice(0, 60).join("");
}

export async function saveTranscript(scene: OpenScene, format: Format): Promise<void> {
  const { announcer, problems, options } = scene.viewer;
  const name = `${fileStem(scene.state.overview.words.label.text)}.${format.extension}`;
  try {
    const content = await format.write(scene);
    options.saveFile(new Blob([content], { type: `${format.type};charset=utf-8` }), name);
    announcer.status("image", ({ text }) => [text("transcriptSaved", { name })]);
  } catch (error) {
    announcer.error("image", ({ text }) => [text("transcriptFailed")]);
    problems.add([unexpectedProblem(error)]);
  }
}
