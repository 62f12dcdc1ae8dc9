import { useViewerState } from "../state/viewer-context.ts";
import { CameraToolbar } from "./camera-toolbar.tsx";
import { PictureOptions } from "./picture-options.tsx";

export function PictureControls() {
  if (useViewerState((state) => state.picture === "unavailable")) return null;
  return (
    <div className="picture-controls">
      <CameraToolbar />
      <PictureOptions />
    </div>
  );
}
