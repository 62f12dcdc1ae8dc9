import type { Cue } from "./types.ts";

/** Escaping `>` also keeps `-->` from being read as a new cue's times. */
function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** References to the codes from 128 mean Windows-1252's letters, and nothing in WebVTT can stand for a zero. */
function escapeControls(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\x80-\x9f]/gu, (control) => `&#${control.charCodeAt(0) || 0xfffd};`);
}

/** What a tag says after its name. A hyphen at the end could make `-->` with the tag's own bracket. */
function annotation(text: string): string {
  return escapeControls(escapeMarkup(text.replace(/\s+/g, " ").trim())).replace(/-$/, "&#45;");
}

/** Editors trim lines, so a span that means nothing protects a line's ends. */
const protect = (line: string) => (line === "" || line !== line.trim() ? `<c>${line}</c>` : line);

/** A blank line would end the cue, so its line feed is written as a reference. */
function cueText(text: string): string {
  const lines = escapeControls(escapeMarkup(text)).split("\n");
  const last = protect(lines.pop() ?? "");
  return lines.map((line) => (line === "" ? "&#10;" : `${protect(line)}\n`)).join("") + last;
}

function timestamp(milliseconds: number): string {
  const digits = (value: number, width = 2) => String(Math.floor(value)).padStart(width, "0");
  const seconds = milliseconds / 1000;
  const clock = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => digits(part));
  return `${clock.join(":")}.${digits(milliseconds % 1000, 3)}`;
}

function cueBlock(cue: Cue, speaker: string, number: number): string {
  const start = Math.round(cue.start * 1000);
  // WebVTT requires a cue to end after it starts.
  const end = Math.max(start + 1, Math.round(cue.end * 1000));
  const voice = annotation(speaker);
  const text = cueText(cue.text);
  const spoken = cue.lang === null ? text : `<lang ${annotation(cue.lang)}>${text}</lang>`;
  const opening = `${timestamp(start)} --> ${timestamp(end)}\n<v ${voice}>`;
  return cue.generated
    ? `generated-${number}\n${opening}<c.generated>${spoken}</c>\n`
    : `${opening}${spoken}\n`;
}

/**
 * Each cue is in the voice of its speaker, and in a `lang` span where its language is known. A generated one says
 * so in its identifier and its class.
 */
export function* webVttPieces(cues: readonly Cue[], speakerOf: (cue: Cue) => string): Iterable<string> {
  yield "WEBVTT\n";
  for (const [i, cue] of cues.entries()) yield `\n${cueBlock(cue, speakerOf(cue), i + 1)}`;
}

/** A WebVTT file, with each cue in the voice of its speaker. Generated cues are marked. */
export function toWebVtt(cues: readonly Cue[], speakerOf: (cue: Cue) => string): string {
  return [...webVttPieces(cues, speakerOf)].join("");
}
