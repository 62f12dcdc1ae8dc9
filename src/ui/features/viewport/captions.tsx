import { useMemo } from "react";
import { Words } from "../../components/words.tsx";
import { useMessages, useSceneState, useViewerState } from "../../core/state/hooks.ts";
import { chooseCaptions } from "./caption-choice.ts";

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
