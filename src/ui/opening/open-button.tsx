import { FileBox, FolderOpen } from "lucide-react";
import { useRef } from "react";
import { useMessages, useViewer } from "../state/viewer-context.ts";
import { pickedFiles } from "./picked-files.ts";

/** No `accept` list: a scene's textures are picked with it, and phones grey out types that they don't know. */
const PICKERS = {
  openFile: { Icon: FileBox, look: "collapsible", attributes: { multiple: true } },
  chooseFile: { Icon: FileBox, look: "primary", attributes: { multiple: true } },
  openFolder: { Icon: FolderOpen, look: "collapsible", attributes: { webkitdirectory: "" } },
};

export function OpenButton({ kind }: { kind: keyof typeof PICKERS }) {
  const { opener } = useViewer();
  const { text } = useMessages();
  const input = useRef<HTMLInputElement>(null);
  const { Icon, look, attributes } = PICKERS[kind];
  return (
    <>
      <button
        type="button"
        className={`button ${look}`}
        aria-label={text(kind)}
        onClick={() => input.current?.click()}
      >
        <Icon aria-hidden />
        <span>{text(kind)}</span>
      </button>
      <input
        ref={input}
        type="file"
        hidden
        {...attributes}
        onChange={({ currentTarget }) => {
          const files = pickedFiles(currentTarget.files ?? []);
          // Or the same file could not be picked again after an edit.
          currentTarget.value = "";
          opener.open({ files });
        }}
      />
    </>
  );
}
