import { useContext } from "react";
import { NoticeTextId } from "../drafts/notice.tsx";
import { usePassingFocus } from "./use-passing-focus.ts";

/** For a button that goes when it is pressed. */
export function NoticeButton({ label, onClick }: { label: string; onClick: () => void }) {
  const button = usePassingFocus<HTMLButtonElement>();
  const textId = useContext(NoticeTextId);
  function leaveThenAct(): void {
    button.current?.closest(".stagevoice")?.querySelector<HTMLElement>(".scene-title, h1")?.focus();
    onClick();
  }
  return (
    <button ref={button} type="button" className="button" aria-describedby={textId} onClick={leaveThenAct}>
      {label}
    </button>
  );
}
