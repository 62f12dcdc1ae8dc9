import { useEffect, useState } from "react";
import type { Path } from "../../usd/index.ts";
import type { SceneQueries } from "../../worker/protocol/types.ts";
import { useViewerState } from "../core/state/hooks.ts";

/** The worker's answer about a prim, asked for again when the language or a variant changes. */
export function useAnswer<Answer>(
  ask: (queries: SceneQueries, path: Path) => Promise<Answer | null>,
  path: Path,
): Answer | "failed" | null {
  const client = useViewerState((state) => state.client);
  const overview = useViewerState((state) => state.overview);
  const [answer, setAnswer] = useState<Answer | "failed" | null>(null);
  useEffect(() => {
    if (!client || !overview) return;
    let isWanted = true;
    ask(client.queries, path)
      .catch(() => "failed" as const)
      .then((next) => isWanted && setAnswer(next));
    return () => {
      isWanted = false;
    };
  }, [ask, client, overview, path]);
  return answer;
}
