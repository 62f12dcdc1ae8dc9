import { type DragEvent, useRef, useState } from "react";
import { useViewer } from "../../core/state/hooks.ts";
import { openerOf } from "./loading/opener.ts";
import { droppedFiles } from "./loading/picked-files.ts";

const withFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  handle(event);
};

/** Spread `dropProps` on the element that takes files and folders. */
export function useFileDrop() {
  const opener = openerOf(useViewer());
  const [isOver, setOver] = useState(false);
  // A drag enters each child before it leaves the parent.
  const depth = useRef(0);
  const setDepth = (value: number) => {
    depth.current = Math.max(0, value);
    setOver(value > 0);
  };
  const dropProps = {
    onDragEnter: withFiles(() => setDepth(depth.current + 1)),
    onDragLeave: withFiles(() => setDepth(depth.current - 1)),
    onDragOver: withFiles(({ dataTransfer }) => {
      dataTransfer.dropEffect = "copy";
    }),
    onDrop: withFiles(({ dataTransfer }) => {
      setDepth(0);
      opener.open(droppedFiles(dataTransfer).then((files) => ({ files })));
    }),
  };
  return { isOver, dropProps };
}
