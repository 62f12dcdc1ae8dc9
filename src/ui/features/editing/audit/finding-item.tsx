import { useId } from "react";
import type { Finding } from "../../../../authoring/audit/findings/types.ts";
import { toSeconds } from "../../../../speech/index.ts";
import { ProblemText } from "../../../components/problem-text.tsx";
import { spokenTime } from "../../../core/messages/time-text.ts";
import { stopAt } from "../../../core/playback/transport.ts";
import { selectionOf } from "../../../core/selection/selection.ts";
import { useMessages, useScene, useViewerState } from "../../../core/state/hooks.ts";

export function FindingItem({ finding }: { finding: Finding }) {
  const scene = useScene();
  const { playback, announcer } = scene.viewer;
  const messages = useMessages();
  const { text } = messages;
  const timeline = useViewerState((state) => state.playback.timeline);
  const id = useId();
  const { path, label = path } = finding;
  // A cue outside the timeline leads to the nearer end.
  const time =
    finding.time === undefined ? null : Math.min(Math.max(finding.time, timeline.start), timeline.end);
  const spoken = time === null ? null : spokenTime(toSeconds(timeline, time), messages);

  /** The focus stays here, so that the next finding is one key away. */
  async function go(): Promise<void> {
    if (time !== null) stopAt(playback, time);
    if (path) await selectionOf(scene).pick({ path });
    if (spoken) announcer.status("audit", () => [text("auditArrived", { time: spoken })]);
  }

  function name(): string | null {
    if (!label) return spoken && text("auditGoToTime", { time: spoken });
    return spoken ? text("auditGoToAt", { label, time: spoken }) : text("auditGoTo", { label });
  }

  return (
    <li>
      <div id={id}>{finding.fromStage ? <ProblemText problem={finding} /> : <p>{finding.message}</p>}</div>
      {name() && (
        <button type="button" className="button" aria-describedby={id} onClick={go}>
          {name()}
        </button>
      )}
    </li>
  );
}
