import type { Draft } from "../../authoring/edits/index.ts";
import type { SceneChange } from "../protocol/types.ts";
import type { SceneSettings } from "../scene/narrated-scene.ts";
import { latestChoices } from "../scene/variant-choices.ts";

/** An edit is worked out from the stage that the one before it leaves, so a refusal must take the others back. */
async function applyEdits({ stage, draft: before }: SceneSettings, { draft, edits = [] }: SceneChange) {
  const { applyDraft, applyEdit, parseDraft, strandedEdits } = await import("../../authoring/edits/index.ts");
  let applied = before;
  async function apply(next: Draft): Promise<void> {
    await applyDraft(stage, next);
    applied = next;
  }
  try {
    if (draft !== undefined) await apply(parseDraft(draft));
    for (const edit of edits) await apply(applyEdit(stage, applied, edit));
  } catch (error) {
    if (applied !== before) await apply(before);
    throw error;
  }
  return { draft: applied, stranded: () => strandedEdits(stage, applied) };
}

/** Changes the stage, and gives the settings that now differ. */
export async function applyChange(
  settings: SceneSettings,
  change: SceneChange,
): Promise<Partial<SceneSettings>> {
  const { variants = [], draft, edits, lang = settings.lang } = change;
  for (const selection of variants) await settings.stage.selectVariant(selection);
  return {
    lang,
    variants: latestChoices([...settings.variants, ...variants]),
    ...((draft !== undefined || edits) && (await applyEdits(settings, change))),
  };
}
