const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Fractions that never fall into step with anything regular. */
export const jitter = (i: number): number => ((i + 1) * GOLDEN) % 1;

/** At most `max` of the items, in order, spread evenly but at no fixed stride. */
export function scatter<T>(items: ArrayLike<T>, max: number): T[] {
  if (items.length <= max) return Array.from(items);
  const edge = (i: number) => Math.floor((i * items.length) / max);
  return Array.from(
    { length: max },
    (_, i) => items[edge(i) + Math.floor(jitter(i) * (edge(i + 1) - edge(i)))] as T,
  );
}
