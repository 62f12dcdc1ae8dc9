import { UsdError } from "../../../diagnostic.ts";

const ESCAPES = new Map(Object.entries({ '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" }));
const MAX_PLAIN_NUMBER = 1e15;

function byteEscapes(character: string): string {
  const bytes = new TextEncoder().encode(character);
  return Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, "0")}`).join("");
}

const SPELLINGS = {
  name: /^(?![\d:])[\p{XID_Continue}:]+$/u,
  "type name": /^(?![\d:])[\p{XID_Continue}:.]+(?:\[\])?$/u,
  path: /^[\p{XID_Continue}/.:{}=|[\]-]*$/u,
};

/** Names and paths have no escapes. A crate file can hold any, and one written as it is could pass for statements. */
export function bare(kind: keyof typeof SPELLINGS, text: string): string {
  if (SPELLINGS[kind].test(text)) return text;
  const message = `${quote(text.slice(0, 100))} is not a valid ${kind}, so the layer that has it can't be written as text.`;
  throw new UsdError({ code: "file-damaged", message });
}

/** UTF-8 can't hold a lone surrogate, so it becomes U+FFFD. */
export function quote(text: string): string {
  const escaped = text
    .replace(/\p{Surrogate}/gu, "\ufffd")
    .replace(/["\\\p{Cc}]/gu, (character) => ESCAPES.get(character) ?? byteEscapes(character));
  return `"${escaped}"`;
}

/** An asset path has no escape for a control character, and OpenUSD refuses a whole layer that has one. */
export function assetLiteral(authored: string): string {
  const path = authored.replace(/\p{Cc}/gu, "\ufffd");
  if (!path.includes("@")) return `@${path}@`;
  // A backslash before the closing signs would escape them. A slash names the same file.
  return `@@@${path.replace(/\\(?=@{0,2}$)/, "/").replaceAll("@@@", "\\@@@")}@@@`;
}

export function numberLiteral(n: number): string {
  if (Number.isNaN(n)) return "nan";
  if (!Number.isFinite(n)) return n > 0 ? "inf" : "-inf";
  if (Object.is(n, -0)) return "-0";
  // OpenUSD reads digits alone as an integer, which has only 64 bits.
  return Math.abs(n) < MAX_PLAIN_NUMBER ? String(n) : n.toExponential();
}

/** Few digits that give the same 32-bit float: 0.1, not 0.10000000149011612. */
export function floatLiteral(n: number): string {
  if (Number.isInteger(n) && Math.abs(n) < MAX_PLAIN_NUMBER) return numberLiteral(n);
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
