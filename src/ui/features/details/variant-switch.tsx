import { useState } from "react";
import type { VariantSet } from "../../../usd/index.ts";
import type { PrimDetails } from "../../../worker/protocol/types.ts";
import { RadioGroup } from "../../components/radio-group.tsx";
import { useScene } from "../../core/state/hooks.ts";
import { selectVariant } from "../../core/state/language-and-variant.ts";

/** Radio buttons, because Orca leaves the tree for a `select` that appears while the user walks it. */
export function VariantSwitch({ prim, set }: { prim: PrimDetails; set: VariantSet }) {
  const scene = useScene();
  // Shown while the scene recomposes. Springing back to the old choice would be spoken.
  const [wanted, setWanted] = useState<string | null>(null);

  async function choose(variant: string) {
    setWanted(variant);
    await selectVariant(scene, { path: prim.path, set: set.name, variant });
    setWanted((latest) => (latest === variant ? null : latest));
  }

  return (
    <RadioGroup
      legend={set.name}
      choices={set.variants.map((variant) => ({ value: variant, label: variant }))}
      chosen={wanted ?? set.selection}
      onChoose={choose}
    />
  );
}
