import { languageTag } from "../../narration/index.ts";
import {
  DEFAULT_LIMITS,
  type Diagnostic,
  decodeFile,
  fileNameOf,
  type Limits,
  MAY_BE_CUT_SHORT,
  MemoryBudget,
  mistakenFile,
  UsdError,
} from "../../usd/index.ts";
import { type Block, blocksOf } from "./blocks.ts";
import { resemblesTiming } from "./cue-timing.ts";
import { type FileCue, type Note, quoted, readCues } from "./read-cues.ts";

const CONVERT = "Convert it to WebVTT or SubRip.";

/** What people pick by mistake. The first match wins. */
const OTHER_FORMATS: readonly (readonly [start: RegExp, cause: string])[] = [
  [/^$/, "is empty."],
  [/^(?:#usda|PXR-USDC)/, "is a USD file, not a WebVTT or SubRip file."],
  [/^(?![\s\S]*<html)[\s\S]*<tt[\s>:]/, `is a TTML file. ${CONVERT}`],
  [/^<sami>/i, `is a SAMI file. ${CONVERT}`],
  [/^\[Script Info\]/i, `is a SubStation Alpha file. ${CONVERT}`],
  [/^\{\\rtf/, "is a rich text document. Save it as plain text."],
  [/^PK\p{Cc}/u, "is a zip archive or an office document. Unpack it, or save it as plain text."],
];

/** Why a text is no caption file, as the rest of a sentence about it. Undefined where it may be one. */
function otherFormat(text: string): string | undefined {
  const start = text.trimStart().slice(0, 1024);
  if (/^(?:WEBVTT|\d+\s+\d+:\d|\d+:\d)/.test(start)) return undefined;
  return (
    OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1] ??
    mistakenFile(start, "a caption file") ??
    (start.includes("\0") ? "is not a text file." : undefined)
  );
}

export interface CaptionFile {
  /** The well-formed cues, in the file's order. */
  readonly cues: readonly FileCue[];
  /** What a `Language:` header says, in BCP 47 spelling. */
  readonly lang: string | null;
  /** By line. An error is a cue that was left out, or the reason that there are none. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The most diagnostics of each severity. Nobody could listen to more. */
const MAX_NOTES = 1000;

/** The number of the last line, if that is the whole or the start of a cue's number or times. */
function unfinishedLine(blocks: readonly Block[]): number | undefined {
  const last = blocks.at(-1)?.lines.at(-1) ?? blocks.at(-1)?.timing;
  return last && /^\d[\d:.,\s>-]*$/.test(last.text) ? last.number : undefined;
}

/** The header's fields. What follows them with no blank line is handed back, to be read as any other block. */
function readHeader({ lines }: Block, note: Note): { lang: string | null; rest: Block } {
  const end = lines.findIndex(({ text }, i) => i > 0 && !/^[a-z][\w -]*[:=]/i.test(text));
  const fields = end < 0 ? lines : lines.slice(0, end);
  const rest = lines.slice(fields.length);
  const [stray] = rest;
  const isCue = rest.some(({ text }) => resemblesTiming(text));
  if (stray && !isCue) {
    note("warning", stray.number, `has ${quoted(stray.text)} in its header, which is left out.`);
  }
  const spelling = fields.map(({ text }) => /^language\s*:(.*)/i.exec(text)?.[1]).find(Boolean);
  return { lang: languageTag(spelling?.slice(0, 100) ?? "") ?? null, rest: { lines: isCue ? rest : [] } };
}

/** Reads WebVTT or SubRip, whichever the content is. `name` is the file's name or identifier. */
export function readCaptionFile(
  bytes: Uint8Array,
  name: string,
  limits: Limits = DEFAULT_LIMITS,
): CaptionFile {
  try {
    return readWithin(bytes, new MemoryBudget(name, limits));
  } catch (error) {
    if (!(error instanceof UsdError)) throw error;
    return { cues: [], lang: null, diagnostics: [error.diagnostic] };
  }
}

function readWithin(bytes: Uint8Array, budget: MemoryBudget): CaptionFile {
  const name = budget.file;
  const about = (code: string, severity: Diagnostic["severity"], problem: string): Diagnostic => ({
    code,
    severity,
    message: `${fileNameOf(name)} ${problem}`,
    layer: name,
  });
  const refuse = (cause: string) => ({
    cues: [],
    lang: null,
    diagnostics: [about("captions-unreadable", "error", cause)],
  });
  const { text, isGuess } = decodeFile(bytes, budget);
  const cause = otherFormat(text);
  if (cause) return refuse(cause);

  const format = /^\s*WEBVTT/i.test(text) ? "WebVTT" : "SubRip";
  // Old editors end a file with Control-Z, and interrupted copies with zeros.
  let end = text.length;
  while (text.charCodeAt(end - 1) < 0x20) end--;
  const blocks = blocksOf(text.slice(0, end), format, budget);
  const unfinished = unfinishedLine(blocks);
  const diagnostics: Diagnostic[] = [];
  const counts = { error: 0, warning: 0, info: 0 };
  const note: Note = (severity, line, problem) => {
    const code = severity === "error" ? "cue-malformed" : "captions-adjusted";
    if (++counts[severity] > MAX_NOTES + 1) return;
    const said =
      counts[severity] > MAX_NOTES ? `has more problems from line ${line} on, which aren't listed.` : problem;
    const advice = line === unfinished ? ` ${MAY_BE_CUT_SHORT}` : "";
    diagnostics.push({ ...about(code, severity, said + advice), line });
  };
  if (format === "SubRip" && !blocks.some(({ timing }) => timing) && !/\d:\d\d?[:.,]\d/.test(text)) {
    if (unfinished && unfinished <= 2) return refuse(`has no whole cue. ${MAY_BE_CUT_SHORT}`);
    return refuse("is not a WebVTT or SubRip file: it has no times such as 00:01:02.500 --> 00:01:04.000.");
  }
  const header = format === "WebVTT" && blocks[0] ? readHeader(blocks[0], note) : undefined;
  const cues = readCues(header ? [header.rest, ...blocks.slice(1)] : blocks, format, note);
  if (cues.length === 0 && !diagnostics.some(({ severity }) => severity === "error")) {
    return refuse(`has no cues with text.${unfinished ? ` ${MAY_BE_CUT_SHORT}` : ""}`);
  }
  if (isGuess) {
    const problem =
      "is not in Unicode, so it is read as Windows-1252. If letters are wrong, save it as UTF-8.";
    diagnostics.push(about("captions-adjusted", "warning", problem));
  }
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { cues, lang: header?.lang ?? null, diagnostics };
}
