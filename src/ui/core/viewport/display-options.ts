import { createStore } from "zustand/vanilla";
import type { DisplayOptions, Viewport, VisibleContent } from "../../../render/viewport.ts";
import type { Announcer } from "../state/announcer.ts";
import { type ViewerState, type ViewerStore, watch } from "../state/open-scene.ts";

const lookOf = ({ preferences: { highContrast, theme, isolateSelection } }: ViewerState): DisplayOptions => ({
  contrast: highContrast ? theme : null,
  isolates: isolateSelection,
});

/** Keeps the picture's contrast and isolation as the user prefers, and knows what that leaves in it. */
export function createLook(store: ViewerStore, announcer: Announcer, viewport: () => Viewport | null) {
  const content = createStore<VisibleContent>(() => "everything");
  let look = lookOf(store.getState());
  watch(store, ["preferences"], (state) => {
    const before = look;
    look = lookOf(state);
    if (look.contrast !== before.contrast || look.isolates !== before.isolates) viewport()?.setLook(look);
  });

  return {
    content,
    current: () => look,

    /** For a button that has just changed the preference: its pressed state doesn't say what is now seen. */
    announce(changed: "highContrast" | "isolateSelection"): void {
      const isolation = content.getState() === "selection" ? "isolationOn" : "isolationWaiting";
      const key = (
        {
          highContrast: look.contrast ? "highContrastOn" : "highContrastOff",
          isolateSelection: look.isolates ? isolation : "isolationOff",
        } as const
      )[changed];
      announcer.status(changed === "highContrast" ? "lighting" : "view", ({ text }) => [text(key)]);
    },
  };
}
