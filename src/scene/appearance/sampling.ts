const GOLDEN = (Math.sqrt(5) - 1) / 2;
const PLASTIC = 1.324717957244746;

/** The `i`th of a sequence of points that covers the unit square evenly, and falls in step with no pattern. */
export const evenPoint = (i: number) => [(0.5 + i / PLASTIC) % 1, (0.5 + i / PLASTIC ** 2) % 1] as const;

/** Draws `count` indices, each as often as its weight deserves, and the same ones every time. */
export function draw(weights: ArrayLike<number> & Iterable<number>, count: number) {
  let total = 0;
  for (const weight of weights) total += weight;
  const indices: number[] = [];
  if (!(total > 0 && Number.isFinite(total))) return { indices, total: 0 };
  for (let i = 0, at = 0, passed = weights[0] ?? 0; i < count; i++) {
    const target = ((i + ((0.5 + i * GOLDEN) % 1)) / count) * total;
    while (passed < target && at < weights.length - 1) passed += weights[++at] ?? 0;
    indices.push(at);
  }
  return { indices, total };
}

/** At most `count` of the items, which carry the weight of them all. */
export function thinned<T extends { readonly weight: number }>(
  items: readonly T[],
  count: number,
): readonly T[] {
  if (items.length <= count) return items;
  const { indices, total } = draw(
    items.map(({ weight }) => weight),
    count,
  );
  const draws = new Map<number, number>();
  for (const index of indices) draws.set(index, (draws.get(index) ?? 0) + 1);
  return [...draws].flatMap(([index, times]) => {
    const item = items[index];
    return item ? { ...item, weight: (total * times) / count } : [];
  });
}
