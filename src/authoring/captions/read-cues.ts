import type { Diagnostic } from "../../usd/index.ts";
import { type Block, isAside, isCounter, type Line } from "./blocks.ts";
import { type Format, plainText, voicesIn } from "./cue-text.ts";
import { parseTiming, resemblesTiming } from "./cue-timing.ts";
import type { Span } from "./overlaps.ts";

export interface FileCue extends Span {
  /** Where its times are in the file. */
  readonly line: number;
}

/** `problem` is the rest of a sentence about the file. */
export type Note = (severity: Diagnostic["severity"], line: number, problem: string) => void;

interface MarkedCue {
  readonly timing: Line;
  readonly lines: string[];
}

const EXAMPLES: Record<Format, string> = {
  WebVTT: "00:01:02.500 --> 00:01:04.000",
  SubRip: "00:01:02,500 --> 00:01:04,000",
};

export const quoted = (text: string) => `"${text.slice(0, 200).replace(/^(.{60}).+/su, "$1…")}"`;

/** The line that stands where a paragraph's times should be, if the paragraph is meant as a cue. */
function brokenTiming([first, second]: readonly Line[]): Line | undefined {
  const resembling = [first, second].find((line) => line && resemblesTiming(line.text));
  return resembling ?? (isCounter(first) ? second : undefined);
}

/** Attaches each paragraph that has no times to the cue that it belongs to. */
function gather(blocks: readonly Block[], format: Format, note: Note): MarkedCue[] {
  const cues: MarkedCue[] = [];
  let cue: MarkedCue | undefined;
  for (const block of blocks) {
    const [first] = block.lines;
    const lines = block.lines.map(({ text }) => text);
    const timing = block.timing ?? (isAside(block, format) ? undefined : brokenTiming(block.lines));
    if (timing) {
      cue = { timing, lines };
      cues.push(cue);
    } else if (!first || isAside(block, format)) {
      cue = undefined;
    } else if (cue && (cue.lines.length === 0 || (format === "SubRip" && !isCounter(first)))) {
      if (cue.lines.length > 0) {
        const problem = `has text with no times on line ${first.number}. It is read as part of the cue above it.`;
        note("warning", first.number, problem);
      }
      for (const line of lines) cue.lines.push(line);
    } else {
      const problem = `has text with no times on line ${first.number}: ${quoted(first.text)}.`;
      note("error", first.number, `${problem} Give it times, or remove the blank line above it.`);
    }
  }
  return cues;
}

function readCue({ timing: { number: line, text: written }, lines }: MarkedCue, format: Format, note: Note) {
  const timing = parseTiming(written);
  if (!timing) {
    const problem = `has a cue on line ${line} whose times can't be read: ${quoted(written)}.`;
    note("error", line, `${problem} Write them as ${EXAMPLES[format]}.`);
    return [];
  }
  const { start, end, rest } = timing;
  if (end <= start) {
    note("error", line, `has a cue on line ${line} that does not end after it starts: ${quoted(written)}.`);
    return [];
  }
  if (rest !== "") {
    const problem = `has ${quoted(rest)} after the times on line ${line}, which is left out.`;
    note("warning", line, `${problem} A cue's text starts on the next line.`);
  }
  const text = plainText(lines.join("\n"), format);
  if (text.trim() !== "") return [{ start, end, text, line }];
  note("warning", line, `has a cue with no text on line ${line}, which is left out.`);
  return [];
}

/** The well-formed cues, in the file's order. All else that has words in it is noted. */
export function readCues(blocks: readonly Block[], format: Format, note: Note): FileCue[] {
  const marked = gather(blocks, format, note);
  const voices = marked.flatMap(({ timing, lines }) =>
    [...new Set(lines.flatMap(voicesIn))].map((name) => ({ name, timing })),
  );
  const [first] = voices;
  // Voice names are dropped. That is noted only for several voices, since a single one is the prim's own.
  if (first && voices.some(({ name }) => name !== first.name)) {
    const problem = `names its speakers, such as ${quoted(first.name)}. The names are left out,`;
    note("info", first.timing.number, `${problem} because a cue is spoken under its prim's label.`);
  }
  return marked.flatMap((cue) => readCue(cue, format, note));
}
