import { rootLanguage } from "../../narration/language.ts";
import { scenePrim } from "../../narration/scene-words.ts";
import { CUE_KINDS } from "../../narration/tracks.ts";
import type { Cue, Narration } from "../../narration/types.ts";
import type { Prim } from "../../usd/index.ts";
import { fromSamples } from "../captions/samples.ts";
import { shownEnd, shownStart } from "../captions/span-edits.ts";
import { checkedLanguage } from "./names.ts";
import { edited, effectiveContent, slotInUse, versionsOf, versionsOn } from "./versions.ts";

/**
 * The cues that an edit of a prim in one language acts on, by start. Unlike a listener's, they include those outside
 * the timeline, and none comes from another language.
 */
export function ownCues(prim: Prim, lang: string | null, narration: Narration): Cue[] {
  const tag = checkedLanguage(lang);
  const { timeline } = narration;
  const length = (timeline.end - timeline.start) / timeline.timeCodesPerSecond;
  const { label: speaker, priority } = narration.words(prim);
  const shared = {
    path: prim.path,
    speaker,
    ofScene: prim === scenePrim(prim.stage),
    priority,
    lang: tag ?? rootLanguage(prim.stage, () => {}),
    generated: false,
  };
  const versions = versionsOn(prim);
  const cues = CUE_KINDS.flatMap((kind) => {
    const instances = new Set(versions.filter(({ field }) => field === kind).map(({ instance }) => instance));
    return [...instances].flatMap((instance) => {
      const { samples } = effectiveContent(
        versionsOf(prim, slotInUse(prim, { field: kind, instance, tag })),
        edited,
      );
      return fromSamples(samples, timeline).map(
        (span): Cue => ({
          ...shared,
          kind,
          instance,
          text: span.text,
          start: shownStart(span),
          end: shownEnd(span, length),
        }),
      );
    });
  });
  return cues.sort((a, b) => a.start - b.start);
}
