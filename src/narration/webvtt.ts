import type { Cue } from "./types.ts";

/** Escaping `>` also keeps `-->` from being read as a new cue's times. */
function escapeMarkup(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A blank line would end the cue, and editors trim lines, so a span that means nothing protects such a line. */
function cueText(text: string): string {
  return escapeMarkup(text)
    .replaceAll("\r", "&#13;")
    .split("\n")
    .map((line) => (line === "" || line !== line.trim() ? `<c>${line}</c>` : line))
    .join("\n");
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
  const voice = escapeMarkup(speaker.replace(/\s+/g, " ").trim());
  const text = cueText(cue.text);
  const spoken = cue.lang === null ? text : `<lang ${cue.lang}>${text}</lang>`;
  const opening = `${timestamp(start)} --> ${timestamp(end)}\n<v ${voice}>`;
  return cue.generated
    ? `generated-${number}\n${opening}<c.generated>${spoken}</c>\n`
    : `${opening}${spoken}\n`;
}

/**
 * Each cue is in the voice of its speaker, and in a `lang` span where its language is known. A generated one says
 * so in its identifier and its class.
 */
export function toWebVtt(cues: readonly Cue[], speakerOf: (cue: Cue) => string): string {
  return ["WEBVTT\n", ...cues.map((cue, i) => cueBlock(cue, speakerOf(cue), i + 1))].join("\n");
}
