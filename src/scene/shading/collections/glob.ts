/** Matches whole names against `*`, `?` and `[…]`, without the backtracking that many stars cost a RegExp. */
export function globMatcher(glob: string): (name: string) => boolean {
  if (!/[*?[]/.test(glob)) return (name) => name === glob;
  const parts = (glob.match(/\[[^[\]]+\]|./gsu) ?? []).map((part) =>
    part === "*" ? null : letterTest(part),
  );
  return (name) => {
    const letters = [...name];
    let reached = [true, ...letters.map(() => false)];
    for (const accepts of parts) {
      const [before, first] = [reached, reached.indexOf(true)];
      if (first < 0) return false;
      reached = before.map((_, i) =>
        accepts ? before[i - 1] === true && accepts(letters[i - 1] ?? "") : i >= first,
      );
    }
    return reached.at(-1) === true;
  };
}

function letterTest(part: string): (letter: string) => boolean {
  if (part === "?") return () => true;
  const [, negation, set] = /^\[([!^]?)(.+)\]$/su.exec(part) ?? [];
  if (set === undefined) return (letter) => letter === part;
  const ranges = [...set.matchAll(/(.)(?:-(.))?/gsu)];
  return (letter) => ranges.some(([, from = "", to = from]) => from <= letter && letter <= to) === !negation;
}
