import type { Body } from "../voxels/sections.ts";

/** How the top rises and falls. A back is a tall, thin part along one edge, as a chair's or a bed's is. */
export type Relief = "back" | "highEnd" | "highMiddle" | "flatTop";

/** The height of the top along each level axis, as a share of the whole: the median of those across it. */
function ridgesOf({ levels, count }: Body): number[][] {
  const tops = new Uint8Array(count ** 2);
  for (const [level, { surface }] of levels.entries()) {
    const { cells } = surface;
    for (let at = cells.indexOf(1); at >= 0; at = cells.indexOf(1, at + 1)) tops[at] = level + 1;
  }
  return [
    [1, count],
    [count, 1],
  ].map(([along = 0, across = 0]) =>
    Array.from({ length: count }, (_, i) => {
      const line = Uint8Array.from({ length: count }, (_, j) => tops[i * along + j * across] ?? 0)
        .filter(Boolean)
        .sort();
      return (line[line.length >> 1] ?? 0) / count;
    }),
  );
}

export function reliefOf(body: Body): Relief | undefined {
  const { count, sides } = body;
  const [lengthways = [], crossways = []] = ridgesOf(body);
  const part = (ridge: readonly number[], from: number, to: number) =>
    ridge.slice(Math.round(from * count), Math.round(to * count));
  const highest = (ridge: readonly number[], from: number, to: number) => Math.max(...part(ridge, from, to));
  if ([lengthways, crossways].every((ridge) => Math.min(...part(ridge, 0.05, 0.95)) > 0.95)) return "flatTop";
  const hasBack = (ridge: readonly number[]) => {
    const seat = part(ridge, 0.45, 0.85);
    return (
      highest(ridge, 0, 0.25) > 0.9 &&
      highest(ridge, 0.4, 1) < 0.72 &&
      Math.min(...seat) > Math.max(0.2, Math.max(...seat) - 0.1)
    );
  };
  const isFull = body.silhouettes[1].mask.cells.reduce((a, b) => a + b) > 0.72 * count ** 2;
  if (isFull && [lengthways, crossways].some((ridge) => hasBack(ridge) || hasBack(ridge.toReversed())))
    return "back";
  if (sides[0] < 1.3 * Math.max(sides[1], sides[2]) || sides[1] < 0.15 * sides[0]) return undefined;
  const [first, middle, last] = [
    highest(lengthways, 0, 0.17),
    highest(lengthways, 0.3, 0.7),
    highest(lengthways, 0.83, 1),
  ];
  if (Math.max(first, last) < 0.75 * middle) return "highMiddle";
  const isWedge = Math.max(first, last) > 0.85 && Math.min(first, last) < 0.6 * Math.max(first, last);
  return isWedge ? "highEnd" : undefined;
}

/** Whether a thin base covers all the ground, and what rises from it covers little. */
export function isOnBase({ levels, silhouettes, sides, count }: Body): boolean {
  const shares = levels.map(({ whole }) => (whole?.area ?? 0) / silhouettes[1].whole.area);
  const top = shares.findLastIndex((share) => share > 0.4);
  const isWide = sides[1] < 0.6 * sides[2] && sides[1] > 0.01 * sides[2];
  return isWide && top < 0.25 * count && (shares[top - 1] ?? shares[top] ?? 0) > 0.85;
}
