import type { VariantSelection } from "../../../../usd/index.ts";
import type { SceneClient } from "../../../../worker/client.ts";
import type { Failure, Success } from "../../../../worker/protocol/types.ts";
import { unexpectedProblem } from "../../../core/problems/problem-list.ts";
import type { ViewerState } from "../../../core/state/open-scene.ts";

/** Tells a new worker all that the user has chosen and edited, even while it loaded with the `given` variants. */
export async function catchUp(
  { queries }: SceneClient,
  { variants, preferences, draft, lang }: ViewerState,
  given: readonly VariantSelection[],
): Promise<Success | Failure> {
  try {
    for (const selection of variants) if (!given.includes(selection)) await queries.selectVariant(selection);
    await queries.setUnits(preferences.units);
    const edited = draft.prims.length > 0 ? await queries.setDraft(draft) : null;
    if (edited?.status === "failed") return edited;
    return { status: "ready", overview: await queries.setLanguage(lang) };
  } catch (error) {
    return { status: "failed", problem: unexpectedProblem(error) };
  }
}
