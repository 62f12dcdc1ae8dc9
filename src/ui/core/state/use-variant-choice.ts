import { useState } from "react";
import type { VariantSelection } from "../../../usd/index.ts";
import { useScene } from "./hooks.ts";
import { selectVariant } from "./language-and-variant.ts";

/** `wanted` is shown while the scene recomposes, because springing back to the old choice would be spoken. */
export function useVariantChoice() {
  const scene = useScene();
  const [wanted, setWanted] = useState<string | null>(null);

  async function choose(selection: VariantSelection): Promise<void> {
    setWanted(selection.variant);
    await selectVariant(scene, selection);
    setWanted((latest) => (latest === selection.variant ? null : latest));
  }

  return { wanted, choose };
}
