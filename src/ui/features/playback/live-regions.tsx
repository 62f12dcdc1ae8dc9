import { useEffect, useRef } from "react";
import { LiveRegionOutput } from "../../../speech/index.ts";
import { useViewer } from "../../core/state/hooks.ts";
import { narrationOf } from "./narration/narration-controls.ts";

/** Where the page speaks: its live regions, and the user's actions that its own voice depends on. */
export function LiveRegions() {
  const viewer = useViewer();
  const { clock } = viewer;
  const narration = narrationOf(viewer);
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!container.current) return;
    const page = container.current.ownerDocument;
    const output = new LiveRegionOutput(container.current, clock, (then) => requestAnimationFrame(then));
    narration.outputs.setRegions(output);

    const listening = new AbortController();
    // Captured, so that the voice is ready before the action's own words.
    const options = { capture: true, signal: listening.signal };
    // Control silences every screen reader, so users expect it of any voice.
    const onKey = ({ key }: KeyboardEvent) =>
      key === "Control" ? narration.stopVoice() : key !== "Escape" && narration.outputs.noteUserAction();
    page.addEventListener("keydown", onKey, options);
    page.addEventListener("click", narration.outputs.noteUserAction, options);
    return () => {
      listening.abort();
      narration.outputs.setRegions(null);
      output.dispose();
    };
  }, [narration, clock]);
  return <div ref={container} className="unseen" />;
}
