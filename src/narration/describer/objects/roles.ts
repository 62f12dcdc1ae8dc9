import { DRAWN_PURPOSES, purposeOf } from "../../../scene/space/purpose.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim } from "../../../usd/index.ts";

/** The schemas that give each role. The first that fits wins. */
const ROLES = [
  ["instancer", ["PointInstancer"]],
  ["gprim", ["Gprim"]],
  ["light", ["BoundableLightBase", "NonboundableLightBase"]],
  ["camera", ["Camera"]],
  ["sound", ["SpatialAudio"]],
  ["material", ["Material"]],
  ["network", ["NodeGraph"]],
  ["shader", ["Shader"]],
  ["subset", ["GeomSubset"]],
  ["skeleton", ["Skeleton"]],
  ["animation", ["SkelAnimation"]],
  ["blendShape", ["BlendShape"]],
  ["backdrop", ["Backdrop"]],
  ["renderSettings", ["RenderSettingsBase", "RenderVar", "RenderPass"]],
] as const;

export type Role = (typeof ROLES)[number][0] | "group";

const rolesByType = new Map<string, Role>();

export function roleOf(prim: Prim): Role {
  let role = rolesByType.get(prim.typeName);
  if (!role) {
    role = ROLES.find(([, schemas]) => schemas.some((schema) => prim.isA(schema)))?.[0] ?? "group";
    rolesByType.set(prim.typeName, role);
  }
  return role;
}

export const isEquipment = (prim: Prim) => ["light", "camera", "sound"].includes(roleOf(prim));

/** Whether a prim is a gprim or a point instancer that is drawn when it is visible. */
export const isGeometry = (prim: Prim) =>
  ["gprim", "instancer"].includes(roleOf(prim)) && DRAWN_PURPOSES.includes(purposeOf(prim));

/** A prim's children, except an instancer's, which are prototypes, and a material's, which are shaders. */
export const childrenInScene = (prim: Prim): readonly Prim[] =>
  ["group", "gprim", "skeleton"].includes(roleOf(prim)) || isEquipment(prim) ? prim.children : [];

/** Whether a prim, or one below it, passes a test. It looks no further than the first that does. */
export function holds(test: (prim: Prim) => boolean): (prim: Prim) => boolean {
  const known = new WeakMap<Prim, boolean>();
  return (top) => {
    const kept = known.get(top);
    if (kept !== undefined) return kept;
    const trail = [{ prim: top, next: 0 }];
    for (let at = trail.at(-1); at; at = trail.at(-1)) {
      const answer = at.next === 0 ? (known.get(at.prim) ?? (test(at.prim) || undefined)) : undefined;
      if (answer) break;
      const child = answer === false ? undefined : childrenInScene(at.prim)[at.next++];
      if (child) trail.push({ prim: child, next: 0 });
      else {
        known.set(at.prim, false);
        trail.pop();
      }
    }
    for (const { prim } of trail) known.set(prim, true);
    return trail.length > 0;
  };
}

export const holdsGeometry = holds(isGeometry);
const geometryChildrenOf = remembered((prim) => childrenInScene(prim).filter(holdsGeometry).slice());
export const geometryChildren = (prim: Prim) =>
  prim.children.length > 0 ? geometryChildrenOf(prim) : prim.children;

const onlyGeometries = new WeakMap<Prim, Prim | undefined>();

/** The gprim or point instancer at or below a prim, if there is exactly one. */
export function onlyGeometryOf(top: Prim): Prim | undefined {
  if (top.children.length === 0) return holdsGeometry(top) ? top : undefined;
  const chain: Prim[] = [];
  let at: Prim | undefined = top;
  while (at && !onlyGeometries.has(at)) {
    chain.push(at);
    const below: readonly Prim[] = geometryChildren(at);
    if (isGeometry(at) && below.length === 0) onlyGeometries.set(at, at);
    else at = below.length === 1 && !isGeometry(at) ? below[0] : undefined;
  }
  const geometry = at && onlyGeometries.get(at);
  for (const prim of chain) onlyGeometries.set(prim, geometry);
  return geometry;
}
