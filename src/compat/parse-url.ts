/** In place of `URL.parse` and `URL.canParse`, which Safari 16 lacks, as does Chrome before 120. */
export function parseUrl(url: string, base?: string): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}
