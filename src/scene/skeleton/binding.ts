import type { Attribute, Prim } from "../../usd/index.ts";
import { inherited, remembered } from "../traversal/inherited.ts";

const ATTRIBUTES = {
  jointIndices: "primvars:skel:jointIndices",
  jointWeights: "primvars:skel:jointWeights",
  geomBindTransform: "primvars:skel:geomBindTransform",
  skinningMethod: "primvars:skel:skinningMethod",
  joints: "skel:joints",
} as const;

/** What a prim and its ancestors, up to a SkelRoot, say of how it is skinned. */
export type Binding = { readonly [name in keyof typeof ATTRIBUTES]?: Attribute } & {
  /** The prim whose `skel:skeleton` applies. */
  readonly binder?: Prim;
};

function targetOf(prim: Prim | undefined, relationship: string): Prim | undefined {
  const [path] = prim?.relationship(relationship)?.targets ?? [];
  const target = path === undefined ? undefined : prim?.stage.primAt(path);
  return target?.isActive ? target : undefined;
}

/** An explicit empty list of targets counts: it cuts off what is inherited. */
function binds(prim: Prim, name: string): boolean {
  const relationship = prim.relationship(name);
  return (
    !!relationship && (relationship.targets.length > 0 || relationship.metadata("targetPaths") !== undefined)
  );
}

/** Undefined outside every SkelRoot, where nothing is skinned. */
export const bindingOf = inherited<Binding | undefined>(undefined, (prim, above) => {
  if (!above && !prim.isA("SkelRoot")) return undefined;
  const own = Object.entries(ATTRIBUTES).flatMap(([key, name]) => {
    const attribute = prim.attribute(name);
    return attribute?.hasAuthoredValue ? [[key, attribute] as const] : [];
  });
  return { ...above, ...Object.fromEntries(own), ...(binds(prim, "skel:skeleton") && { binder: prim }) };
});

export function skeletonOf(binding: Binding | undefined): Prim | undefined {
  const skeleton = targetOf(binding?.binder, "skel:skeleton");
  return skeleton?.isA("Skeleton") ? skeleton : undefined;
}

const animatorOf = inherited<Prim | undefined>(undefined, (prim, above) =>
  binds(prim, "skel:animationSource") ? prim : above,
);

const outermostRootOf = inherited<Prim | undefined>(
  undefined,
  (prim, above) => above ?? (prim.isA("SkelRoot") ? prim : undefined),
);

/** For each skeleton, the first prim that binds an animation to something that it skins. */
const skinAnimatorsIn = remembered((root) => {
  const animators = new Map<Prim, Prim>();
  const ahead = [root];
  for (let prim = ahead.pop(); prim; prim = ahead.pop()) {
    const animator = prim.isA("Gprim") ? animatorOf(prim) : undefined;
    const skeleton = animator && skeletonOf(bindingOf(prim));
    if (animator && skeleton && !animators.has(skeleton)) animators.set(skeleton, animator);
    for (const child of prim.children.toReversed()) ahead.push(child);
  }
  return animators;
});

/**
 * A skeleton's animation. It may be bound above the SkelRoot, so that each instance of a character has its own.
 * Sketchfab binds it on the skinned mesh instead. OpenUSD ignores that; here it counts if the skeleton has no binding.
 */
export function animationOf(skeleton: Prim): Prim | undefined {
  const root = outermostRootOf(skeleton);
  const animator = animatorOf(skeleton) ?? (root && skinAnimatorsIn(root).get(skeleton));
  const animation = targetOf(animator, "skel:animationSource");
  return animation?.isA("SkelAnimation") ? animation : undefined;
}

/** For each of `names`, where it is in `order`. */
export function positionsIn(order: readonly string[], names: readonly string[]): (number | undefined)[] {
  const positions = new Map(order.map((name, i) => [name, i]));
  return names.map((name) => positions.get(name));
}
