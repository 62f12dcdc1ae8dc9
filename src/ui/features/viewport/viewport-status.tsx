import { ImageOff, LoaderCircle, ScanEye } from "lucide-react";
import { useStore } from "zustand";
import { absence } from "../../core/problems/absence.ts";
import { useMessages, useSceneState, useViewer } from "../../core/state/hooks.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

const NOTICES = {
  loading: { key: "pictureLoading", Icon: LoaderCircle, className: "viewport-status", spins: true },
  lost: { key: "pictureLost", Icon: LoaderCircle, className: "viewport-status", spins: true },
  unavailable: { key: "pictureUnavailable", Icon: ImageOff, className: "placeholder", spins: false },
  nothing: { key: "pictureEmpty", Icon: ImageOff, className: "viewport-status central", spins: false },
  nothingNow: { key: "pictureEmptyNow", Icon: ImageOff, className: "viewport-status", spins: false },
  selection: { key: "pictureIsolated", Icon: ScanEye, className: "viewport-status", spins: false },
} as const;

/** Says in the frame why it shows less than the whole scene. */
export function ViewportStatus() {
  const { text } = useMessages();
  const notice = useStore(viewportOf(useViewer()).store, ({ status, content }) =>
    status === "drawn" ? content : status,
  );
  const whyEmpty = useSceneState((state) => absence("pictureEmpty", state.problems));
  if (notice === "everything") return null;
  const { key, Icon, className, spins } = NOTICES[notice];
  return (
    <p className={className}>
      <Icon aria-hidden className={spins ? "spinner" : undefined} />
      {text(key === "pictureEmpty" ? whyEmpty : key)}
    </p>
  );
}
