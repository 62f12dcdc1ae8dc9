import { useEffect, useEffectEvent, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { ErrorBoundary } from "../components/error-boundary.tsx";
import type { PanelProps } from "../components/panel.tsx";
import { useScene, useSelector, useViewer } from "../core/state/hooks.ts";
import type { OpenScene } from "../core/state/open-scene.ts";
import { PANELS, type PanelDefinition } from "./panels.tsx";

/** The panels that pass a test, which may read any of the viewer's state. */
export function usePanels(test: (panel: PanelDefinition, scene: OpenScene) => boolean): PanelDefinition[] {
  const scene = useScene();
  const select = useShallow((_: null) => PANELS.filter((panel) => test(panel, scene)));
  return useSelector(() => select(null));
}

/** Calls `show` for each `viewer.showPanel`. */
export function usePanelRequests(show: (id: string) => void): void {
  const viewer = useViewer();
  const onRequest = useEffectEvent(show);
  useEffect(
    () =>
      viewer.watch(
        () => [viewer.state.panelRequest],
        ([request]) => request && onRequest(request.id),
      ),
    [viewer],
  );
}

/** Makes `viewer.showPanel` bring the focus to a panel that is always shown, inside the returned ref's element. */
export function usePanelFocus() {
  const workspace = useRef<HTMLDivElement>(null);
  usePanelRequests((id) => workspace.current?.querySelector<HTMLElement>(`.panel.${id} h2`)?.focus());
  return workspace;
}

/** A panel that fails to render leaves the others standing. */
export function PanelList({ panels, isCompact }: { panels: readonly PanelDefinition[] } & PanelProps) {
  return panels.map(({ id, Content }) => (
    <ErrorBoundary key={id}>
      <Content isCompact={isCompact} />
    </ErrorBoundary>
  ));
}
