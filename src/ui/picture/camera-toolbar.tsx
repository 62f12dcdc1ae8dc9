import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  CornerLeftDown,
  CornerRightUp,
  Focus,
  House,
  type LucideIcon,
  RotateCcw,
  RotateCw,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { IconButton } from "../page/icon-button.tsx";
import { useMessages, useViewer } from "../state/viewer-context.ts";
import type { CameraMove } from "./camera-moves.ts";

const BUTTONS: readonly (readonly [CameraMove, LucideIcon])[] = [
  ["frameSelection", Focus],
  ["resetView", House],
  ["zoomIn", ZoomIn],
  ["zoomOut", ZoomOut],
  ["orbitLeft", RotateCw],
  ["orbitRight", RotateCcw],
  ["orbitUp", CornerRightUp],
  ["orbitDown", CornerLeftDown],
  ["panLeft", ArrowLeft],
  ["panRight", ArrowRight],
  ["panUp", ArrowUp],
  ["panDown", ArrowDown],
];

const MOVES = new Map<string, (index: number) => number>([
  ["ArrowRight", (index) => (index + 1) % BUTTONS.length],
  ["ArrowLeft", (index) => (index || BUTTONS.length) - 1],
  ["Home", () => 0],
  ["End", () => BUTTONS.length - 1],
]);

/** One tab stop, as the WAI-ARIA toolbar pattern asks. */
export function CameraToolbar() {
  const { picture } = useViewer();
  const { text } = useMessages();
  const [current, setCurrent] = useState(0);

  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES.get(event.key);
    if (!move || event.altKey || event.metaKey) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll("button")[move(current)]?.focus();
  }

  return (
    <div className="camera" role="toolbar" aria-label={text("camera")} onKeyDown={onKeyDown}>
      {BUTTONS.map(([move, icon], index) => (
        <IconButton
          key={move}
          icon={icon}
          label={text(move)}
          tabIndex={index === current ? 0 : -1}
          onFocus={() => setCurrent(index)}
          onClick={() => picture.moveCamera(move)}
        />
      ))}
    </div>
  );
}
