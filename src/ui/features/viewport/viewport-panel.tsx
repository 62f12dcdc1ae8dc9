import type { ReactNode } from "react";
import { useEffect, useId, useRef } from "react";
import { useStore } from "zustand";
import { Panel } from "../../components/panel.tsx";
import { pressKey } from "../../core/commands/dispatch.ts";
import { useMessages, useScene } from "../../core/state/hooks.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";
import { Captions } from "./captions.tsx";
import { CAMERA } from "./commands.ts";
import { ViewportStatus } from "./viewport-status.tsx";

interface Props {
  /** Lies over the canvas. */
  readonly overlay: ReactNode;
  readonly controls: ReactNode;
}

export function ViewportPanel({ overlay, controls }: Props) {
  const scene = useScene();
  const viewport = viewportOf(scene.viewer);
  const { text } = useMessages();
  const status = useStore(viewport.store, (state) => state.status);
  const canvas = useRef<HTMLCanvasElement>(null);
  const keys = useId();
  // This runs once the tree is on the page, so words come before the renderer is even downloaded.
  useEffect(() => (canvas.current ? viewport.attach(canvas.current) : undefined), [viewport]);

  return (
    <Panel name="viewport" heading={text("pictureHeading")} quiet>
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
          onKeyDown={(event) => pressKey(scene, CAMERA, event)}
        >
          <canvas ref={canvas} />
          {overlay}
        </div>
        <p id={keys} hidden>
          {text("pictureKeys")}
        </p>
        <ViewportStatus />
      </div>
      <Captions />
      {controls}
    </Panel>
  );
}
