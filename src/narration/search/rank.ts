import type { ObjectIndex } from "../describer/objects/types.ts";
import { byPriority } from "../order.ts";
import { isAuthored, type SearchEntry } from "./entries.ts";
import type { SearchField } from "./types.ts";
import type { WordMatch } from "./word-index.ts";

export interface Found {
  readonly id: number;
  readonly entry: SearchEntry;
  /** One for each word of the query. */
  readonly matches: readonly WordMatch[];
}

/** A hit of a lower tier comes first, whatever its score. */
const TIERS = { authored: 0, named: 1, generated: 2, material: 3, wrapper: 4, nonObject: 5 };

function tierOf({ entry, matches }: Found, objectIndex: ObjectIndex): number {
  const { prim, cue } = entry;
  if (cue) return cue.generated ? TIERS.generated : TIERS.authored;
  const allIn = (test: (field: SearchField) => boolean) => matches.every(({ fields }) => fields.some(test));
  if (allIn(isAuthored) && entry.hasAuthoredText) return TIERS.authored;
  if (objectIndex.isObject(prim) || matches.some(({ fields }) => fields.some(isAuthored)))
    return allIn((field) => field !== "generated") ? TIERS.named : TIERS.generated;
  if (matches.length === 0) return TIERS.nonObject;
  if (prim.isA("Material")) return TIERS.material;
  return prim.isA("Shader") || prim.isA("NodeGraph") ? TIERS.nonObject : TIERS.wrapper;
}

/**
 * Sorts hits, best first. An object replaces its wrappers, and other non-object prims appear only if nothing else
 * matches.
 */
export function rank(found: readonly Found[], objectIndex: ObjectIndex): Found[] {
  const all = found.map((each) => ({
    id: each.id,
    entry: each.entry,
    matches: each.matches,
    tier: tierOf(each, objectIndex),
    score: each.matches.reduce((sum, { score }) => sum + score, 0),
  }));
  const hasWrappers = all.some(({ tier }) => tier === TIERS.wrapper);
  const strong = new Set(
    (hasWrappers ? all : []).filter(({ tier }) => tier < TIERS.wrapper).map(({ entry }) => entry.prim),
  );
  const telling = all.filter(({ tier, entry: { prim } }) =>
    tier === TIERS.wrapper ? !strong.has(objectIndex.objectOf(prim) ?? prim) : tier < TIERS.nonObject,
  );
  return (telling.length > 0 ? telling : all).sort(
    (a, b) => a.tier - b.tier || b.score - a.score || byPriority(a.entry, b.entry) || a.id - b.id,
  );
}
