import { useEffect, useRef } from "react";
import { useViewer } from "../state/viewer-context.ts";
import { watch } from "../state/viewer-store.ts";

/** A new scene may remove or disable the control that has focus. The returned heading then takes it. */
export function useFocusAcrossScenes() {
  const { store } = useViewer();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(
    () =>
      watch(store, ["client"], () => {
        const focused = heading.current?.closest("main")?.querySelector(":focus");
        if (!focused) return;
        // By the next frame, every panel has followed the new scene.
        requestAnimationFrame(() => {
          const isGone = !focused.isConnected || focused.matches(":disabled");
          const isElsewhere = ![focused, document.body].includes(document.activeElement ?? document.body);
          if (isGone && !isElsewhere) heading.current?.focus();
        });
      }),
    [store],
  );
  return heading;
}
