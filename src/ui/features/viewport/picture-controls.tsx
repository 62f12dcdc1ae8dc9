import { useViewerState } from "../../core/state/hooks.ts";
import { CameraToolbar } from "./camera-toolbar.tsx";
import { PictureOptions } from "./viewport-controls.tsx";

export function PictureControls() {
  if (useViewerState((state) => state.picture === "unavailable")) return null;
  return (
    <div className="picture-controls">
      <CameraToolbar />
      <PictureOptions />
    </div>
  );
}
