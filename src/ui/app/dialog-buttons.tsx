import { Keyboard } from "lucide-react";
import { useState } from "react";
import { useMessages, useViewer } from "../core/state/hooks.ts";
import { Later } from "./deferred.tsx";

export function KeyboardHelp() {
  const { text } = useMessages();
  const { playback } = useViewer();
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);

  function open() {
    // Cues would talk over the help.
    playback.pause();
    setOpen(true);
  }

  return (
    <>
      <button
        type="button"
        className="button collapsible"
        aria-label={text("help")}
        aria-haspopup="dialog"
        onClick={open}
      >
        <Keyboard aria-hidden />
        <span>{text("help")}</span>
      </button>
      {isOpen && <Later onMissing={close}>{(parts) => <parts.HelpDialog onDismiss={close} />}</Later>}
    </>
  );
}
