import { fileNameOf } from "../usd/index.ts";

type Kinds = Record<"upper" | "lower" | "uncased" | "letter" | "digit" | "marks" | "fewMarks", string>;

function patternsFor({ upper, lower, uncased, letter, digit, marks, fewMarks }: Kinds) {
  const breaks = [
    "[\\s_-]+",
    `(?<![${digit}])\\.|\\.(?![${digit}])`, // but not in "1.5"
    `(?<=[${lower}${uncased}]${fewMarks})(?=[${upper}])`, // drawer|Left
    `(?<=[${upper}]${fewMarks})(?=[${upper}]${marks}[${lower}])(?![${upper}]s(?![${lower}]))`, // USD|Logo, not LE|Ds
    `(?<=[${letter}]${fewMarks})(?=[${digit}])`, // mug|2
    `(?<=[${digit}])(?=[${letter}])(?!(?:[DK]|st|nd|rd|th)(?![${lower}]))`, // 2|doors, but not 3|D or 2|nd
    `(?<=[${digit}][DK])(?=[${upper}])`, // 3D|TV
  ];
  return {
    wordBreak: new RegExp(breaks.join("|"), "u"),
    capitalised: new RegExp(`^[${upper}]${marks}[${lower}]`, "u"),
  };
}

const ASCII = patternsFor({
  upper: "A-Z",
  lower: "a-z",
  uncased: "",
  letter: "A-Za-z",
  digit: "0-9",
  marks: "",
  fewMarks: "",
});

/** These are slow to build and to run, and most scenes never need them. */
let unicode: typeof ASCII | undefined;

function patternsOf(name: string): typeof ASCII {
  if (/^[ -~]*$/.test(name)) return ASCII;
  unicode ??= patternsFor({
    upper: "\\p{Lu}",
    lower: "\\p{Ll}",
    uncased: "\\p{Lo}",
    letter: "\\p{L}",
    digit: "\\p{Nd}",
    marks: "\\p{M}*",
    // Looking behind over any number of accents would take quadratic time.
    fewMarks: "\\p{M}{0,8}",
  });
  return unicode;
}

/** Longer than any name that a person would give. */
const MAX_NAME_LENGTH = 1000;

/** Only ordinary capitalised words are lowered: screen readers need capitals to spell "TV" or "L". */
function inSentence(word: string): string {
  if (/^\d+$/.test(word)) return word.replace(/^0+(?=\d)/, "");
  return patternsOf(word).capitalised.test(word) ? word.toLowerCase() : word;
}

function wordsIn(name: string): string[] {
  return name.split(patternsOf(name).wordBreak).filter(Boolean);
}

const UUID = /[\da-f]{8}([_-]+[\da-f]{4}){3}[_-]+[\da-f]{4,12}|[\da-f]{24,}/gi;

const isHash = (piece: string) =>
  (/^[\da-f]{8,}$/i.test(piece) && /\d/.test(piece)) ||
  // Reality Composer, Apple's converter and IFC draw ids from letters of both cases.
  (piece.length >= 12 && piece.length / wordsIn(piece).length < 2.6);

/** A name without its UUIDs and hashes. */
export const withoutIds = (name: string) =>
  name.length < 8
    ? name
    : name.replace(UUID, "").replace(/[A-Za-z\d$]{8,}/g, (piece) => (isHash(piece) ? "" : piece));

/**
 * `coffee_mug_02` becomes "Coffee mug 2", and an id becomes `unnamed`. A name with no words in it, or an endless one,
 * stays as it is.
 */
export function readableName(name: string, unnamed = "Object"): string {
  if (name.length > MAX_NAME_LENGTH) return name;
  const plain = withoutIds(name);
  const [first, ...rest] = wordsIn(plain);
  if (first === undefined) return plain === name ? name : unnamed;
  const opening = /^\d/.test(first) ? inSentence(first) : first.replace(/^./u, (c) => c.toUpperCase());
  return [opening, ...rest.map(inSentence)].join(" ");
}

/** What compressors add to a file's name, and its extension. */
const FILE_ENDING =
  /(?<=.)([._-](transformed|draco|compressed|optimi[sz]ed|exported|low_?poly)){0,3}\.[a-z][a-z\d]*$/i;

export function readableFileName(identifier: string): string {
  // Saving adds ".described", which must not rename the scene.
  const name = fileNameOf(identifier).replace(/(?<=.)\.described(-\d+)?(?=\.[a-z][a-z\d]*$)/i, "");
  return readableName(name.replace(FILE_ENDING, ""), "Scene") || identifier;
}
