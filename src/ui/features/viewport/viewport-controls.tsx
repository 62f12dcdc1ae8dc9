import { ImageDown } from "lucide-react";
import { useState } from "react";
import { useStore } from "zustand";
import type { CameraChoice } from "../../../render/viewport.ts";
import type { ViewChoices } from "../../../worker/protocol/types.ts";
import { CommandButton, CommandButtons } from "../../components/command-button.tsx";
import { IconButton } from "../../components/icon-button.tsx";
import { Toolbar } from "../../components/toolbar.tsx";
import { useMessages, useScene, useSceneState, useSelector, useViewer } from "../../core/state/hooks.ts";
import { cameraChoiceOf } from "../../core/viewport/camera-choice.ts";
import { hasViewport, viewportOf } from "../../core/viewport/viewport-controller.ts";
import { CAMERA_COMMANDS, DISPLAY_COMMANDS, toggleSceneLights } from "./commands.ts";
import { saveImage } from "./image-saver.ts";
import { SaveDialog } from "./save-dialog.tsx";

const keyOf = (view: CameraChoice) => (view.kind === "camera" ? view.path : view.kind);
const viewOf = (key: string): CameraChoice =>
  key === "free" || key === "author" ? { kind: key } : { kind: "camera", path: key };

function ViewChooser({ cameras, hasAuthorView }: ViewChoices) {
  const scene = useScene();
  const { text } = useMessages();
  const view = useStore(cameraChoiceOf(scene).store, (state) => state.view);
  if (!hasAuthorView && cameras.length === 0) return null;
  const counts = new Map<string, number>();
  for (const { label } of cameras) counts.set(label.text, (counts.get(label.text) ?? 0) + 1);
  return (
    <select
      aria-label={text("view")}
      value={keyOf(view)}
      onChange={({ currentTarget }) => viewportOf(scene.viewer).setView(scene, viewOf(currentTarget.value))}
    >
      <option value="free">{text("freeView")}</option>
      {hasAuthorView && <option value="author">{text("authorView")}</option>}
      {cameras.map(({ path, label }) => (
        <option key={path} value={path} lang={label.lang ?? undefined}>
          {counts.get(label.text) === 1 ? label.text : text("labelAndPath", { label: label.text, path })}
        </option>
      ))}
    </select>
  );
}

function CameraToolbar() {
  const { text } = useMessages();
  const [current, setCurrent] = useState(CAMERA_COMMANDS[0]);
  return (
    <Toolbar className="camera" aria-label={text("camera")}>
      {CAMERA_COMMANDS.map((command) => (
        <CommandButton
          key={command.keys?.[0]}
          command={command}
          tabIndex={command === current ? 0 : -1}
          onFocus={() => setCurrent(command)}
        />
      ))}
    </Toolbar>
  );
}

/** The view and the lights are offered only where the scene gives a choice. */
function ViewOptions() {
  const scene = useScene();
  const { text } = useMessages();
  const views = useSceneState((state) => state.views);

  const [isChoosing, setChoosing] = useState(false);
  const products = views?.products ?? [];
  return (
    <div className="viewport-options">
      {views && <ViewChooser {...views} />}
      <CommandButtons commands={DISPLAY_COMMANDS} />
      {views?.hasLights && <CommandButton command={toggleSceneLights} />}
      <IconButton
        icon={ImageDown}
        label={text("saveImage")}
        aria-haspopup={products.length > 0 ? "dialog" : undefined}
        onClick={() => (products.length > 0 ? setChoosing(true) : saveImage(scene, null))}
      />
      {isChoosing && <SaveDialog products={products} onDone={() => setChoosing(false)} />}
    </div>
  );
}

export function ViewportControls() {
  const viewer = useViewer();
  if (!useSelector(() => hasViewport(viewer))) return null;
  return (
    <div className="viewport-controls">
      <CameraToolbar />
      <ViewOptions />
    </div>
  );
}
