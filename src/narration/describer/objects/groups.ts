import { isPlural, singular } from "../../../languages/en/descriptions/grammar.ts";
import { readInstances } from "../../../scene/space/instancer.ts";
import { remembered } from "../../../scene/traversal/inherited.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import { mayBeIncomplete } from "./incomplete-prims.ts";
import type { Name, Naming } from "./naming.ts";
import { onlyGeometryOf, roleOf } from "./roles.ts";

/** How many objects go by one name. */
export interface Tally {
  readonly name: Name;
  readonly members: Prim[];
  count: number;
}

export const countOf = (tallies: readonly Tally[]) => tallies.reduce((sum, { count }) => sum + count, 0);

export function merged(tallies: Iterable<Tally>): Tally[] {
  const byName = new Map<string, Tally>();
  for (const { name, members, count } of tallies) {
    const key = `${name.kind ?? ""}/${name.stem.toLowerCase()}`;
    const tally = byName.get(key) ?? { name, members: [], count: 0 };
    byName.set(key, tally);
    tally.count += count;
    for (const member of members) tally.members.push(member);
  }
  return [...byName.values()];
}

/** Counts objects by name, and the copies that point instancers show at one time. */
export function countingAt(time: TimeCode, naming: Naming) {
  /** A prototype with no name is one of what its instancer is called: a "Trees" instancer has trees. */
  function nameOfCopy(instancer: Prim, prototype: Prim): Name {
    const geometry = onlyGeometryOf(prototype);
    const named = naming.ownName(prototype) ?? (geometry && naming.ownName(geometry));
    const all = naming.ownName(instancer);
    if (named || !all || !isPlural(all.stem)) return named ?? naming.kindName(prototype);
    return { ...all, stem: singular(all.stem), text: singular(all.stem) };
  }

  const copiesOf = remembered((instancer): Tally[] => {
    const { byPrototype } = readInstances(instancer, time);
    const tallies = (instancer.relationship("prototypes")?.targets ?? []).flatMap((path, i) => {
      const [prototype, count] = [instancer.stage.primAt(path), byPrototype[i]?.length ?? 0];
      return prototype?.isActive && count > 0
        ? { name: nameOfCopy(instancer, prototype), members: [], count }
        : [];
    });
    return merged(tallies);
  });

  /** The counts of a prim's point instances. Undefined unless its only geometry is a point instancer. */
  function copiesIn(prim: Prim): Tally[] | undefined {
    const geometry = onlyGeometryOf(prim);
    return geometry && roleOf(geometry) === "instancer" ? copiesOf(geometry) : undefined;
  }

  function tallyOf(prim: Prim): Tally {
    const name = naming.nameOf(prim);
    if (roleOf(prim) !== "instancer" || mayBeIncomplete(prim)) return { name, members: [prim], count: 1 };
    const [only, ...others] = copiesOf(prim);
    const standsForCopies = only && others.length === 0 && !name.isAuthored;
    return { ...(standsForCopies ? only : { name, count: 1 }), members: [prim] };
  }

  return { copiesIn, tally: (prims: readonly Prim[]) => merged(prims.map(tallyOf)) };
}
