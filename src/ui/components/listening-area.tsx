import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { pressKey } from "../core/commands/dispatch.ts";
import { LISTENING } from "../core/playback/transport.ts";
import { useScene } from "../core/state/hooks.ts";

/** The listening keys work on every control inside it, unless that control has its own use for them. */
export function ListeningArea({ children }: { children: ReactNode }) {
  const scene = useScene();
  const tookSpace = useRef(false);

  function onKeyDown(event: KeyboardEvent) {
    const isSpace = event.key === " ";
    if (event.target instanceof HTMLSelectElement && !isSpace) return;
    const isTaken = pressKey(scene, LISTENING, event);
    if (isSpace) tookSpace.current = isTaken;
  }

  /** A button is pressed when Space comes up, by which time Shift may be up too. */
  function onKeyUp(event: KeyboardEvent) {
    if (event.key === " " && tookSpace.current) event.preventDefault();
  }

  return (
    <div className="listening-area" onKeyDownCapture={onKeyDown} onKeyUpCapture={onKeyUp}>
      {children}
    </div>
  );
}
