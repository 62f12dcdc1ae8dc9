import type { CaptionFile } from "../../authoring/captions/index.ts";
import { bareLanguage } from "../../i18n/tags.ts";
import { meaningOf } from "../../narration/attribute-names.ts";
import { toText } from "../../narration/sources.ts";
import { tidyTime } from "../../narration/spans.ts";
import { timelineOf } from "../../narration/timeline.ts";
import type { Diagnostic, Prim, Stage, VariantSelection } from "../../usd/index.ts";

type Note = Omit<Diagnostic, "layer">;

/** One warning for the cues that are cut short, and one for those that are never reached. */
export function beyondTimeline({ cues }: CaptionFile, stage: Stage): Note[] {
  // A timeline with no authored end grows to hold the cues.
  if (!Number.isFinite(stage.endTimeCode)) return [];
  const { start, end, timeCodesPerSecond } = timelineOf(stage, () => {});
  const length = tidyTime((end - start) / timeCodesPerSecond);
  // An end that was rounded up to a millisecond loses nothing.
  const late = cues.filter((cue) => cue.end > length + 0.001);
  const groups = [
    [late.filter((cue) => cue.start <= length), "cut short"],
    [late.filter((cue) => cue.start > length), "written but never heard"],
  ] as const;
  return groups.flatMap(([group, fate]) => {
    const [first] = group;
    if (!first) return [];
    const which = group.length === 1 ? "this cue is" : `this cue and ${group.length - 1} more are`;
    const message = `The scene's timeline ends at ${Number(length.toFixed(3))} seconds, so ${which} ${fate}. Retime the cues, or raise endTimeCode.`;
    return { code: "cue-outside-timeline", severity: "warning", message, line: first.line } as const;
  });
}

export function overlaps({ cues }: CaptionFile): Note[] {
  const inOrder = cues.toSorted((a, b) => a.start - b.start);
  const first = inOrder.find(({ start }, i) => start < (inOrder[i - 1]?.end ?? 0));
  if (!first) return [];
  const message = "This cue overlaps another. Wherever cues overlap, their texts are joined, one to a line.";
  return [{ code: "captions-adjusted", severity: "info", message, line: first.line }];
}

/** The header is only mentioned: tagging text unasked would hide it from tools that read the plain attribute. */
export function otherLanguage({ lang }: CaptionFile, written: string | null): Note[] {
  if (lang === null || (written && bareLanguage(lang) === bareLanguage(written))) return [];
  const message = `The header says that the cues are in ${lang}, but they are written ${written ? `as ${written}` : "untagged"}. To tag them so, use --lang ${lang}.`;
  return [{ code: "captions-adjusted", severity: written ? "warning" : "info", message }];
}

export function unsavedVariants(variants: readonly VariantSelection[] = []): Note[] {
  if (variants.length === 0) return [];
  const message = "The choice of variants is not saved. Choose them again when you open the new file.";
  return [{ code: "captions-adjusted", severity: "info", message }];
}

/** Captions that the prim already has, and that hide the new cues or are hidden by them. */
export function rivalCaptions(prim: Prim, instance: string, lang: string | null): Note[] {
  return prim.propertyNames.flatMap((name): Note[] => {
    const [meaning, attribute] = [meaningOf(name), prim.attribute(name)];
    if (!attribute || meaning?.field !== "caption" || meaning.instance !== instance) return [];
    const note = (message: string): Note[] => [{ code: "captions-adjusted", severity: "info", message }];
    const { tag } = meaning;
    if (lang === null && tag) {
      return note(
        `${prim.path} has captions in ${tag}, which listeners in that language get instead. To add to those, use --lang ${tag}.`,
      );
    }
    if (tag !== lang || attribute.timeSamples.length > 0 || !toText(attribute.get())) return [];
    return note(
      `${prim.path} keeps its static caption, but the cues and their gaps hide it along the timeline. To have both, name another --instance.`,
    );
  });
}
