import { useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Text } from "../../../narration/index.ts";
import type { Path } from "../../../usd/index.ts";
import { useScene, useViewer } from "../../core/state/hooks.ts";
import { rowDescriptionsOf } from "./row-descriptions.ts";

/**
 * Chromium reports changes in batches. A description newer than this may be reported with the focus, and
 * Orca then says it twice.
 */
const SETTLING_MS = 500;

/**
 * A row's generated description, which is said once. If it is ready when the row takes focus, the row says
 * it. If not, the queue does, and the row stays as it was until focus leaves: some screen readers speak a
 * change to the focused element's description, and others don't.
 */
export function useGeneratedDescription(path: Path) {
  const { announcer, speechQueue, clock } = useViewer();
  const latest = useStore(rowDescriptionsOf(useScene()), ({ rows }) => rows.get(path) ?? null);
  const readyAt = useMemo(() => (latest ? clock.now() + SETTLING_MS : Infinity), [clock, latest]);
  const [focus, setFocus] = useState<{ shown: Text | null; isSaid: boolean } | null>(null);

  useEffect(() => {
    if (!focus || focus.isSaid || !latest) return;
    announcer.generated("row", latest);
    setFocus({ ...focus, isSaid: true });
  }, [announcer, focus, latest]);

  return {
    generated: focus ? focus.shown : latest,
    onFocus(): void {
      const isReady = clock.now() >= readyAt;
      setFocus({ shown: isReady ? latest : null, isSaid: isReady });
    },
    onBlur(): void {
      setFocus(null);
      speechQueue.drop(({ topic }) => topic === "row");
    },
  };
}
