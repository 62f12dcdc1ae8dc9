import { useId, useState } from "react";
import type { VariantSet } from "../../usd/index.ts";
import type { PrimDetails } from "../../worker/types.ts";
import { useMessages, useViewer } from "../state/viewer-context.ts";

export function VariantSwitch({ prim, set }: { prim: PrimDetails; set: VariantSet }) {
  const viewer = useViewer();
  const { text } = useMessages();
  const id = useId();
  // Shown while the scene recomposes. Springing back to the old choice would be spoken.
  const [wanted, setWanted] = useState<string | null>(null);
  const selection = set.variants.find((variant) => variant === set.selection);

  async function choose(variant: string) {
    setWanted(variant);
    await viewer.selectVariant({ path: prim.path, set: set.name, variant });
    setWanted((latest) => (latest === variant ? null : latest));
  }

  return (
    <div className="field">
      <label htmlFor={id}>{set.name}</label>
      <select
        id={id}
        value={wanted ?? selection ?? ""}
        disabled={!prim.canSwitchVariants}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {selection === undefined && (
          <option value="" disabled>
            {text("variantNone")}
          </option>
        )}
        {set.variants.map((variant) => (
          <option key={variant}>{variant}</option>
        ))}
      </select>
    </div>
  );
}
