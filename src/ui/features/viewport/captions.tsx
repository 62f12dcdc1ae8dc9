import { useMemo } from "react";
import type { Cue } from "../../../narration/index.ts";
import { Words } from "../../components/words.tsx";
import type { Preferences } from "../../core/preferences/fields.ts";
import { useMessages, useSceneState, useViewerState } from "../../core/state/hooks.ts";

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

/** The attributes from which the style sheet takes the size and colours of the captions inside. */
export function useCaptionStyle() {
  const { captionSize, captionColours } = useViewerState((state) => state.preferences);
  return { "data-caption-size": captionSize, "data-caption-colours": captionColours };
}

/** The active cues, to be read rather than heard: the queue does the speaking. */
export function Captions() {
  const { text } = useMessages();
  const active = useSceneState((_, scene) => scene.activeCues);
  const preferences = useViewerState((state) => state.preferences);
  const hasCues = useSceneState((state) => state.cues.length > 0);
  const style = useCaptionStyle();
  const { shown, more } = useMemo(() => chooseCaptions(active, preferences), [active, preferences]);
  if (shown.length === 0) return hasCues ? <div className="captions" {...style} /> : null;
  return (
    <ul className="captions" aria-label={text("captionsNow")} {...style}>
      {shown.map((cue) => (
        <li key={cue.text} className="caption">
          <Words words={cue} />
        </li>
      ))}
      {more > 0 && <li className="caption more">{text("captionsMore", { count: more })}</li>}
    </ul>
  );
}
