import type { VariantSelection } from "../../usd/index.ts";
import type { SceneClient } from "../../worker/client.ts";
import type { Failure, Success } from "../../worker/types.ts";
import { unexpectedProblem } from "../state/problems.ts";
import type { ViewerState } from "../state/viewer-store.ts";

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
