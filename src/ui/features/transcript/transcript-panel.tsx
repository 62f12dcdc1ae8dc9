import { CaptionsOff, ChevronDown } from "lucide-react";
import { useId, useState } from "react";
import type { Cue } from "../../../narration/index.ts";
import { IconButton } from "../../components/icon-button.tsx";
import { ListeningArea } from "../../components/listening-area.tsx";
import type { PanelProps } from "../../components/panel.tsx";
import { Panel } from "../../components/panel.tsx";
import { absence } from "../../core/problems/absence.ts";
import { useMessages, useScene, useSceneState, useViewerState } from "../../core/state/hooks.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { CueList } from "./cue-list.tsx";
import { TranscriptTools } from "./transcript-tools.tsx";
import { usePosition } from "./use-position.ts";

/** It tells the whole story, so each scene's is closed until the user opens it. */
export function TranscriptPanel({ isCompact }: PanelProps) {
  const { text } = useMessages();
  const id = useId();
  const scene = useScene();
  const cues = useSceneState((state) => state.cues);
  const generatesCues = useViewerState((state) => state.preferences.generatedCues);
  const whyEmpty = useSceneState((state) =>
    absence(generatesCues ? "transcriptEmpty" : "generatedCuesOff", state.problems),
  );
  const [openFor, setOpenFor] = useState<OpenScene | null>(null);
  // In the compact layout, opening the drawer is that choice.
  const isOpen = isCompact || openFor === scene;
  return (
    <Panel name="transcript" heading={text("transcriptHeading")}>
      {cues.length > 0 ? (
        <ListeningArea>
          {!isCompact && (
            <IconButton
              className="icon-button disclosure"
              icon={ChevronDown}
              label={text("transcriptShow")}
              aria-expanded={isOpen}
              aria-describedby={isOpen ? undefined : id}
              onClick={() => setOpenFor(isOpen ? null : scene)}
            />
          )}
          {isOpen ? (
            <Transcript cues={cues} />
          ) : (
            <p id={id} className="transcript-note">
              {text("transcriptClosed", { count: cues.length })}
            </p>
          )}
        </ListeningArea>
      ) : (
        <p className="transcript-note">
          <CaptionsOff aria-hidden />
          {text(whyEmpty)}
        </p>
      )}
    </Panel>
  );
}

function Transcript({ cues }: { cues: readonly Cue[] }) {
  const position = usePosition(cues);
  return (
    <>
      <CueList cues={cues} position={position} />
      <TranscriptTools count={cues.length} position={position} />
    </>
  );
}
