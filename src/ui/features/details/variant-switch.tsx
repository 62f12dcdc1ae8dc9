import type { VariantSet } from "../../../usd/index.ts";
import type { PrimDetails } from "../../../worker/protocol/types.ts";
import { RadioGroup } from "../../components/radio-group.tsx";
import { useVariantChoice } from "../../core/state/use-variant-choice.ts";

/** Radio buttons, because Orca leaves the tree for a `select` that appears while the user walks it. */
export function VariantSwitch({ prim, set }: { prim: PrimDetails; set: VariantSet }) {
  const { wanted, choose } = useVariantChoice();

  return (
    <RadioGroup
      legend={set.name}
      choices={set.variants.map((variant) => ({ value: variant, label: variant }))}
      chosen={wanted ?? set.selection}
      onChoose={(variant) => choose({ path: prim.path, set: set.name, variant })}
    />
  );
}
