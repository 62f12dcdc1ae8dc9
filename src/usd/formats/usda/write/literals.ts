const ESCAPES = new Map(Object.entries({ '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" }));
const LARGEST_PLAIN_NUMBER = 1e15;

/** UTF-8 can't hold a lone surrogate, so it becomes U+FFFD. */
export function quote(text: string): string {
  const escaped = text
    .replace(/\p{Surrogate}/gu, "\ufffd")
    .replace(
      /["\\]|[^ -~\x80-\uffff]/g,
      (character) => ESCAPES.get(character) ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
    );
  return `"${escaped}"`;
}

/** An asset path has no escape for a control character, and OpenUSD refuses a whole layer that has one. */
export function assetLiteral(authored: string): string {
  const path = authored.replace(/\p{Cc}/gu, "\ufffd");
  return path.includes("@") ? `@@@${path.replaceAll("@@@", "\\@@@")}@@@` : `@${path}@`;
}

export function numberLiteral(n: number): string {
  if (Number.isNaN(n)) return "nan";
  if (!Number.isFinite(n)) return n > 0 ? "inf" : "-inf";
  if (Object.is(n, -0)) return "-0";
  // OpenUSD reads digits alone as an integer, which has only 64 bits.
  return Math.abs(n) < LARGEST_PLAIN_NUMBER ? String(n) : n.toExponential();
}

/** Few digits that give the same 32-bit float: 0.1, not 0.10000000149011612. */
export function floatLiteral(n: number): string {
  if (Number.isInteger(n) && Math.abs(n) < LARGEST_PLAIN_NUMBER) return numberLiteral(n);
  for (let digits = 6; digits <= 9; digits++) {
    const short = Number(n.toPrecision(digits));
    if (Math.fround(short) === n) return numberLiteral(short);
  }
  return numberLiteral(n);
}

/** Entries between brackets, each on its own indented line. No literal holds a line break. */
export function block(open: string, entries: readonly string[], close: string): string {
  return [open, ...entries.map((entry) => `    ${entry.replaceAll("\n", "\n    ")}`), close].join("\n");
}
