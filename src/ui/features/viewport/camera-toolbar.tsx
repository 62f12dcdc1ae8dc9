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
import { useState } from "react";
import { IconButton } from "../../components/icon-button.tsx";
import { moveInToolbar } from "../../core/commands/list-commands.ts";
import { useMessages, useViewer } from "../../core/state/hooks.ts";
import type { CameraMove } from "./commands.ts";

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

export function CameraToolbar() {
  const { picture } = useViewer();
  const { text } = useMessages();
  const [current, setCurrent] = useState(0);

  return (
    <div className="camera" role="toolbar" aria-label={text("camera")} onKeyDown={moveInToolbar}>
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
