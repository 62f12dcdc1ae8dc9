import { CaptionsOff, ChevronDown } from "lucide-react";
import { useId, useState } from "react";
import type { Cue } from "../../../narration/index.ts";
import type { SceneClient } from "../../../worker/client.ts";
import { IconButton } from "../../components/icon-button.tsx";
import { ListeningArea } from "../../components/listening-area.tsx";
import { Panel } from "../../components/panel.tsx";
import { useMessages, useViewerState } from "../../core/state/hooks.ts";
import { CueList } from "./cue-list.tsx";
import { TranscriptTools } from "./transcript-tools.tsx";
import { usePlace } from "./use-position.ts";

/** It tells the whole story, so each scene's is closed until the user opens it. */
export function TranscriptPanel({ staysOpen = false }: { staysOpen?: boolean }) {
  const { text } = useMessages();
  const id = useId();
  const client = useViewerState((state) => state.client);
  const cues = useViewerState((state) => state.overview?.cues);
  const generatesCues = useViewerState((state) => state.preferences.generatedCues);
  const [openFor, setOpenFor] = useState<SceneClient | null>(null);
  const isOpen = staysOpen || (client !== null && openFor === client);
  return (
    <Panel name="transcript" heading={text("transcriptHeading")}>
      {cues?.length ? (
        <ListeningArea>
          {!staysOpen && (
            <IconButton
              className="icon-button disclosure"
              icon={ChevronDown}
              label={text("transcriptShow")}
              aria-expanded={isOpen}
              aria-describedby={isOpen ? undefined : id}
              onClick={() => setOpenFor(isOpen ? null : client)}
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
          {text(generatesCues ? "transcriptEmpty" : "generatedCuesOff")}
        </p>
      )}
    </Panel>
  );
}

function Transcript({ cues }: { cues: readonly Cue[] }) {
  const place = usePlace(cues);
  return (
    <>
      <CueList cues={cues} place={place} />
      <TranscriptTools count={cues.length} place={place} />
    </>
  );
}
