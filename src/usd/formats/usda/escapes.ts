import { decodeUtf8OrLegacy } from "../decoding/decode-text.ts";

const ESCAPE = /((?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+)|\\(.)/gs;

const CONTROLS = new Map(Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }));

/** Numeric escapes are bytes, so a run of them may spell one character. */
export function unescapeString(text: string): string {
  return text.replace(ESCAPE, (_, run: string | undefined, character: string) => {
    if (run === undefined) return CONTROLS.get(character) ?? character;
    const codes = run.split("\\").slice(1);
    return decodeUtf8OrLegacy(
      Uint8Array.from(codes, (code) => Number(code[0] === "x" ? `0${code}` : `0o${code}`)),
    );
  });
}
