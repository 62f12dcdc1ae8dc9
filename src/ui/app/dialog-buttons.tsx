import { Keyboard, type LucideIcon, Settings } from "lucide-react";
import { useState } from "react";
import type { PlainKey } from "../core/messages/messages.ts";
import { useMessages, useViewer } from "../core/state/hooks.ts";
import { DeferredDialog } from "./deferred.tsx";

interface Props {
  readonly label: PlainKey;
  readonly icon: LucideIcon;
  readonly dialog: "HelpDialog" | "SettingsDialog";
  readonly onOpen?: () => void;
}

function DialogButton({ label, icon: Icon, dialog, onOpen }: Props) {
  const { text } = useMessages();
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button
        type="button"
        className="button collapsible"
        aria-label={text(label)}
        aria-haspopup="dialog"
        onClick={() => {
          onOpen?.();
          setOpen(true);
        }}
      >
        <Icon aria-hidden />
        <span>{text(label)}</span>
      </button>
      {isOpen && (
        <DeferredDialog onMissing={close}>
          {({ [dialog]: Content }) => <Content onDismiss={close} />}
        </DeferredDialog>
      )}
    </>
  );
}

export function HelpButton() {
  const { playback } = useViewer();
  // Cues would talk over the help.
  return <DialogButton label="help" icon={Keyboard} dialog="HelpDialog" onOpen={() => playback.pause()} />;
}

export function SettingsButton() {
  return <DialogButton label="settings" icon={Settings} dialog="SettingsDialog" />;
}
