import type { Format } from "./cue-text.ts";
import { isMeantAsTiming, parseTiming } from "./cue-timing.ts";

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** Lines that belong together: a cue from its times onwards, or a paragraph that has no times. */
export interface Block {
  readonly timing?: Line;
  readonly lines: Line[];
}

export const isCounter = (line: Line | undefined) => /^\d+$/.test(line?.text ?? "");

/** A comment, a style sheet, a region, or the header, which comes again where files were joined. */
export function isAside({ timing, lines: [first] }: Block, format: Format): boolean {
  return format === "WebVTT" && !timing && /^(?:NOTE|STYLE|REGION|WEBVTT)(?:\s|$)/.test(first?.text ?? "");
}

/** Whether the last line before a cue's times is its number or name, and not the end of what came before. */
function endsInIdentifier(block: Block, timing: Line, format: Format, isNumbered: boolean): boolean {
  const last = block.lines.at(-1);
  const touches = last?.number === timing.number - 1;
  const isAlone = !block.timing && block.lines.length === 1;
  if (isCounter(last)) return (isAlone && touches) || (isNumbered && (isAlone || touches));
  return format === "WebVTT" && isAlone && touches && !isAside(block, format);
}

/** Times begin a cue wherever they stand, so missing blank lines do no harm. Identifiers are left out. */
export function blocksOf(text: string, format: Format): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let isNumbered = true;
  for (const [index, untrimmed] of text.split("\n").entries()) {
    const line = { number: index + 1, text: untrimmed.trim() };
    if (line.text === "") {
      open = undefined;
    } else if (parseTiming(line.text) || (isMeantAsTiming(line.text) && !(open && isAside(open, format)))) {
      const before = blocks.at(-1);
      const isNamed: boolean = before !== undefined && endsInIdentifier(before, line, format, isNumbered);
      isNumbered = isNamed && isCounter(before?.lines.pop());
      open = { timing: line, lines: [] };
      blocks.push(open);
    } else if (open) {
      open.lines.push(line);
    } else {
      open = { lines: [line] };
      blocks.push(open);
    }
  }
  return blocks.filter(({ timing, lines }) => timing || lines.length > 0);
}
