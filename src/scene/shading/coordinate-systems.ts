import type { Path, Prim } from "../../usd/index.ts";
import { inherited } from "../traversal/inherited.ts";
import { forwardedTargets } from "./forwarded-targets.ts";

export interface CoordinateSystem {
  readonly name: string;
  /** The prim whose space it is. It may not exist. */
  readonly path: Path;
}

/** `coordSys:<name>:binding` is the applied schema's; `coordSys:<name>` is from before there was one. */
const BINDING = /^coordSys:(.+?)(?::binding)?$/;

function ownSystems(prim: Prim): CoordinateSystem[] {
  const systems = new Map<string, CoordinateSystem>();
  // Sorted, so that the newer and longer form of a name comes later, and wins.
  for (const property of prim.propertyNames.filter((name) => BINDING.test(name)).sort()) {
    const relationship = prim.relationship(property);
    const [path] = relationship ? forwardedTargets(relationship) : [];
    const name = property.replace(BINDING, "$1");
    if (path !== undefined) systems.set(name, { name, path });
  }
  return [...systems.values()];
}

/** The named spaces that the prim's shaders can use: its own, then those that it inherits. */
export const coordinateSystemsOf = inherited<readonly CoordinateSystem[]>([], (prim, above) => {
  const own = ownSystems(prim);
  if (own.length === 0) return above;
  return [...own, ...above.filter(({ name }) => !own.some((nearer) => nearer.name === name))];
});
