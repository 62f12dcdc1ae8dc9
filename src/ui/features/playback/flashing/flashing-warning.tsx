import { Zap } from "lucide-react";
import { useId, useLayoutEffect, useRef } from "react";
import { useStore } from "zustand";
import { Heading } from "../../../components/heading.tsx";
import { pressKey } from "../../../core/commands/dispatch.ts";
import { DISMISSIBLE } from "../../../core/commands/list-commands.ts";
import type { PlainKey } from "../../../core/messages/messages.ts";
import { useMessages, useScene } from "../../../core/state/hooks.ts";
import { flashingGateOf } from "./flashing-gate.ts";

export function FlashingWarning() {
  const { warning } = useStore(flashingGateOf(useScene()).store);
  return warning && <Warning reason={warning} />;
}

/** Not a dialog, which often opens in silence under Orca, nor a named region, whose title would be said twice. */
function Warning({ reason }: { reason: PlainKey }) {
  const scene = useScene();
  const flashing = flashingGateOf(scene);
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

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape comes up from the heading and the buttons.
    <section
      className="notice flashing-warning"
      onKeyDown={(event) => pressKey(scene, DISMISSIBLE, event, flashing.decline)}
    >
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
