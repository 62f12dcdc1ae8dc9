import { ListeningArea } from "../components/listening-area.tsx";
import { Panel } from "../components/panel.tsx";
import { canPlay } from "../core/playback/transport.ts";
import { useMessages, useSceneState } from "../core/state/hooks.ts";
import { PlaybackOptions } from "../features/playback/timeline-panel.tsx";
import { SearchPanel } from "../features/search/search-panel.tsx";
import { ViewportControls } from "../features/viewport/viewport-controls.tsx";

// What the compact layout moves out of its tree, timeline and viewport.

export function SearchDrawerPanel() {
  const { text } = useMessages();
  return (
    <Panel name="search-drawer" heading={text("toolSearch")}>
      <SearchPanel />
    </Panel>
  );
}

export function ControlsPanel() {
  const { text } = useMessages();
  const hasTimeline = useSceneState((_, scene) => canPlay(scene));
  return (
    <Panel name="controls" heading={text("toolControls")} opensWithSelect>
      {hasTimeline && (
        <ListeningArea>
          <PlaybackOptions />
        </ListeningArea>
      )}
      <ViewportControls />
    </Panel>
  );
}
