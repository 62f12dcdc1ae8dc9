// Nearly all of a text layer's bytes are arrays of plain decimals, so those have a loop of their own.

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const NINE = 57;
const END = 93;
const LOWER_E = 101;

/** Those that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export interface NumberForm {
  /** How many numbers make an element. More than one are in parentheses. */
  readonly size: number;
  /** For integers, the least and the most. */
  readonly range?: readonly [number, number] | undefined;
}

/**
 * Reads the numbers after the `[` at `start` into `sink`, and gives their count. Anything unusual, such as
 * a comment, `inf`, a last comma or a mistake, gives -1, and is left to the scanner.
 */
export function readPlainNumbers(
  text: string,
  start: number,
  { size, range }: NumberForm,
  sink: { [index: number]: number },
): number {
  const isWhole = range !== undefined;
  const least = range?.[0] ?? 0;
  const most = range?.[1] ?? 0;
  const isTuple = size > 1;
  let at = start;
  let count = 0;
  let column = 0;
  let code: number;
  do {
    do code = text.charCodeAt(++at);
    while (code <= SPACE);
    if (isTuple && column === 0) {
      if (code !== OPEN) return -1;
      do code = text.charCodeAt(++at);
      while (code <= SPACE);
    }

    const first = at;
    const isNegative = code === MINUS;
    if (isNegative) code = text.charCodeAt(++at);
    if (!(code >= ZERO && code <= NINE)) return -1;
    let value = 0;
    for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at)) value = value * 10 + (code - ZERO);
    if (isWhole) {
      if (isNegative) value = 0 - value;
      if (value < least || value > most) return -1;
    } else {
      let places = 0;
      if (code === DOT) {
        const point = at;
        for (code = text.charCodeAt(++at); code >= ZERO && code <= NINE; code = text.charCodeAt(++at))
          value = value * 10 + (code - ZERO);
        places = at - point - 1;
      }
      if ((code | 32) === LOWER_E) {
        code = text.charCodeAt(++at);
        const sign = code === MINUS ? -1 : 1;
        if (code === MINUS || code === PLUS) code = text.charCodeAt(++at);
        if (!(code >= ZERO && code <= NINE)) return -1;
        let exponent = 0;
        for (; code >= ZERO && code <= NINE; code = text.charCodeAt(++at))
          exponent = exponent * 10 + (code - ZERO);
        places -= sign * exponent;
      }
      // Where both operands are exact, the division rounds correctly.
      const isExact = value <= Number.MAX_SAFE_INTEGER && places >= 0 && places < POWERS_OF_TEN.length;
      value = isExact
        ? (isNegative ? -value : value) / (POWERS_OF_TEN[places] ?? 1)
        : Number(text.slice(first, at));
    }
    sink[count++] = value;

    while (code <= SPACE) code = text.charCodeAt(++at);
    if (++column === size) {
      column = 0;
      if (isTuple) {
        if (code !== CLOSE) return -1;
        do code = text.charCodeAt(++at);
        while (code <= SPACE);
      }
    }
  } while (code === COMMA);
  return code === END && column === 0 ? count : -1;
}
