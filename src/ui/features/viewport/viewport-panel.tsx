import { type KeyboardEvent, useEffect, useId, useRef } from "react";
import { Later } from "../../app/deferred.tsx";
import { Panel } from "../../components/panel.tsx";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { PointingSurface } from "../explore/pointing-surface.tsx";
import { Captions } from "./captions.tsx";
import { cameraMoveFor } from "./commands.ts";
import { PictureStatus } from "./viewport-status.tsx";

/** `brief` leaves out its controls. */
export function PicturePanel({ brief = false }: { brief?: boolean }) {
  const { picture } = useViewer();
  const { text } = useMessages();
  const status = useViewerState((state) => state.picture);
  const canvas = useRef<HTMLCanvasElement>(null);
  const keys = useId();
  // This runs once the tree is on the page, so words come before the renderer is even downloaded.
  useEffect(() => (canvas.current ? picture.attach(canvas.current) : undefined), [picture]);

  function onKeyDown(event: KeyboardEvent) {
    const move = cameraMoveFor(event.key, event.shiftKey);
    if (!move || event.ctrlKey || event.altKey || event.metaKey) return;
    event.preventDefault();
    picture.moveCamera(move);
  }

  return (
    <Panel name="picture" heading={text("pictureHeading")} quiet>
      <div className="frame">
        <div
          className="view"
          // Screen readers pass arrow keys to a toolbar. They do to an application too, but Orca then says
          // nothing when focus enters it, or on the control after it.
          role="toolbar"
          aria-roledescription={text("pictureRole")}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the view itself takes the camera keys.
          tabIndex={0}
          hidden={status === "unavailable"}
          aria-label={text("picture")}
          aria-describedby={keys}
          onKeyDown={onKeyDown}
        >
          <canvas ref={canvas} />
          <PointingSurface />
        </div>
        <p id={keys} hidden>
          {text("pictureKeys")}
        </p>
        <PictureStatus />
      </div>
      <Captions />
      {!brief && <Later>{(parts) => <parts.PictureControls />}</Later>}
    </Panel>
  );
}
