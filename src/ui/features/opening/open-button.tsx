import { FileBox, FolderOpen } from "lucide-react";
import { useContext, useRef } from "react";
import type { PickedFiles } from "../../../worker/protocol/types.ts";
import { NoticeTextId } from "../../components/notice.tsx";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { openerOf } from "./loading/opener.ts";
import { pickedFiles } from "./loading/picked-files.ts";

/** No `accept` list: a scene's textures are picked with it, and phones grey out types that they don't know. */
const PICKERS = {
  openFile: { Icon: FileBox, look: "collapsible", attributes: { multiple: true } },
  chooseFile: { Icon: FileBox, look: "primary", attributes: { multiple: true } },
  openFolder: { Icon: FolderOpen, look: "collapsible", attributes: { webkitdirectory: "" } },
  chooseFolder: { Icon: FolderOpen, look: "primary", attributes: { webkitdirectory: "" } },
};

interface Props {
  readonly kind: keyof typeof PICKERS;
  /** Without it, the files open as a new scene. */
  readonly onPick?: (files: PickedFiles) => void;
}

export function OpenButton({ kind, onPick }: Props) {
  const opener = openerOf(useViewer());
  const { text } = useMessages();
  const textId = useContext(NoticeTextId);
  const input = useRef<HTMLInputElement>(null);
  const { Icon, look, attributes } = PICKERS[kind];
  return (
    <>
      <button
        type="button"
        className={`button ${look}`}
        aria-label={text(kind)}
        aria-describedby={textId}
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
          if (onPick) onPick(files);
          else opener.open({ files });
        }}
      />
    </>
  );
}
