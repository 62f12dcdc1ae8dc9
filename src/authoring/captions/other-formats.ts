import { mistakenFile } from "../../usd/index.ts";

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
export function otherFormat(text: string): string | undefined {
  const start = text.trimStart().slice(0, 1024);
  if (/^(?:WEBVTT|\d+\s+\d+:\d|\d+:\d)/.test(start)) return undefined;
  return (
    OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1] ??
    mistakenFile(start, "a caption file")?.cause ??
    (start.includes("\0") ? "is not a text file." : undefined)
  );
}
