import { useEffect, useRef } from "react";
import { useViewer } from "../../core/state/hooks.ts";
import { watch } from "../../core/state/open-scene.ts";

/** A new scene may remove or disable the control that has focus. The returned heading then takes it. */
export function useFocusAcrossScenes() {
  const { store } = useViewer();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(
    () =>
      watch(store, ["client"], () => {
        const focused = heading.current?.closest(".content, .compact")?.querySelector(":focus");
        if (!focused) return;
        // By the next frame, every panel has followed the new scene.
        requestAnimationFrame(() => {
          const isGone = !focused.isConnected || focused.matches(":disabled");
          // In a shadow root, the document's active element is only the host.
          const active = document.activeElement ?? document.body;
          const isElsewhere = ![focused, document.body].includes(active) && !focused.matches(":focus");
          if (isGone && !isElsewhere) heading.current?.focus();
        });
      }),
    [store],
  );
  return heading;
}
