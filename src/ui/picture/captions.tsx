import { Words } from "../page/words.tsx";
import { useMessages, useViewerState } from "../state/viewer-context.ts";

const MOST_SHOWN = 3;

/** The active cues, to be read rather than heard: the queue does the speaking. */
export function Captions() {
  const { text } = useMessages();
  const active = useViewerState((state) => state.activeCues);
  const distinct = [...new Map(active.map((cue) => [cue.text, cue])).values()];
  if (distinct.length === 0) return null;
  const hidden = distinct.length - MOST_SHOWN;
  return (
    <ul className="captions" aria-label={text("captionsNow")}>
      {distinct.slice(-MOST_SHOWN).map((cue) => (
        <li key={cue.text}>
          <Words words={cue} />
        </li>
      ))}
      {hidden > 0 && <li>{text("captionsMore", { count: hidden })}</li>}
    </ul>
  );
}
