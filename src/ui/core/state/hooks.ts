import { createContext, useContext, useSyncExternalStore } from "react";
import type { Messages } from "../messages/messages.ts";
import type { OpenScene, SceneState } from "./open-scene.ts";
import type { Viewer, ViewerState } from "./viewer.ts";

export const ViewerContext = createContext<Viewer | null>(null);
export const SceneContext = createContext<OpenScene | null>(null);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error("This component must be inside a ViewerPage.");
  return viewer;
}

export function useScene(): OpenScene {
  const scene = useContext(SceneContext);
  if (!scene) throw new Error("This component needs an open scene.");
  return scene;
}

/** Follows a value that is read from any of the viewer's stores. It must keep its identity until it changes. */
export function useSelector<Value>(read: () => Value): Value {
  return useSyncExternalStore(useViewer().subscribe, read);
}

export function useViewerState<Value>(select: (state: ViewerState) => Value): Value {
  const viewer = useViewer();
  return useSelector(() => select(viewer.state));
}

export function useSceneState<Value>(select: (state: SceneState, scene: OpenScene) => Value): Value {
  const scene = useScene();
  return useSelector(() => select(scene.state, scene));
}

export function useMessages(): Messages {
  return useViewerState((state) => state.messages);
}
