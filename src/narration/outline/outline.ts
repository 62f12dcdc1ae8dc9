import type { Prim, Stage } from "../../usd/index.ts";
import { asDictionary } from "../../usd/index.ts";
import type { ObjectIndex } from "../describer/objects/types.ts";
import { hasAuthoredWords } from "../prim-words.ts";
import { toText } from "../sources.ts";
import type { Narration, Text } from "../types.ts";
import { nearestBelow } from "./nearest-below.ts";

/** Each level is sorted by recursion. Deeper groups are merged into their parents. */
const MAX_DEPTH = 32;

/** The UsdUI display groups that hold a prim, outermost first: "Lights:Key" is "Key" inside "Lights". */
export function displayGroupsOf(prim: Prim): string[] {
  const hint = asDictionary(prim.metadata("uiHints"))?.get("displayGroup")?.value;
  const names = (toText(hint) ?? toText(prim.get("ui:displayGroup")))?.split(":", MAX_DEPTH) ?? [];
  return names.map((name) => name.trim()).filter((name) => name !== "");
}

/** Sorts prims by their group at one depth. Those that have none there come under `undefined`. */
function byDisplayGroup(prims: readonly Prim[], depth: number): Map<string | undefined, Prim[]> {
  const groups = new Map<string | undefined, Prim[]>();
  for (const prim of prims) {
    const name = displayGroupsOf(prim)[depth];
    const members = groups.get(name);
    if (members) members.push(prim);
    else groups.set(name, [prim]);
  }
  return groups;
}

/** A prim, or a group of them. */
export interface OutlineNode {
  /** The prim's path. A group has its parent's, and a suffix that no path can have. */
  readonly path: string;
  /** For a group, its first member. */
  readonly prim: Prim;
  readonly group: { readonly name: Text; readonly kind: "display" | "repeat" } | null;
  readonly parent: OutlineNode | undefined;
  readonly children: readonly OutlineNode[];
}

export interface Outline {
  readonly root: OutlineNode;
  /** The node of a prim. For one that is folded away, that of the nearest prim that stands for it. */
  nodeFor(prim: Prim): OutlineNode | undefined;
  groupAt(path: string): OutlineNode | undefined;
}

/** Fewer repeats than this aren't grouped, because reading two rows is quicker than opening a group. */
const MIN_REPEATS = 3;

/** The scene as a person would list it. Each list is worked out when it is first asked for. */
export function outlineOf(stage: Stage, narration: Narration, objectIndex: ObjectIndex): Outline {
  const isGrouped = (prim: Prim) => displayGroupsOf(prim).length > 0;
  // A prim with authored words, a display group or variants is listed even if it is not an object.
  const isKept = (prim: Prim) =>
    objectIndex.isObject(prim) ||
    hasAuthoredWords(prim, narration) ||
    isGrouped(prim) ||
    prim.variantSets.some(({ variants }) => variants.length > 1) ||
    (prim.isA("NodeGraph") && prim.children.some(isGrouped));
  /** Each listed prim's node, or the group that will make it when opened. */
  const places = new Map<Prim, OutlineNode>();

  function node(own: Omit<OutlineNode, "children">, list: (self: OutlineNode) => OutlineNode[]): OutlineNode {
    let children: OutlineNode[] | undefined;
    return {
      ...own,
      get children() {
        children ??= list(this);
        return children;
      },
    };
  }

  function primNode(prim: Prim, parent: OutlineNode | undefined): OutlineNode {
    const made = node({ path: prim.path, prim, group: null, parent }, (self) =>
      arrange(nearestBelow(prim, isKept), self, 0),
    );
    places.set(prim, made);
    return made;
  }

  /** A group stands where its first member would. `depth` counts the display groups that hold `prims`. */
  function arrange(prims: readonly Prim[], parent: OutlineNode, depth: number): OutlineNode[] {
    const byName = byDisplayGroup(prims, depth);
    const groups = new Map<Prim, OutlineNode>();
    function addGroup(members: readonly Prim[], group: NonNullable<OutlineNode["group"]>): void {
      const [prim] = members;
      if (!prim) return;
      const isRepeat = group.kind === "repeat";
      // A repeat's name changes with the language, and its row must stay open.
      const path = `${parent.path}#${isRepeat ? prim.path : JSON.stringify(group.name.text)}`;
      const made = node({ path, prim, group, parent }, (self) =>
        isRepeat ? members.map((member) => primNode(member, self)) : arrange(members, self, depth + 1),
      );
      for (const member of members) {
        groups.set(member, made);
        places.set(member, made);
      }
    }
    for (const [text, members] of byName) {
      if (text !== undefined) addGroup(members, { name: { text, lang: null }, kind: "display" });
    }
    for (const { members, text } of objectIndex.groupsOf(
      byName.get(undefined)?.filter(objectIndex.isObject) ?? [],
    )) {
      if (members.length >= MIN_REPEATS) addGroup(members, { name: text, kind: "repeat" });
    }
    return [...new Set(prims.map((prim) => groups.get(prim) ?? primNode(prim, parent)))];
  }

  const root = primNode(stage.pseudoRoot, undefined);

  /** Opens the lists on the way down to a kept prim. */
  function open(prim: Prim): OutlineNode | undefined {
    let at: OutlineNode | undefined = root;
    for (const step of keptLine(prim)) {
      do at = at?.children.length ? places.get(step) : undefined;
      while (at?.group);
    }
    return at;
  }

  function keptLine(prim: Prim): Prim[] {
    const line: Prim[] = [];
    for (let at = prim; at.parent; at = at.parent) if (isKept(at)) line.push(at);
    return line.reverse();
  }

  function nodeFor(prim: Prim): OutlineNode | undefined {
    if (isKept(prim)) return open(prim);
    const below = nearestBelow(prim, isKept);
    const wrapped = below.length === 1 ? below[0] : undefined;
    const standIn = wrapped ?? keptLine(prim).at(-1) ?? below[0];
    return standIn ? open(standIn) : root.children[0];
  }

  function groupAt(path: string): OutlineNode | undefined {
    const [holder = "", suffix] = path.split("#");
    const prim = suffix === undefined ? undefined : holder === root.path ? root.prim : stage.primAt(holder);
    let at = prim && open(prim);
    while (at && at.path !== path) at = at.children.find((child) => `${path}#`.startsWith(`${child.path}#`));
    return at;
  }

  return { root, nodeFor, groupAt };
}
