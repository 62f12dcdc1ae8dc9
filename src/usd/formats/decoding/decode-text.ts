import { toUtf8 } from "./legacy-text.ts";
import type { MemoryBudget } from "./memory-budget.ts";
import { unreadable } from "./unreadable.ts";

const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** V8 holds no longer string, and other engines hold at least this. */
const MAX_TEXT_LENGTH = 2 ** 29 - 24;
const PIECE = 2 ** 20;

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeUtf8OrLegacy(bytes: Uint8Array): string {
  return UTF8.decode(toUtf8(bytes));
}

/** Without a byte-order mark, UTF-16 shows in the zero byte of its first character, which is ASCII. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

function decodeAsWritten(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const utf16 = utf16Encoding(bytes);
  const unicode = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeUtf8(bytes);
  return { text: unicode ?? decodeUtf8OrLegacy(bytes), isGuess: unicode === undefined };
}

/** A text file with `\n` line ends. `isGuess` says that it wasn't Unicode, and was read as Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; isGuess: boolean } {
  const { text, isGuess } = decodeAsWritten(bytes);
  return { text: text.includes("\r") ? withNewlines(text) : text, isGuess };
}

/** A piece at a time, because one replacement of many millions of line ends would fill the heap. */
function withNewlines(text: string): string {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE;
    for (const last = end + PIECE; end < last && text[end - 1] === "\r"; ) end++;
    const piece = text.slice(start, end);
    // Searching for a string is several times as quick as for a pattern.
    const windows = piece.split("\r\n").join("\n");
    pieces.push(windows.includes("\r") ? piece.split(/(?<!\r)\r+\n|\r/).join("\n") : windows);
  }
  return pieces.join("");
}

function isAscii(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) if ((bytes[at] ?? 0) > 0x7f) return false;
  return true;
}

/** Decodes a whole file, if its text can be held. */
export function decodeFile(bytes: Uint8Array, budget: MemoryBudget): ReturnType<typeof decodeText> {
  budget.check("fileSize", bytes.length);
  const length = utf16Encoding(bytes) ? bytes.length / 2 : bytes.length;
  if (length > MAX_TEXT_LENGTH) {
    const predicate = "has more text than can be read at once. Split it, or save it in a binary format.";
    throw unreadable("layer-unsupported", budget.file, predicate);
  }
  // One character beyond ASCII can make each take two bytes. Only in a vast file is it worth finding out.
  const width = length > 64 * PIECE && isAscii(bytes) ? 1 : 2;
  budget.spend(length * width);
  const { text, isGuess } = decodeAsWritten(bytes);
  if (!text.includes("\r")) return { text, isGuess };
  // Changing the line ends takes two more copies.
  budget.spend(length * width * 2);
  return { text: withNewlines(text), isGuess };
}
