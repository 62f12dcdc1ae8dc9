import { shownPath } from "../../readers/file-reader.ts";
import { type Diagnostic, fileNameOf } from "../../usd/index.ts";
import type { Environment } from "./environment.ts";

/** Each of these reorders the rest of its line. The marks that right-to-left text needs are not among them. */
const BIDI_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

/** Replaces control characters, so that a file's text can't move the cursor or retitle the window. */
function withoutControls(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** For a terminal. Only an override leaves a trace, since ordinary Arabic and Hebrew may hold the others. */
export function safeForTerminal(text: string): string {
  return withoutControls(text).replace(BIDI_CONTROLS, (control) =>
    /[\u202d\u202e]/.test(control) ? "\uFFFD" : "",
  );
}

/** For WebVTT and HTML, where a character reference keeps the text's direction and can't act on a terminal. */
export function safeMarkup(markup: string): string {
  return withoutControls(markup).replace(
    BIDI_CONTROLS,
    (control) => `&#x${control.charCodeAt(0).toString(16)};`,
  );
}

/** How to raise the limit that a diagnostic ran into, if it did. */
export function limitAdvice({ limit }: Pick<Diagnostic, "limit">): string {
  return limit ? ` To raise it, add --limit ${limit.name}=NUMBER, with a number above ${limit.most}.` : "";
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, (space) => (/^[\u00a0\u202f\u3000]$/.test(space) ? space : " ")).trim();
}

/** A message stands alone, so it may start with the place that a terminal's line has just given. */
function withoutPlace(message: string, names: readonly string[]): string {
  const name = names.find((name) => message.startsWith(`${name} `));
  if (name === undefined) return message;
  return `It${message.slice(name.length)}`.replace(/^It has a syntax error on line \d+/, "Syntax error");
}

/** `kitchen.usda:14: warning: message`, which editors can follow to the line. */
export function formatDiagnostic(
  { layer, line, severity, message, limit }: Diagnostic,
  workingFolder: string,
  fallbackLayer = "stagevoice",
): string {
  const file = shownPath(layer ?? fallbackLayer, workingFolder);
  const place = line === undefined ? file : `${file}:${line}`;
  const problem = layer === undefined ? message : withoutPlace(message, [file, fileNameOf(layer)]);
  return `${safeForTerminal(oneLine(`${place}: ${severity}: ${problem}${limitAdvice({ limit })}`))}\n`;
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], root: string, env: Environment): void {
  for (const diagnostic of diagnostics)
    env.stderr.write(formatDiagnostic(diagnostic, env.workingFolder, root));
}

export function shownDiagnostics<T extends Diagnostic>(
  diagnostics: readonly T[],
  workingFolder: string,
): T[] {
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    layer: diagnostic.layer && shownPath(diagnostic.layer, workingFolder),
  }));
}

export function toJson(data: unknown, indent?: number): string {
  // JSON escapes the other control characters itself.
  return JSON.stringify(data, null, indent).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

type Items<T> = Iterable<T> | AsyncIterable<T>;

const indented = (data: unknown, indent: string) => toJson(data, 2).replaceAll("\n", `\n${indent}`);

const isList = (value: object): value is Items<unknown> =>
  Symbol.iterator in value || Symbol.asyncIterator in value;

async function* jsonPieces(fields: Readonly<Record<string, object | string>>): AsyncIterable<string> {
  let opening = "{";
  for (const name in fields) {
    yield `${opening}\n  ${toJson(name)}: `;
    opening = ",";
    const value = fields[name] as object | string;
    if (typeof value === "string" || !isList(value)) {
      yield indented(value, "  ");
      continue;
    }
    let before = "[";
    for await (const item of value) {
      yield `${before}\n    ${indented(item, "    ")}`;
      before = ",";
    }
    yield before === "[" ? "[]" : "\n  ]";
  }
  yield "\n}\n";
}

/**
 * Lists are printed an item at a time, because they can outgrow the longest string. Each field is read only when
 * those before it have been printed.
 */
export function printJson(
  fields: Readonly<Record<string, object | string>>,
  env: Environment,
): Promise<void> {
  return printPieces(jsonPieces(fields), env);
}

const BATCH_LENGTH = 2 ** 16;

/** Makes no more text than the reader has room for, so output of any size takes little memory. */
export async function printPieces(pieces: Items<string>, { stdout }: Environment): Promise<void> {
  let batch = "";
  function add(piece: string): Promise<void> | undefined {
    batch += piece;
    if (batch.length < BATCH_LENGTH) return undefined;
    const hasRoom = stdout.write(batch) !== false;
    batch = "";
    return hasRoom ? undefined : new Promise((resume) => stdout.once("drain", resume));
  }
  if (Symbol.asyncIterator in pieces) for await (const piece of pieces) await add(piece);
  else {
    // A dump has millions of pieces, too many to wait a turn for each.
    for (const piece of pieces) {
      const drained = add(piece);
      if (drained) await drained;
    }
  }
  stdout.write(batch);
}
