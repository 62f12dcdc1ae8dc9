import { remembered } from "../../../scene/traversal/inherited.ts";
import { isIncomplete, type Prim } from "../../../usd/index.ts";

/** The relationships through which another prim gives this one its look, copies or pose. */
const BINDINGS = /^(material:binding|prototypes$|skel:)/;

const targetsOf = (prim: Prim) =>
  prim.propertyNames.flatMap((name) => (BINDINGS.test(name) && prim.relationship(name)?.targets) || []);

const incompletePrimsOf = remembered((root): ReadonlySet<Prim> => {
  const { stage } = root;
  const incomplete = new Set<Prim>();
  if (!isIncomplete(stage.diagnostics)) return incomplete;
  incomplete.add(root);
  /** Those whose descendants are affected too. */
  const affected = new Set<Prim | undefined>(root.lacksLayer ? [root] : []);
  function markUpwards(prim: Prim): void {
    for (let at: Prim | undefined = prim; at && !incomplete.has(at); at = at.parent) incomplete.add(at);
  }
  function markWhere(test: (prim: Prim) => boolean): void {
    for (const prim of stage.traverse()) {
      if (!affected.has(prim.parent) && !test(prim)) continue;
      affected.add(prim);
      markUpwards(prim);
    }
  }
  markWhere((prim) => prim.lacksLayer);
  // An `over` is left out of the scene until its layer defines it.
  for (const prim of stage.traverse()) {
    if (prim.allChildren.some((child) => !child.isDefined && child.lacksLayer)) markUpwards(prim);
  }
  const isLost = (target: Prim | undefined) => !target || incomplete.has(target) || target.lacksLayer;
  const usesLost = (prim: Prim) =>
    targetsOf(prim).some((path) => !path.includes(".") && isLost(stage.primAt(path)));
  // Twice, for a prototype's material and a skeleton's animation.
  markWhere(usesLost);
  markWhere(usesLost);
  return incomplete;
});

/**
 * Whether a layer that failed to load may change a prim: one that it, an ancestor or a descendant composes or is
 * bound to. For the pseudo-root, whether any layer failed.
 */
export const mayBeIncomplete = (prim: Prim) => incompletePrimsOf(prim.stage.pseudoRoot).has(prim);
