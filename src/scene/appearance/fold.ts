import type { Prim, TimeCode } from "../../usd/index.ts";
import { DRAWN_PURPOSES, purposeOf } from "../space/purpose.ts";
import { hidesItself } from "../space/visibility.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import type { Task } from "../traversal/task.ts";

export const isDrawnGprim = (prim: Prim) => prim.isA("Gprim") && DRAWN_PURPOSES.includes(purposeOf(prim));

/** A point instancer's members are its prototypes, in order. Undefined stands for one that doesn't show. */
function membersOf(prim: Prim, time: TimeCode): (Prim | undefined)[] {
  if (prim.typeName === "Material") return [];
  const members = prim.isA("PointInstancer")
    ? (prim.relationship("prototypes")?.targets ?? []).map((path) => prim.stage.primAt(path))
    : definedChildren(prim);
  return members.map((member) => (member?.isActive && !hidesItself(member, time) ? member : undefined));
}

/** Past this many values, those that take fewer than `FEW_PRIMS` to work out again are not kept. */
const MANY_KEPT = 5000;
const FEW_PRIMS = 16;

/**
 * A value that each prim works out from those of its members, and asking of every prim stays linear. There is no
 * recursion, because a hierarchy may be deeper than the call stack. An instancer that is inside its own prototype
 * finds `nothing` there.
 */
export function folded<T>(time: TimeCode, nothing: T, combine: (prim: Prim, members: T[]) => T) {
  const known = new Map<Prim, T>();
  const visit = (prim: Prim) => ({ prim, members: membersOf(prim, time), values: [] as T[], work: 1 });
  return function* (top: Prim): Task<T> {
    let value = known.get(top);
    const trail = value === undefined ? [visit(top)] : [];
    const open = new Set([top]);
    for (let at = trail.at(-1); at; at = trail.at(-1)) {
      const { prim, members, values, work } = at;
      if (values.length < members.length) {
        const member = members[values.length];
        if (!member || known.has(member) || open.has(member)) {
          values.push((member && known.get(member)) ?? nothing);
          at.work++;
          continue;
        }
        const next = visit(member);
        if (next.members.length > 0) open.add(member);
        trail.push(next);
        continue;
      }
      value = combine(prim, values);
      const isKept = known.size < MANY_KEPT || work >= FEW_PRIMS || prim.isA("PointInstancer");
      if (isKept) known.set(prim, value);
      if (members.length > 0) open.delete(prim);
      trail.pop();
      const above = trail.at(-1);
      if (!above) break;
      above.values.push(value);
      above.work += isKept ? 1 : work;
      yield;
    }
    return value ?? nothing;
  };
}
