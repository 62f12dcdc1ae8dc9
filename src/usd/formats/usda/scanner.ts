import { fileNameOf } from "../../asset-path.ts";
import { type Diagnostic, UsdError } from "../../diagnostic.ts";
import { DEFAULT_LIMITS } from "../../limits.ts";
import { decodeUtf8OrLegacy } from "../decoding/decode-text.ts";
import { COSTS, MemoryBudget } from "../decoding/memory-budget.ts";
import { MAY_BE_CUT_SHORT } from "../decoding/unreadable.ts";
import { POWERS_OF_TEN } from "./plain-numbers.ts";

const END = -1;
const NEWLINE = 10;
const QUOTE = 34;
const APOSTROPHE = 39;
const SPACE = 32;
const HASH = 35;
const STAR = 42;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const ZERO = 48;
const COLON = 58;
const BACKSLASH = 92;
const NO_BREAK_SPACE = 0xa0;
const MAX_PROBLEM_LENGTH = 300;
const MAX_WARNINGS = 20;
const NUMBER = /[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|inf\b|nan\b)|"(?:-?inf|nan)"/y;
const NAME_CHARACTER = /\p{XID_Continue}|\p{Surrogate}/u;
/** A power of two. */
const REMEMBERED_WORDS = 256;
const REMEMBERED_VALUES = 1000;
const MAX_SHARED_LENGTH = 300;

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

function isNameCharacter(code: number): boolean {
  if (code > 127) return NAME_CHARACTER.test(String.fromCharCode(code));
  return ((code | 32) >= 97 && (code | 32) <= 122) || (code >= ZERO && code <= COLON) || code === 95;
}

/** A name in a message may be as long as the file. */
function shortened(problem: string): string {
  const half = MAX_PROBLEM_LENGTH / 2;
  return problem.length > MAX_PROBLEM_LENGTH ? `${problem.slice(0, half)}…${problem.slice(-half)}` : problem;
}

/** Reads tokens straight from the text. Every method first passes over spaces and comments. */
export class Scanner {
  private depth = 0;
  private words: (string | undefined)[] | undefined;
  private values: Map<string, unknown> | undefined;
  private counted = { upTo: 0, line: 0, next: 0 };

  constructor(
    readonly text: string,
    readonly layer: string,
    private readonly diagnostics: Diagnostic[] = [],
    public at = 0,
    readonly budget = new MemoryBudget(layer, DEFAULT_LIMITS),
  ) {}

  /** The code of the next character, or -1 at the end. */
  peek(): number {
    const { text } = this;
    let { at } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) continue;
      this.at = at;
      return code === HASH || code === SLASH || code === NO_BREAK_SPACE ? this.peekPastComments() : code;
    }
    this.at = at;
    return END;
  }

  private peekPastComments(): number {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code <= SPACE || code === NO_BREAK_SPACE) this.at++;
      else if (code === HASH || (code === SLASH && text.charCodeAt(this.at + 1) === SLASH)) {
        this.at = text.indexOf("\n", this.at) + 1 || text.length;
      } else if (code === SLASH && text.charCodeAt(this.at + 1) === STAR) {
        this.at = this.find("*/", this.at + 2, "comment") + 2;
      } else return code;
    }
    return END;
  }

  atEnd(): boolean {
    return this.peek() === END;
  }

  sees(character: string): boolean {
    return this.peek() === character.charCodeAt(0);
  }

  seesString(): boolean {
    const code = this.peek();
    return code === QUOTE || code === APOSTROPHE;
  }

  accept(character: string): boolean {
    if (this.peek() !== character.charCodeAt(0)) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.expected(`“${character}”`);
  }

  acceptWord(word: string): boolean {
    const end = this.sees(word) && this.text.startsWith(word, this.at) ? this.at + word.length : 0;
    if (end === 0 || isNameCharacter(this.text.charCodeAt(end))) return false;
    this.at = end;
    return true;
  }

  /** Whether the next token is the first on its line. */
  startsLine(): boolean {
    this.peek();
    let before = this.at - 1;
    for (; before >= 0; before--) {
      const code = this.text.charCodeAt(before);
      if (code === NEWLINE) return true;
      if (code === SLASH) before = this.text.lastIndexOf("/*", before - 2);
      else if (code > SPACE && code !== NO_BREAK_SPACE) return false;
    }
    return true;
  }

  /** A keyword or a name, with any namespaces. */
  word(what: string, after?: string): string {
    const first = this.peek();
    if (!isNameCharacter(first) || (first >= ZERO && first <= COLON))
      this.expected(after === undefined ? what : `${what} after “${after}”`);
    const { text, at: start } = this;
    let end = start;
    let hash = 0;
    // Most are small letters, which are quicker told here, before the engine has compiled this.
    for (
      let code = first;
      (code >= 97 && code <= 122) || isNameCharacter(code);
      code = text.charCodeAt(++end)
    )
      hash = (hash * 31 + code) | 0;
    this.at = end;
    // A few words are most of a layer's. One copy of each saves memory, and working out its hash again.
    this.words ??= new Array(REMEMBERED_WORDS);
    const slot = hash & (REMEMBERED_WORDS - 1);
    const word = text.slice(start, end);
    const known = this.words[slot];
    if (known === word) return known;
    // Two words of one slot would otherwise push each other out for ever.
    const spare = this.words[slot ^ 1];
    if (spare === word) return spare;
    this.words[known === undefined || spare !== undefined ? slot : slot ^ 1] = word;
    return word;
  }

  /**
   * The value that was read since `start`, or an earlier one of the same text. Prims repeat their lists, and one copy
   * serves them all. The text must mean the same wherever it stands.
   */
  shared<T>(start: number, value: T): T {
    if (this.at - start > MAX_SHARED_LENGTH) return value;
    const text = this.text.slice(start, this.at);
    if (!this.values || this.values.size >= REMEMBERED_VALUES) this.values = new Map();
    const known = this.values.get(text) as T | undefined;
    if (known === undefined) this.values.set(text, value);
    return known ?? value;
  }

  /** One of some keywords, which a colon may follow directly. */
  choice<Word extends string>(words: readonly Word[]): Word {
    const word = this.match(/[A-Za-z]+/y);
    const found = words.find((candidate) => candidate === word);
    if (found) return found;
    this.at -= word?.length ?? 0;
    return this.expected(words.map((candidate) => `“${candidate}”`).join(" or "));
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  number(): number {
    const { text } = this;
    const isNegative = this.peek() === MINUS;
    let at = isNegative ? this.at + 1 : this.at;
    let digits = 0;
    let whole = 0;
    let pointAt = -1;
    let code = text.charCodeAt(at);
    for (; ; code = text.charCodeAt(++at)) {
      if (code >= ZERO && code < COLON) {
        whole = whole * 10 + (code - ZERO);
        digits++;
      } else if (code === DOT && pointAt < 0) pointAt = digits;
      else break;
    }
    // Up to 15 digits, both operands are exact, so the division rounds correctly.
    if (digits > 0 && digits <= 15 && (code | 32) !== 101) {
      this.at = at;
      const value = pointAt < 0 ? whole : whole / (POWERS_OF_TEN[digits - pointAt] ?? 1);
      return isNegative ? -value : value;
    }
    const literal = this.match(NUMBER) ?? this.expected("a number");
    return Number(literal.includes("n") ? literal.replaceAll('"', "").replace("inf", "Infinity") : literal);
  }

  string(what = "text in straight quotes"): string {
    if (!this.seesString()) this.expected(what);
    const { text } = this;
    const quote = text.charCodeAt(this.at);
    const width = text.charCodeAt(this.at + 1) === quote && text.charCodeAt(this.at + 2) === quote ? 3 : 1;
    const start = this.at + width;
    let hasEscapes = false;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === BACKSLASH) {
        hasEscapes = true;
        this.budget.spend(COSTS.sample);
        at++;
      } else if (width === 1 && code === NEWLINE) break;
      else if (code === quote && (width === 1 || (text[at + 1] === text[at] && text[at + 2] === text[at]))) {
        this.at = at + width;
        return hasEscapes ? unescapeString(text.slice(start, at)) : text.slice(start, at);
      }
    }
    return this.fail("the text that starts here has no closing quote", this.at, at >= text.length);
  }

  assetPath(): string {
    if (!this.sees("@")) this.expected("an asset path between @ signs");
    const triple = this.match(/@@@(?:\\@@@|(?!@@@)[^\n])*@{3,5}/y);
    if (triple) return triple.slice(3, -3).replaceAll("\\@@@", "@@@");
    return (this.match(/@[^@\n]*@/y) ?? this.fail("the asset path that starts here has no closing @")).slice(
      1,
      -1,
    );
  }

  /** Reads items up to `close`, with commas between them. The opening bracket is already read. Each costs `cost` bytes. */
  commaSeparated(close: string, readItem: () => void, cost: number = COSTS.item): void {
    this.enter();
    while (!this.accept(close)) {
      this.budget.spend(cost);
      readItem();
      if (!this.accept(",") && !this.sees(close)) this.expected(`“,” or “${close}”`);
    }
    this.leave();
  }

  /** Reads statements between two brackets, which may have semicolons between them. */
  block(open: string, close: string, readStatement: () => void): void {
    this.expect(open);
    const start = this.at - 1;
    this.enter();
    while (!this.accept(close)) {
      if (this.atEnd()) this.expected(`“${close}” to close the “${open}” on line ${this.lineAt(start)}`);
      if (!this.accept(";")) this.statement(readStatement);
    }
    this.leave();
  }

  /** Goes inside a pair of brackets. */
  enter(): void {
    this.budget.check("depth", ++this.depth);
  }

  leave(): void {
    this.depth--;
  }

  statement(read: () => void): void {
    this.budget.spend(COSTS.spec);
    read();
  }

  expected(what: string, at = this.at): never {
    this.at = at;
    this.peek();
    const start = this.at;
    const token = this.match(/["'][^"'\n]{0,30}["']?|[\p{L}\p{N}_:.-]{1,40}|./suy);
    return this.fail(`expected ${what} but found ${token ? `“${token}”` : "the end of the file"}`, start);
  }

  fail(problem: string, at = this.at, isAtEnd = this.breaksOffNear(at)): never {
    const line = this.lineAt(at);
    const message = `${fileNameOf(this.layer)} has a syntax error on line ${line}: ${shortened(problem)}.${isAtEnd ? ` ${MAY_BE_CUT_SHORT}` : ""}`;
    throw new UsdError({ code: "syntax-error", message, layer: this.layer, line });
  }

  /** `predicate` finishes a sentence that starts with the file's name. */
  warn(code: string, predicate: string, at = this.at): void {
    if (this.diagnostics.length >= MAX_WARNINGS) return;
    const message = `${fileNameOf(this.layer)} ${shortened(predicate)}`;
    this.diagnostics.push({ code, severity: "warning", message, layer: this.layer, line: this.lineAt(at) });
  }

  /** Counts on from the last answer, so asking for each prim in turn reads the text once. */
  lineAt(at: number): number {
    const last = Math.min(at, this.text.length - 1);
    if (last < this.counted.upTo) this.counted = { upTo: 0, line: 0, next: 0 };
    const { counted, text } = this;
    while (counted.next <= last) {
      counted.line++;
      counted.upTo = counted.next;
      counted.next = text.indexOf("\n", counted.upTo) + 1 || Infinity;
    }
    return Math.max(counted.line, 1);
  }

  /** Whether `at` is the end, or on a last line that is unfinished. A whole layer ends in a brace or a line end. */
  private breaksOffNear(at: number): boolean {
    const { text } = this;
    return at >= text.length || (!text.includes("\n", at) && !text.endsWith("}"));
  }

  private find(close: string, from: number, what: string): number {
    const end = this.text.indexOf(close, from);
    return end < 0 ? this.fail(`the ${what} that starts here has no closing “${close}”`, this.at, true) : end;
  }
}
