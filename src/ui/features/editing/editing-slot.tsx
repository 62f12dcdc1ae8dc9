import { Pencil } from "lucide-react";
import { Activity } from "react";
import { useStore } from "zustand";
import { useMessages, useViewerState } from "../../core/state/hooks.ts";
import type { EditingMode } from "./state/editing-mode.ts";

export function EditToggle({ mode }: { mode: EditingMode }) {
  const { text } = useMessages();
  const isEditing = useViewerState((state) => state.isEditing);
  return (
    <button
      type="button"
      className="button collapsible edit-toggle"
      aria-label={text("editToggle")}
      aria-pressed={isEditing}
      onClick={() => (isEditing ? mode.close() : mode.open())}
    >
      <Pencil aria-hidden />
      <span>{text("editToggle")}</span>
    </button>
  );
}

/** Closing only hides the editing area, so that its fields keep what is in them. */
export function EditingSlot({ mode }: { mode: EditingMode }) {
  const isEditing = useViewerState((state) => state.isEditing);
  const tools = useStore(mode.state, (state) => state.tools);
  if (!tools) return null;
  return (
    <Activity mode={isEditing ? "visible" : "hidden"}>
      <tools.Area mode={mode} tools={tools} />
    </Activity>
  );
}
