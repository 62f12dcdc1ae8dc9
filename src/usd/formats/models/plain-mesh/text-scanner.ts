import { fileNameOf } from "../../../asset-path.ts";
import { UsdError } from "../../../diagnostic.ts";
import { decodeFile, decodeUtf8, decodeUtf8OrLegacy } from "../../decoding/decode-text.ts";
import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import { MAY_BE_CUT_SHORT } from "../../decoding/unreadable.ts";
import { POWERS_OF_TEN } from "../../usda/plain-numbers.ts";

const LF = 10;
const CR = 13;
const SPACE = 32;
const HASH = 35;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const NINE = 57;
const BACKSLASH = 92;
const LOWER_E = 101;

/** How C libraries print what is not a number. */
const NOT_FINITE = /^[-+]?(nan|inf|1[.,]#)/i;
const MAX_NAME_BYTES = 4096;

/** Text in which ASCII is itself, with no byte-order mark. */
function withoutUtf16(bytes: Uint8Array, budget: MemoryBudget): Uint8Array {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return bytes.subarray(3);
  const isWide = first === 0 || second === 0 || (first ?? 0) + (second ?? 0) === 0xff + 0xfe;
  return isWide ? new TextEncoder().encode(decodeFile(bytes, budget).text) : bytes;
}

/** Reads lines of words and numbers straight from the bytes, because a scan has many millions of them. */
export class TextScanner {
  readonly bytes: Uint8Array;
  at = 0;

  constructor(
    bytes: Uint8Array,
    private readonly identifier: string,
    budget: MemoryBudget,
  ) {
    this.bytes = withoutUtf16(bytes, budget);
  }

  /** Skips blanks within the line, and says whether more than a comment follows. A final backslash joins two lines. */
  hasMore(): boolean {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const code = bytes[this.at] ?? 0;
      if (code === LF || code === CR || code === HASH) return false;
      if (code > SPACE && !(code === BACKSLASH && this.skipContinuation())) return true;
    }
    return false;
  }

  /** Moves to the next word, over line ends and comments. False at the end of the file. */
  seekWord(): boolean {
    while (!this.hasMore()) {
      this.skipLine();
      if (this.at >= this.bytes.length) return false;
      this.at++;
    }
    return true;
  }

  /** Stops on the line's end. */
  skipLine(): void {
    const { bytes } = this;
    let { at } = this;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    this.at = at;
  }

  /** Takes the next word if it is this one, in any letter case. `keyword` is lower-case letters. */
  accept(keyword: string): boolean {
    const { bytes, at } = this;
    for (let i = 0; i < keyword.length; i++)
      if (((bytes[at + i] ?? 0) | SPACE) !== keyword.charCodeAt(i)) return false;
    if ((bytes[at + keyword.length] ?? 0) > SPACE) return false;
    this.at += keyword.length;
    return true;
  }

  acceptByte(code: number): boolean {
    if (this.bytes[this.at] !== code) return false;
    this.at++;
    return true;
  }

  /** Empty at the line's end. */
  word(): string {
    if (!this.hasMore()) return "";
    const start = this.at;
    while ((this.bytes[this.at] ?? 0) > SPACE) this.at++;
    return this.textFrom(start);
  }

  /** The rest of the line, as a name, which may hold spaces and `#`. */
  rest(): string {
    this.hasMore();
    const start = this.at;
    this.skipLine();
    return this.textFrom(start).trim();
  }

  /** The digits here, with their sign. NaN where there are none. */
  integer(): number {
    const { bytes } = this;
    let { at } = this;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const first = at;
    let value = 0;
    for (let code = bytes[at] ?? 0; code >= ZERO && code <= NINE; code = bytes[++at] ?? 0)
      value = value * 10 + (code - ZERO);
    if (at === first) return Number.NaN;
    this.at = at;
    return sign * value;
  }

  /** The line's next number. Exporters that follow the system's language write a decimal comma. */
  number(): number {
    if (!this.hasMore()) this.expected("a number");
    const { bytes, at: start } = this;
    let at = start;
    let code = bytes[at] ?? 0;
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = bytes[++at] ?? 0;
    let value = 0;
    let digits = 0;
    let power = 0;
    for (; code >= ZERO && code <= NINE; code = bytes[++at] ?? 0, digits++)
      value = value * 10 + (code - ZERO);
    if (code === DOT || code === COMMA) {
      for (code = bytes[++at] ?? 0; code >= ZERO && code <= NINE; code = bytes[++at] ?? 0, digits++) {
        if (value > 1e18) continue;
        value = value * 10 + (code - ZERO);
        power--;
      }
    }
    this.at = at;
    if ((code | SPACE) === LOWER_E) {
      this.at++;
      power += this.integer();
      code = bytes[this.at] ?? 0;
    }
    const isEnded = code <= SPACE || code === BACKSLASH || (code === HASH && bytes[at - 1] !== DOT);
    if (digits === 0 || !isEnded || Number.isNaN(power)) return this.notFinite(start);
    const scale = POWERS_OF_TEN[Math.abs(power)] ?? 10 ** Math.abs(power);
    return sign * (power < 0 ? value / scale : value * scale);
  }

  expected(what: string): never {
    const isAtEnd = !this.hasMore();
    const { at } = this;
    const found = isAtEnd ? "the end of the line" : `“${this.word().slice(0, 40)}”`;
    return this.fail(`expected ${what} but found ${found}`, at);
  }

  fail(problem: string, at = this.at): never {
    const { bytes, identifier: layer } = this;
    let line = 1;
    for (let i = 0; i < at; i++) {
      const isDoubled = bytes[i + 1] === LF || (bytes[i + 1] === CR && bytes[i + 2] === LF);
      if (bytes[i] === LF || (bytes[i] === CR && !isDoubled)) line++;
    }
    this.at = at;
    this.skipLine();
    const advice = this.at >= bytes.length ? ` ${MAY_BE_CUT_SHORT}` : "";
    const message = `${fileNameOf(layer)} has a syntax error on line ${line}: ${problem}.${advice}`;
    throw new UsdError({ code: "syntax-error", message, layer, line });
  }

  private notFinite(start: number): number {
    this.at = start;
    if (NOT_FINITE.test(this.word())) return Number.NaN;
    this.at = start;
    return this.expected("a number");
  }

  /** From a backslash to the last byte of the line end after it, if nothing else follows it. */
  private skipContinuation(): boolean {
    const { bytes } = this;
    let at = this.at + 1;
    while (bytes[at] === SPACE || bytes[at] === 9) at++;
    if (bytes[at] !== CR && bytes[at] !== LF) return false;
    while (bytes[at] === CR && (bytes[at + 1] === CR || bytes[at + 1] === LF)) at++;
    this.at = at;
    return true;
  }

  private textFrom(start: number): string {
    const bytes = this.bytes.subarray(start, Math.min(this.at, start + MAX_NAME_BYTES));
    return decodeUtf8(bytes) ?? decodeUtf8OrLegacy(bytes);
  }
}
