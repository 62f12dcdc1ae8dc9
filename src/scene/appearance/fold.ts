import type { Prim, TimeCode } from "../../usd/index.ts";
import { definedChildren } from "../space/defined-children.ts";
import { DRAWN_PURPOSES, purposeOf } from "../space/purpose.ts";
import { hidesItself } from "../space/visibility.ts";

export const isDrawnGprim = (prim: Prim) => prim.isA("Gprim") && DRAWN_PURPOSES.includes(purposeOf(prim));

/** A point instancer's members are its prototypes, in order. Undefined stands for one that doesn't show. */
function membersOf(prim: Prim, time: TimeCode): (Prim | undefined)[] {
  if (prim.typeName === "Material") return [];
  const members = prim.isA("PointInstancer")
    ? (prim.relationship("prototypes")?.targets ?? []).map((path) => prim.stage.primAt(path))
    : definedChildren(prim);
  return members.map((member) => (member?.isActive && !hidesItself(member, time) ? member : undefined));
}

/**
 * A value that each prim works out from those of its members, once, so that asking of every prim stays linear.
 * There is no recursion, because a hierarchy may be deeper than the call stack. An instancer that is inside its
 * own prototype finds `nothing` there.
 */
export function folded<T>(time: TimeCode, nothing: T, combine: (prim: Prim, members: T[]) => T) {
  const known = new Map<Prim, T>();
  return (top: Prim): T => {
    const pending: { prim: Prim; members?: (Prim | undefined)[] }[] = [{ prim: top }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { prim, members } = next;
      if (members) {
        const values = members.map((member) => (member && known.get(member)) ?? nothing);
        known.set(prim, combine(prim, values));
      } else if (!known.has(prim)) {
        const found = membersOf(prim, time);
        known.set(prim, nothing);
        pending.push({ prim, members: found });
        for (const member of found) if (member) pending.push({ prim: member });
      }
    }
    return known.get(top) ?? nothing;
  };
}
