import type { Prim } from "../../../usd/index.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import type { Inventory } from "../objects/inventory.ts";
import type { NamedObjectIndex } from "../objects/object-index.ts";
import type { SettingKind } from "../objects/types.ts";

/** Wholes are searched for floors and walls until this many objects have been seen. */
const MAX_SEARCHED = 2000;

/** An inventory without the floors, walls and backdrops, and a sentence that tells those. Labelled ones stay in. */
export function apartFromSetting(
  whole: Prim,
  inventory: Inventory,
  objectIndex: NamedObjectIndex,
  phrases: Phrases,
) {
  const kinds = new Map<Prim, SettingKind>();
  const holders = new Set<Prim | undefined>([whole]);
  let hasSubject = false;
  const pending = [...objectIndex.partsOf(whole)];
  for (const [i, object] of pending.entries()) {
    if (!inventory.isShown(object)) continue;
    const parts = i < MAX_SEARCHED ? objectIndex.partsOf(object) : [];
    const kind = objectIndex.naming.nameOf(object).isAuthored ? undefined : objectIndex.settingOf(object);
    if (kind && parts.length === 0) kinds.set(object, kind);
    else if (parts.length === 0) hasSubject = true;
    if (pending.length < MAX_SEARCHED) pending.push(...parts.slice(0, MAX_SEARCHED));
  }
  if (!hasSubject || kinds.size === 0) return { inventory, sentences: [], holdsSetting: (_: Prim) => false };

  const counts = new Map<SettingKind, number>();
  for (const [object, kind] of kinds) {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    for (let at = object.parent; at && !holders.has(at); at = at.parent) holders.add(at);
  }
  if (counts.has("walls")) counts.delete("wall");
  const isSetting = (prim: Prim): boolean => {
    const parts = objectIndex.partsOf(prim).filter(inventory.isShown);
    return (
      kinds.has(prim) ||
      (holders.has(prim) && objectIndex.settingOf(prim) !== undefined && parts.every(isSetting))
    );
  };
  const parts = phrases.list(
    [...counts].map(([kind, count]) => phrases.text(`things.setting.${kind}`, { count })),
  );
  return {
    inventory: { ...inventory, shownIn: (wholes: readonly Prim[]) => inventory.shownIn(wholes, isSetting) },
    sentences: [phrases.text("things.setting", { parts })],
    holdsSetting: (prim: Prim) => holders.has(prim),
  };
}
