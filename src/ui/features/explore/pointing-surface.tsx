import type { MouseEvent, PointerEvent } from "react";
import { useStore } from "zustand";
import { useScene } from "../../core/state/hooks.ts";
import { pointingModeOf, pointingOf } from "./pointing.ts";

function placeOf({ currentTarget, clientX, clientY }: MouseEvent): [x: number, y: number] {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return [((clientX - left) / width) * 2 - 1, 1 - ((clientY - top) / height) * 2];
}

/** Lies over the canvas while the user explores by pointer, and so keeps drags from the camera. */
export function PointingSurface() {
  const scene = useScene();
  const pointing = pointingOf(scene);
  const isPointing = useStore(pointingModeOf(scene.viewer), ({ isOn }) => isOn);
  if (!isPointing) return null;
  const follow = (event: PointerEvent) => event.isPrimary && pointing.moveTo(...placeOf(event));
  return (
    <div
      className="pointing-surface"
      aria-hidden
      onPointerDown={follow}
      onPointerMove={follow}
      onPointerLeave={pointing.leave}
      onClick={(event) => pointing.select(...placeOf(event))}
    />
  );
}
