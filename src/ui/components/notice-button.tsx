import { type Ref, useContext, useImperativeHandle } from "react";
import { useMessages } from "../core/state/hooks.ts";
import { NoticeTextId } from "./notice.tsx";
import { focusHeading, useFocusFallback } from "./use-focus-fallback.ts";

interface Props {
  readonly label: string;
  readonly onClick: () => void;
  readonly ref?: Ref<HTMLButtonElement | null>;
}

/** For a button that goes when it is pressed. */
export function NoticeButton({ label, onClick, ref }: Props) {
  const button = useFocusFallback<HTMLButtonElement>();
  useImperativeHandle<HTMLButtonElement | null, HTMLButtonElement | null>(ref, () => button.current);
  const textId = useContext(NoticeTextId);
  function leaveThenAct(): void {
    focusHeading(button.current?.closest(".stagevoice"));
    onClick();
  }
  return (
    <button ref={button} type="button" className="button" aria-describedby={textId} onClick={leaveThenAct}>
      {label}
    </button>
  );
}

/** Orca says where the focus has gone only if the button that it left is still there. */
const LINGER_MS = 150;

/** Other notices' buttons lead to a spoken message. After this one, the heading is all that is said. */
export function DismissButton({ onDismiss }: { onDismiss: () => void }) {
  const { text } = useMessages();
  return <NoticeButton label={text("dismiss")} onClick={() => setTimeout(onDismiss, LINGER_MS)} />;
}
