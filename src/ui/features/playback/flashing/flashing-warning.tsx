import { Zap } from "lucide-react";
import { type KeyboardEvent, useId, useLayoutEffect, useRef } from "react";
import { useStore } from "zustand";
import { Heading } from "../../../components/heading.tsx";
import type { PlainKey } from "../../../core/messages/messages.ts";
import { useMessages, useViewer } from "../../../core/state/hooks.ts";

export function FlashingWarning() {
  const { warning } = useStore(useViewer().flashing.state);
  return warning && <Warning reason={warning} />;
}

/** Not a dialog, which often opens in silence under Orca, nor a named region, whose title would be said twice. */
function Warning({ reason }: { reason: PlainKey }) {
  const { flashing } = useViewer();
  const { text } = useMessages();
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);

  // The heading takes the focus, not a button, so that pressing the same key again decides nothing.
  useLayoutEffect(() => {
    const section = heading.current?.closest("section");
    const viewer = section?.closest(".stagevoice");
    const origin = viewer?.querySelector<HTMLElement>(":focus");
    // A host's script may play while the visitor is reading elsewhere.
    if (origin || navigator.userActivation?.isActive !== false) heading.current?.focus();
    return () => {
      if (!section?.matches(":focus-within")) return;
      queueMicrotask(() =>
        (origin?.isConnected ? origin : viewer?.querySelector<HTMLElement>(".transport button"))?.focus(),
      );
    };
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.preventDefault();
    flashing.decline();
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape comes up from the heading and the buttons.
    <section className="notice flashing-warning" onKeyDown={onKeyDown}>
      <Zap aria-hidden />
      <div className="notice-text">
        <Heading level={3} ref={heading} className="notice-title" tabIndex={-1}>
          {text("flashingTitle")}
        </Heading>
        <p id={id}>{text(reason)}</p>
        <p className="muted">{text("flashingCaveat")}</p>
      </div>
      <div className="notice-actions">
        <button type="button" className="button primary" onClick={flashing.decline}>
          {text("flashingDecline")}
        </button>
        <button type="button" className="button" aria-describedby={id} onClick={flashing.confirm}>
          {text("flashingConfirm")}
        </button>
      </div>
    </section>
  );
}
