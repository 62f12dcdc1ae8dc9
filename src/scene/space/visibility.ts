import type { Attribute, Prim, TimeCode } from "../../usd/index.ts";
import { inherited } from "../traversal/inherited.ts";

/** Finding an animated attribute takes as long as it has samples, and one is asked about at each of them. */
const animated = new WeakMap<Prim, Attribute>();

function visibilityOf(prim: Prim): Attribute | undefined {
  const attribute = animated.get(prim) ?? prim.attribute("visibility");
  if (!attribute?.hasAuthoredValue) return undefined;
  if (attribute.mightVary) animated.set(prim, attribute);
  return prim.isA("Imageable") ? attribute : undefined;
}

/** The attributes, on a prim and its ancestors, that may hide it. */
const switchesOf = inherited<readonly Attribute[]>([], (prim, above) => {
  const own = visibilityOf(prim);
  return own && (own.mightVary || own.get(0) === "invisible") ? [...above, own] : above;
});

/** An invisible prim hides all its descendants, whatever they say. */
export function isVisible(prim: Prim, time: TimeCode): boolean {
  return switchesOf(prim).every((attribute) => attribute.get(time) !== "invisible");
}

export function hidesItself(prim: Prim, time: TimeCode): boolean {
  return visibilityOf(prim)?.get(time) === "invisible";
}

export function ownVisibilityMightVary(prim: Prim): boolean {
  return visibilityOf(prim)?.mightVary ?? false;
}
