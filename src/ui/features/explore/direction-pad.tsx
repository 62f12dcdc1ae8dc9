import {
  BringToFront,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  type LucideIcon,
  SendToBack,
} from "lucide-react";
import { type KeyboardEvent, useId } from "react";
import type { Direction } from "../../../worker/queries/explore-queries.ts";
import { IconButton } from "../../components/icon-button.tsx";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import { isCommand } from "../playback/commands.ts";

const MOVES: readonly { direction: Direction; key: string; icon: LucideIcon }[] = [
  { direction: "left", key: "ArrowLeft", icon: ChevronLeft },
  { direction: "right", key: "ArrowRight", icon: ChevronRight },
  { direction: "above", key: "ArrowUp", icon: ChevronUp },
  { direction: "below", key: "ArrowDown", icon: ChevronDown },
  { direction: "front", key: "PageDown", icon: BringToFront },
  { direction: "behind", key: "PageUp", icon: SendToBack },
];

/** One tab stop, where each key does what one of the buttons does. */
export function DirectionPad() {
  const { explorer } = useViewer();
  const { text } = useMessages();
  const keys = useId();

  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES.find(({ key }) => key === event.key);
    if (!move || isCommand(event)) return;
    event.preventDefault();
    explorer.move(move.direction);
  }

  return (
    <div
      className="direction-pad"
      // Screen readers pass arrow keys to a toolbar.
      role="toolbar"
      aria-roledescription={text("exploreMovesRole")}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the pad itself takes the keys.
      tabIndex={0}
      aria-label={text("exploreMoves")}
      aria-describedby={keys}
      onKeyDown={onKeyDown}
    >
      {MOVES.map(({ direction, icon }) => (
        <IconButton
          key={direction}
          icon={icon}
          label={text("exploreMove", { direction })}
          tabIndex={-1}
          onClick={() => explorer.move(direction)}
        />
      ))}
      <span id={keys} hidden>
        {text("exploreMovesKeys")}
      </span>
    </div>
  );
}
