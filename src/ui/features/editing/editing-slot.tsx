import { Pencil } from "lucide-react";
import { Activity } from "react";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { editingModeOf, useEditingMode } from "./state/editing-mode.ts";

export function EditToggle() {
  const mode = editingModeOf(useViewer());
  const { text } = useMessages();
  const isOpen = useEditingMode((state) => state.isEditing);
  return (
    <button
      type="button"
      className="button collapsible edit-toggle"
      aria-label={text("editToggle")}
      aria-pressed={isOpen}
      onClick={() => (isOpen ? mode.close() : mode.open())}
    >
      <Pencil aria-hidden />
      <span>{text("editToggle")}</span>
    </button>
  );
}

/** Closing only hides the editing area, so that its fields keep what is in them. */
export function EditingSlot() {
  const isOpen = useEditingMode((state) => state.isEditing);
  const code = useEditingMode((state) => state.code);
  if (!code) return null;
  return (
    <Activity mode={isOpen ? "visible" : "hidden"}>
      <code.EditingArea />
    </Activity>
  );
}
