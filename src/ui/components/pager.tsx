import { ChevronLeft, ChevronRight } from "lucide-react";
import type { PlainKey } from "../core/messages/messages.ts";
import { useMessages } from "../core/state/hooks.ts";
import { IconButton } from "./icon-button.tsx";

interface Props {
  readonly range: { readonly first: number; readonly last: number; readonly total: number };
  readonly labels: readonly [previous: PlainKey, next: PlainKey];
  /** Undefined where there is no such page. The button stays focusable, so that focus isn't lost. */
  readonly onPrevious: (() => void) | undefined;
  readonly onNext: (() => void) | undefined;
}

export function Pager({ range, labels: [previous, next], onPrevious, onNext }: Props) {
  const { text } = useMessages();
  return (
    <div className="pager">
      <IconButton
        icon={ChevronLeft}
        label={text(previous)}
        aria-disabled={!onPrevious}
        onClick={onPrevious}
      />
      <p>{text("pageRange", range)}</p>
      <IconButton icon={ChevronRight} label={text(next)} aria-disabled={!onNext} onClick={onNext} />
    </div>
  );
}
