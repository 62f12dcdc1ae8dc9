import type { Path, Stage } from "../usd/index.ts";

/** The variant set that a model with several animations has, and that a USD scene may have too. */
export interface Animations {
  readonly path: Path;
  readonly set: string;
  readonly names: readonly string[];
  readonly chosen: string;
}

export function animationsOf({ defaultPrim }: Stage): Animations | null {
  const set = defaultPrim?.variantSets.find(({ name }) => name.toLowerCase() === "animation");
  if (!defaultPrim || !set?.selection || set.variants.length < 2 || !set.variants.includes(set.selection))
    return null;
  return { path: defaultPrim.path, set: set.name, names: set.variants, chosen: set.selection };
}
