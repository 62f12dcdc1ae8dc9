/** In a URL, the brackets have been escaped. */
export const UDIM = /<UDIM>|%3CUDIM%3E/;

/** The tiles that OpenUSD looks for, 1001 to 1100. Undefined where the identifier is no pattern. */
export function tilesOf(identifier: string): string[] | undefined {
  if (!UDIM.test(identifier)) return undefined;
  return Array.from({ length: 100 }, (_, i) => identifier.replace(UDIM, String(1001 + i)));
}
