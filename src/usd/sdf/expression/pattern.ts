import { ExpressionError } from "./syntax.ts";

/** OpenUSD's patterns are POSIX's, which have these names for use inside brackets. */
const CHARACTER_CLASSES: Readonly<Record<string, string>> = {
  "[:alnum:]": "A-Za-z0-9",
  "[:alpha:]": "A-Za-z",
  "[:blank:]": " \\t",
  "[:cntrl:]": "\\x00-\\x1f\\x7f",
  "[:digit:]": "0-9",
  "[:graph:]": "!-~",
  "[:lower:]": "a-z",
  "[:print:]": " -~",
  "[:punct:]": "!-/:-@[-`{-~",
  "[:space:]": "\\s",
  "[:upper:]": "A-Z",
  "[:xdigit:]": "0-9A-Fa-f",
};

const MAX_PATTERN_LENGTH = 1000;
const ONE_CHARACTER = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\.|[^[\\()|*+?]/sy;
const REPEAT = /[*+?]|\{(\d+)(,?)(\d*)\}/y;

type Offsets = ReadonlySet<number>;
/** From the places in a text where a part may start, to those where it may then end. */
type Part = (starts: Offsets, text: string) => Offsets;

/**
 * A test for a POSIX extended regular expression. A `RegExp` can backtrack for years and can't be stopped, so it
 * tests only single characters here. `spend` is told of all the work, and throws to end it.
 */
export function compilePattern(pattern: string, spend: (steps: number) => void): (text: string) => boolean {
  if (pattern.length > MAX_PATTERN_LENGTH) throw new ExpressionError("its regular expression is too long");
  let at = 0;

  const invalid = (): never => {
    throw new ExpressionError(`${pattern} is not a regular expression`);
  };
  const take = (token: RegExp) => {
    token.lastIndex = at;
    const match = token.exec(pattern);
    if (match) at = token.lastIndex;
    return match;
  };
  const metered =
    (part: Part): Part =>
    (starts, text) => {
      spend(starts.size + 1);
      return part(starts, text);
    };

  const readAtom = (): Part => {
    if (take(/\(/y)) {
      const group = readAlternatives();
      return take(/\)/y) ? group : invalid();
    }
    const source = take(ONE_CHARACTER)?.[0] ?? invalid();
    return character(source) ?? invalid();
  };

  const readSequence = (): Part => {
    const parts: Part[] = [];
    while (!take(/(?=[|)]|$)/y)) {
      let part = metered(readAtom());
      for (let repeat = take(REPEAT); repeat; repeat = take(REPEAT)) {
        const [least, most] = boundsOf(repeat);
        part = least <= most ? metered(repeated(part, least, most)) : invalid();
      }
      parts.push(part);
    }
    return metered((starts, text) => parts.reduce((places, part) => part(places, text), starts));
  };

  const readAlternatives = (): Part => {
    const choices = [readSequence()];
    while (take(/\|/y)) choices.push(readSequence());
    return (starts, text) => new Set(choices.flatMap((choice) => [...choice(starts, text)]));
  };

  const whole = readAlternatives();
  if (at < pattern.length) invalid();
  return (text) => {
    spend(text.length);
    return whole(new Set(Array(text.length + 1).keys()), text).size > 0;
  };
}

/** One character, or an anchor. Undefined if it is malformed. */
function character(source: string): Part | undefined {
  const spelt = source
    .replace(/^(\[\^?)\]/, "$1\\]")
    .replace(/\[:\w+:\]/g, (name) => CHARACTER_CLASSES[name] ?? name);
  try {
    const regex = new RegExp(spelt, "sy");
    return (starts, text) => {
      const ends = new Set<number>();
      for (const start of starts) {
        regex.lastIndex = start;
        if (regex.test(text)) ends.add(regex.lastIndex);
      }
      return ends;
    };
  } catch {
    return undefined;
  }
}

function boundsOf([sign, least, comma, most]: RegExpExecArray): [least: number, most: number] {
  if (least === undefined) return [sign === "+" ? 1 : 0, sign === "?" ? 1 : Infinity];
  return [Number(least), comma ? Number(most || Infinity) : Number(least)];
}

function repeated(part: Part, least: number, most: number): Part {
  return (starts, text) => {
    let fresh = starts;
    for (let count = 0; count < least && fresh.size > 0; count++) fresh = part(fresh, text);
    const ends = new Set(fresh);
    for (let count = least; count < most && fresh.size > 0; count++) {
      fresh = new Set([...part(fresh, text)].filter((end) => !ends.has(end)));
      for (const end of fresh) ends.add(end);
    }
    return ends;
  };
}
