import { ImageOff, LoaderCircle, ScanEye } from "lucide-react";
import { useStore } from "zustand";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";

const NOTICES = {
  loading: { key: "pictureLoading", Icon: LoaderCircle, className: "picture-status", spins: true },
  lost: { key: "pictureLost", Icon: LoaderCircle, className: "picture-status", spins: true },
  unavailable: { key: "pictureUnavailable", Icon: ImageOff, className: "placeholder", spins: false },
  nothing: { key: "pictureEmpty", Icon: ImageOff, className: "picture-status central", spins: false },
  nothingNow: { key: "pictureEmptyNow", Icon: ImageOff, className: "picture-status", spins: false },
  selection: { key: "pictureIsolated", Icon: ScanEye, className: "picture-status", spins: false },
} as const;

/** Says in the frame why it shows less than the whole scene. */
export function PictureStatus() {
  const { text } = useMessages();
  const status = useViewerState((state) => state.picture);
  const content = useStore(useViewer().picture.content);
  const notice = status === "drawn" ? content : status;
  if (notice === "everything") return null;
  const { key, Icon, className, spins } = NOTICES[notice];
  return (
    <p className={className}>
      <Icon aria-hidden className={spins ? "spinner" : undefined} />
      {text(key)}
    </p>
  );
}
