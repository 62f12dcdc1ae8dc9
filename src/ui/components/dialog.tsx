import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useMessages } from "../core/state/hooks.ts";
import { IconButton } from "./icon-button.tsx";
import { placeLiveRegions } from "./live-region-home.tsx";
import { PlainBlock } from "./plain-block.tsx";

interface Props {
  readonly title: string;
  readonly intro: string;
  readonly onDismiss: () => void;
  readonly children: ReactNode;
}

/** Modal for as long as it is rendered. */
export function Dialog({ title, intro, onDismiss, children }: Props) {
  const { text } = useMessages();
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    const viewer = element?.closest(".stagevoice");
    if (!element || !viewer) return;
    element.showModal();
    placeLiveRegions(viewer, element);
    return () => {
      // Closing it before it leaves the page gives focus back to where it came from.
      element.close();
      placeLiveRegions(viewer);
    };
  }, []);
  return (
    <dialog ref={dialog} aria-labelledby={`${id}title`} aria-describedby={`${id}intro`} onCancel={onDismiss}>
      <PlainBlock>
        <div className="dialog-head">
          <h2 id={`${id}title`}>{title}</h2>
          <IconButton icon={X} label={text("close")} onClick={onDismiss} />
        </div>
        <p id={`${id}intro`} className="muted">
          {intro}
        </p>
        {children}
      </PlainBlock>
    </dialog>
  );
}
