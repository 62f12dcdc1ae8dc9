import { type Path, type Relationship, splitProperty } from "../../usd/index.ts";

/** A relationship's targets, with each one that is itself a relationship replaced by its own. */
export function forwardedTargets(relationship: Relationship): Path[] {
  const { targets } = relationship;
  if (targets.length === 1 && !targets[0]?.includes(".")) return targets.slice();
  const { stage } = relationship.prim;
  const [seen, found] = [new Set<Path>(), [] as Path[]];
  const ahead = targets.toReversed();
  for (let target = ahead.pop(); target !== undefined; target = ahead.pop()) {
    if (seen.has(target)) continue;
    seen.add(target);
    const [path, name] = splitProperty(target);
    const next = name === undefined ? undefined : stage.primAt(path)?.relationship(name);
    if (next) for (const further of next.targets.toReversed()) ahead.push(further);
    else found.push(target);
  }
  return found;
}
