import type { KeyboardEvent, ReactNode } from "react";
import { useViewer } from "../state/viewer-context.ts";
import { pressListeningKey } from "./listening-keys.ts";

/** The listening keys work on every control inside it, unless that control has its own use for them. */
export function ListeningArea({ children }: { children: ReactNode }) {
  const viewer = useViewer();

  function onKeyDown(event: KeyboardEvent) {
    const { target, key } = event;
    if (target instanceof HTMLSelectElement || (target instanceof HTMLButtonElement && key === " ")) return;
    if (pressListeningKey(event, viewer)) event.stopPropagation();
  }

  return (
    <div className="listening-area" onKeyDownCapture={onKeyDown}>
      {children}
    </div>
  );
}
