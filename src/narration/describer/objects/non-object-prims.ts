import { purposeOf } from "../../../scene/index.ts";
import { asString, asStrings, type Prim } from "../../../usd/index.ts";
import type { PhraseKey, Phrases } from "../catalogues/phrases.ts";
import { capitalised } from "./naming.ts";
import type { NamedObjectIndex } from "./object-index.ts";
import { holdsGeometry, type Role, roleOf } from "./roles.ts";

/** What a material node does, by its `info:id`. */
const NODES: readonly (readonly [RegExp, PhraseKey])[] = [
  [/^(UsdUVTexture|ND_(UsdUVTexture|image|tiledimage|gltf_(color)?image))/, "things.node.image"],
  [/^(UsdPreviewSurface|ND_\w+_surfaceshader)/, "things.node.surface"],
  [/^(ND_)?(UsdPrimvarReader|geompropvalue|texcoord)/, "things.node.reader"],
  [/^(ND_)?(UsdTransform2d|place2d)/, "things.node.placement"],
];

export function countRoles(prims: Iterable<Prim>, phrases: Phrases): string[] {
  const counts = new Map<Role, number>();
  for (const prim of prims) counts.set(roleOf(prim), (counts.get(roleOf(prim)) ?? 0) + 1);
  return Array.from(counts, ([role, count]) =>
    count === 1
      ? phrases.text(`things.one.${role}`)
      : phrases.text("things.counted", { count, nouns: phrases.text(`things.kind.${role}`, { count }) }),
  );
}

/** One sentence for a prim that is no object: a wrapper, a material, a skeleton, a stand-in. */
export function nonObjectSentence(prim: Prim, objectIndex: NamedObjectIndex, phrases: Phrases): string {
  const role = roleOf(prim);
  const object = objectIndex.objectOf(prim);
  if (role === "shader") {
    const id = asString(prim.get("info:id")) ?? "";
    return phrases.text(NODES.find(([pattern]) => pattern.test(id))?.[1] ?? "things.node.other");
  }
  if (role === "skeleton") {
    return phrases.text("things.skeleton", { count: asStrings(prim.get("joints"))?.length ?? 0 });
  }
  if (role === "subset" && object) return phrases.text("things.region", { whole: objectIndex.refer(object) });
  if (role !== "group" && role !== "gprim" && role !== "instancer") {
    return capitalised(phrases.text("things.alone", { what: phrases.text(`things.one.${role}`) }));
  }
  const purpose = purposeOf(prim);
  if (!holdsGeometry(prim) && (purpose === "proxy" || purpose === "guide"))
    return phrases.text(`things.${purpose}`);
  if (object === prim && objectIndex.partsOf(prim).length === 0) return phrases.text("things.shapeless");
  if (prim.children.length > 0) {
    return phrases.text("things.wrapper", { parts: phrases.list(countRoles(prim.children, phrases)) });
  }
  if (!["", "Xform", "Scope"].includes(prim.typeName))
    return phrases.text("things.typed", { type: prim.typeName });
  return phrases.text("things.empty");
}
