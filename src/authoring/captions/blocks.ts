import type { MemoryBudget } from "../../usd/index.ts";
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

/** Generous estimates of the bytes that each takes in memory, on its way to being a cue. */
const COSTS = { line: 256, character: 14 };

/** Trimmed, and without the blank ones. */
function* linesOf(text: string, budget: MemoryBudget): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text[start] === "\n" ? start + 1 : text.indexOf("\n", start) + 1 || text.length;
    const words = text.slice(start, end).trim();
    budget.spend((end - start) * COSTS.character + (words ? COSTS.line : 0));
    if (words) yield { number, text: words };
    start = end;
  }
}

/** Times begin a cue wherever they stand, so missing blank lines do no harm. Identifiers are left out. */
export function blocksOf(text: string, format: Format, budget: MemoryBudget): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let isNumbered = true;
  let previous = 0;
  let cues = 0;
  for (const line of linesOf(text, budget)) {
    if (line.number > previous + 1) open = undefined;
    previous = line.number;
    if (parseTiming(line.text) || (isMeantAsTiming(line.text) && !(open && isAside(open, format)))) {
      budget.check("cues", ++cues);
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
