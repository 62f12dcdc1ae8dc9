import type { CaptionFile } from "../../authoring/captions/index.ts";
import { DEFAULT_LIMITS, type Limits, overLimit } from "../../usd/index.ts";

export interface CaptionQueries {
  /** Reads WebVTT or SubRip. Whatever is wrong with the file is among the diagnostics. */
  readCaptions(file: File): Promise<CaptionFile>;
}

/** A film's captions are a few hundred kilobytes, so a file this long is most likely the film. */
const MAX_BYTES = 64 * 2 ** 20;

function unreadable({ name }: File, cause: string): CaptionFile {
  const message = `${name} ${cause}`;
  return {
    cues: [],
    lang: null,
    diagnostics: [{ code: "captions-unreadable", severity: "error", message, layer: name }],
  };
}

export function captionQueries(limits: () => Limits = () => DEFAULT_LIMITS): CaptionQueries {
  return {
    async readCaptions(file) {
      if (file.size > MAX_BYTES) return unreadable(file, "is too large to be a WebVTT or SubRip file.");
      if (file.size > limits().fileSize)
        return { cues: [], lang: null, diagnostics: [overLimit("fileSize", limits(), file.name).diagnostic] };
      const { readCaptionFile } = await import("../../authoring/captions/index.ts");
      const buffer = await file.arrayBuffer().catch(() => undefined);
      if (!buffer)
        return unreadable(file, "can't be read. It may have been moved or changed: choose it again.");
      return readCaptionFile(new Uint8Array(buffer), file.name, limits());
    },
  };
}
