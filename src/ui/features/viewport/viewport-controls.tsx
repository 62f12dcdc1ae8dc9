import { Contrast, ImageDown, Lightbulb, ScanEye } from "lucide-react";
import { useState } from "react";
import type { CameraChoice } from "../../../render/viewport.ts";
import type { ViewChoices } from "../../../worker/protocol/types.ts";
import { IconButton } from "../../components/icon-button.tsx";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { SaveDialog } from "./save-dialog.tsx";

const keyOf = (view: CameraChoice) => (view.kind === "camera" ? view.path : view.kind);
const viewOf = (key: string): CameraChoice =>
  key === "free" || key === "author" ? { kind: key } : { kind: "camera", path: key };

function ViewChooser({ cameras, hasAuthorView }: ViewChoices) {
  const { picture } = useViewer();
  const { text } = useMessages();
  const view = useViewerState((state) => state.view);
  if (!hasAuthorView && cameras.length === 0) return null;
  const counts = new Map<string, number>();
  for (const { label } of cameras) counts.set(label.text, (counts.get(label.text) ?? 0) + 1);
  return (
    <select
      aria-label={text("view")}
      value={keyOf(view)}
      onChange={({ currentTarget }) => picture.setView(viewOf(currentTarget.value))}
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

const TOGGLES = [
  ["highContrast", Contrast],
  ["isolateSelection", ScanEye],
] as const;

function LookToggles() {
  const { picture, setPreferences } = useViewer();
  const { text } = useMessages();
  const preferences = useViewerState((state) => state.preferences);
  return TOGGLES.map(([name, icon]) => (
    <IconButton
      key={name}
      icon={icon}
      label={text(name)}
      aria-pressed={preferences[name]}
      onClick={() => {
        setPreferences({ [name]: !preferences[name] });
        picture.announceLook(name);
      }}
    />
  ));
}

/** The view and the lights are offered only where the scene gives a choice. */
export function PictureOptions() {
  const { picture } = useViewer();
  const { text } = useMessages();
  const views = useViewerState((state) => state.views);
  const isSceneLit = useViewerState((state) => state.lighting === "scene");
  const [isChoosing, setChoosing] = useState(false);
  const products = views?.products ?? [];
  return (
    <div className="picture-options">
      {views && <ViewChooser {...views} />}
      <LookToggles />
      {views?.hasLights && (
        <IconButton
          icon={Lightbulb}
          label={text("sceneLights")}
          aria-pressed={isSceneLit}
          onClick={() => picture.setLighting(isSceneLit ? "studio" : "scene")}
        />
      )}
      <IconButton
        icon={ImageDown}
        label={text("saveImage")}
        aria-haspopup={products.length > 0 ? "dialog" : undefined}
        onClick={() => (products.length > 0 ? setChoosing(true) : picture.saveImage(null))}
      />
      {isChoosing && <SaveDialog products={products} onDone={() => setChoosing(false)} />}
    </div>
  );
}
