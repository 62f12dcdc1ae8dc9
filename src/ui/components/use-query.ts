import { useEffect, useEffectEvent, useState } from "react";
import { useScene } from "../core/state/hooks.ts";
import type { OpenScene } from "../core/state/open-scene.ts";

/**
 * The worker's answer, asked for again when the scene's words change or `fetch` does. The last answer stays until
 * the next has come, so that nothing flickers. Null until the first for this scene.
 */
export function useQuery<Answer>(
  fetch: (scene: OpenScene) => Promise<Answer | null>,
  onAnswer?: (answer: Answer | "failed" | null) => void,
): Answer | "failed" | null {
  const scene = useScene();
  const [latest, setLatest] = useState<{ scene: OpenScene; answer: Answer | "failed" | null }>();
  const take = useEffectEvent((answer: Answer | "failed" | null) => {
    setLatest({ scene, answer });
    onAnswer?.(answer);
  });
  useEffect(
    () =>
      scene.query({
        key: () => [scene.state.wordsRevision],
        fetch: () => fetch(scene).catch(() => "failed" as const),
        onAnswer: (answer) => take(answer),
      }).stop,
    [scene, fetch],
  );
  return latest?.scene === scene ? latest.answer : null;
}
