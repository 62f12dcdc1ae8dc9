import { fileNameOf } from "../usd/index.ts";

// Looking behind over any number of accents would take quadratic time.
const WORD_BREAK = new RegExp(
  [
    /[\s_-]+/,
    /(?<!\p{Nd})\.|\.(?!\p{Nd})/u, // but not in "1.5"
    /(?<=[\p{Ll}\p{Lo}]\p{M}{0,8})(?=\p{Lu})/u, // drawer|Left
    /(?<=\p{Lu}\p{M}{0,8})(?=\p{Lu}\p{M}*\p{Ll})(?!\p{Lu}s(?!\p{Ll}))/u, // USD|Logo, but not LE|Ds
    /(?<=\p{L}\p{M}{0,8})(?=\p{Nd})/u, // mug|2
    /(?<=\p{Nd})(?=\p{L})(?!(?:[DK]|st|nd|rd|th)(?!\p{Ll}))/u, // 2|doors, but not 3|D or 2|nd
    /(?<=\p{Nd}[DK])(?=\p{Lu})/u, // 3D|TV
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "u",
);

/** Longer than any name that a person would give. */
const LONGEST_NAME = 1000;

/** Only ordinary capitalised words are lowered: screen readers need capitals to spell "TV" or "L". */
function inSentence(word: string): string {
  if (/^\d+$/.test(word)) return word.replace(/^0+(?=\d)/, "");
  return /^\p{Lu}\p{M}*\p{Ll}/u.test(word) ? word.toLowerCase() : word;
}

/** `coffee_mug_02` becomes "Coffee mug 2". A name with no words in it, or an endless one, stays as it is. */
export function readableName(name: string): string {
  if (name.length > LONGEST_NAME) return name;
  const [first, ...rest] = name.split(WORD_BREAK).filter(Boolean);
  if (first === undefined) return name;
  const opening = /^\d/.test(first) ? inSentence(first) : first.replace(/^./u, (c) => c.toUpperCase());
  return [opening, ...rest.map(inSentence)].join(" ");
}

export function readableFileName(identifier: string): string {
  return readableName(fileNameOf(identifier).replace(/(?<=.)\.[a-z][a-z\d]*$/i, "")) || identifier;
}
