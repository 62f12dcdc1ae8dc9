import { useContext } from "react";
import { NoticeTextId } from "../drafts/notice.tsx";
import { focusHeading, usePassingFocus } from "./use-passing-focus.ts";

/** For a button that goes when it is pressed. */
export function NoticeButton({ label, onClick }: { label: string; onClick: () => void }) {
  const button = usePassingFocus<HTMLButtonElement>();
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
