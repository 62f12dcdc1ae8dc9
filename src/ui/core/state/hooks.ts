import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { Messages } from "../messages/messages.ts";
import type { ViewerState } from "./open-scene.ts";
import type { Viewer } from "./viewer.ts";

export const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error("This component must be inside a ViewerPage.");
  return viewer;
}

export function useViewerState<Part>(select: (state: ViewerState) => Part): Part {
  return useStore(useViewer().store, select);
}

export function useMessages(): Messages {
  return useViewerState((state) => state.messages);
}
