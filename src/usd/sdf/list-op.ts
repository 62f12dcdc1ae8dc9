export type ListEdit = "explicit" | "deleted" | "added" | "prepended" | "appended" | "ordered";

/** One layer's edits to a list. An `explicit` list replaces the weaker one, and the other edits are then unused. */
export class ListOp<T> {
  constructor(readonly edits: { readonly [Edit in ListEdit]?: readonly T[] }) {}

  /**
   * Edits a weaker list. `convert` turns each authored item into a list item, or drops it; items with the
   * same `key` are the same item.
   */
  applyTo<Item>(
    weaker: readonly Item[],
    convert: (item: T, edit: ListEdit) => Item | undefined,
    key: (item: Item) => unknown = (item) => item,
  ): Item[] {
    const itemsOf = (edit: ListEdit) =>
      (this.edits[edit] ?? []).map((item) => convert(item, edit)).filter((item) => item !== undefined);
    if (this.edits.explicit) return unique(itemsOf("explicit"), key);
    if (weaker.length === 0 && this.onlyPrepends) return unique(itemsOf("prepended"), key);

    const deleted = new Set(itemsOf("deleted").map(key));
    const kept = [...weaker.filter((item) => !deleted.has(key(item))), ...itemsOf("added")];
    const prepended = unique([...itemsOf("prepended"), ...kept], key);
    const appended = unique([...prepended, ...itemsOf("appended")].reverse(), key).reverse();
    return this.edits.ordered ? reorder(appended, itemsOf("ordered"), key) : appended;
  }

  private get onlyPrepends(): boolean {
    const { deleted, added, appended, ordered } = this.edits;
    return !(deleted || added || appended || ordered);
  }
}

/** Composes opinions given strongest first. */
export function composeListOps<T>(opinions: readonly ListOp<T>[]): T[] {
  return opinions.reduceRight<T[]>((list, op) => op.applyTo(list, (item) => item), []);
}

function unique<T>(items: T[], key: (item: T) => unknown): T[] {
  if (items.length < 2) return items;
  const seen = new Set<unknown>();
  return items.filter((item) => !seen.has(key(item)) && seen.add(key(item)));
}

/** Items that `order` doesn't name travel with the named item before them, or stay at the front. */
export function reorder<T>(
  items: readonly T[],
  order: readonly T[],
  key: (item: T) => unknown = (item) => item,
): T[] {
  const runs = new Map(order.map((item): [unknown, T[]] => [key(item), []]));
  const front: T[] = [];
  let run = front;
  for (const item of items) {
    run = runs.get(key(item)) ?? run;
    run.push(item);
  }
  return [front, ...runs.values()].flat(1) as T[];
}
