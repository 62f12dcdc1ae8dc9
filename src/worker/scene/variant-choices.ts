import type { Diagnostic, Stage, VariantSelection } from "../../usd/index.ts";
import { failure } from "../protocol/failure.ts";

const isSameSet = (a: VariantSelection, b: VariantSelection) => a.path === b.path && a.set === b.set;

/** The last choice for each set. */
export const latestChoices = (variants: readonly VariantSelection[]) =>
  variants.filter((choice, i) => !variants.slice(i + 1).some((later) => isSameSet(choice, later)));

/** A choice inside a variant that has been switched away is not in effect until that variant is back. */
export const choicesInEffect = (stage: Stage, variants: readonly VariantSelection[]) =>
  variants.filter(({ path, set, variant }) =>
    stage
      .primAt(path)
      ?.variantSets.some(
        ({ name, selection, variants }) =>
          name === set && selection === variant && variants.includes(variant),
      ),
  );

/**
 * A choice may lie inside a variant that is chosen after it, so those that are refused are tried again. A stale
 * link should still open its scene, so those that remain give only warnings.
 */
export async function selectAll(stage: Stage, variants: readonly VariantSelection[]): Promise<Diagnostic[]> {
  const refused = new Map<VariantSelection, Diagnostic>();
  for (const selection of variants) {
    await stage.selectVariant(selection).catch((error) => {
      refused.set(selection, { ...failure(error).problem, severity: "warning" });
    });
  }
  const again = latestChoices(variants).filter((selection) => refused.has(selection));
  if (again.length === 0 || refused.size === variants.length) return [...refused.values()];
  for (const selection of again) refused.delete(selection);
  return [...refused.values(), ...(await selectAll(stage, again))];
}
