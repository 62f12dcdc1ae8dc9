import { asDictionary, type Prim } from "../../usd/index.ts";
import { toText } from "../sources.ts";

/** Each level is sorted by recursion. Deeper groups are merged into their parents. */
const MAX_DEPTH = 32;

/** The UsdUI display groups that hold a prim, outermost first: "Lights:Key" is "Key" inside "Lights". */
export function displayGroupsOf(prim: Prim): string[] {
  const hint = asDictionary(prim.metadata("uiHints"))?.get("displayGroup")?.value;
  const names = (toText(hint) ?? toText(prim.get("ui:displayGroup")))?.split(":", MAX_DEPTH) ?? [];
  return names.map((name) => name.trim()).filter((name) => name !== "");
}

/** Sorts prims by their group at one depth. Those that have none there come under `undefined`. */
export function byDisplayGroup(prims: readonly Prim[], depth: number): Map<string | undefined, Prim[]> {
  const groups = new Map<string | undefined, Prim[]>();
  for (const prim of prims) {
    const name = displayGroupsOf(prim)[depth];
    const members = groups.get(name);
    if (members) members.push(prim);
    else groups.set(name, [prim]);
  }
  return groups;
}
