import { Settings } from "lucide-react";
import { useState } from "react";
import { useMessages } from "../core/state/hooks.ts";
import { Later } from "./deferred.tsx";

export function SettingsButton() {
  const { text } = useMessages();
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button
        type="button"
        className="button collapsible"
        aria-label={text("settings")}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <Settings aria-hidden />
        <span>{text("settings")}</span>
      </button>
      {isOpen && <Later onMissing={close}>{(parts) => <parts.SettingsDialog onDismiss={close} />}</Later>}
    </>
  );
}
