import type { Cue } from "../../../narration/index.ts";
import type { Preferences } from "../../core/preferences/fields.ts";

const MAX_SHOWN = { small: 3, medium: 3, large: 2, huge: 2 };
const RANKS = { high: 0, standard: 1, low: 2 };

/** The few cues that there is room for, oldest first. The most important win, and then the newest. */
export function chooseCaptions(
  active: readonly Cue[],
  { mutedInstances, captionSize }: Pick<Preferences, "mutedInstances" | "captionSize">,
) {
  const ranked = active
    .filter(({ kind, instance }) => kind !== "caption" || !mutedInstances.includes(instance))
    .sort((a, b) => RANKS[a.priority] - RANKS[b.priority] || b.start - a.start);
  const distinct = new Map<string, Cue>();
  for (const cue of ranked) if (!distinct.has(cue.text)) distinct.set(cue.text, cue);
  const shown = [...distinct.values()].slice(0, MAX_SHOWN[captionSize]).sort((a, b) => a.start - b.start);
  return { shown, more: distinct.size - shown.length };
}
