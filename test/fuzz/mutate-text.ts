const NUMBER = /(?<![\w.])-?\d+(?:\.\d+)?(?:e-?\d+)?/g;
const STRING = /"[^"\n]*"/g;
const PATH = /<[^<>\n]*>/g;
const ASSET = /@[^@\n]*@/g;
const WORD = /[a-z_][\w:]*/gi;
const TYPE =
  /\b(?:bool|u?int|half|float|double|string|token|asset|timecode|(?:point|color|normal|quat|matrix|texCoord)\w?)\w{0,2}\b(?:\[\])?/g;
const VALUE = /(?<== )[^{\n]+$/gm;
const ASSIGNMENT = /^.* = [^{\n]*[^({[,\n]$/gm;
const LINE = /^.*\n/gm;
const MARK = /[()[\]{},=:;.]/g;

const words = (text) => text.split(" ");
const NUMBERS = words(
  "0 -0 1 -1 2 3 0.5 255 65536 1000000 1e9 -1e9 2147483647 -2147483648 4294967296 9007199254740993 1e18 1e38 1e308 -1e308 1e999 1e-9 1e-320 inf -inf nan",
);
const EXPRESSION = `\`\${A}\``;
const NAMES = words(
  "__proto__ constructor toString hasOwnProperty default lang:x é \\x00 \\ud800 a/b .. {0} ' `if(",
);
const PATHS = words("</> <> <.> <..> <../..> </A.b> </A{v=x}B> </A.b[/C].d> </__proto__> <A>");
const ASSETS = words("@@ @.@ @../x@ @a.usdz[b.usdz[c]]@ @[]@ @a.<UDIM>.png@ @a.#.usda@ @%@ @C:\\a@");
const TYPES = words(
  "bool uchar int int64 uint64 half float double timecode string token asset int2 float3 quatf matrix2d matrix4d dictionary opaque",
);
const VALUES = [
  "None",
  "[]",
  "{}",
  "()",
  '""',
  "true",
  "[1]",
  '["a"]',
  "[(1, 2, 3)]",
  "edit [resize 1000]",
  "AnimationBlock",
];
const MARKS = [..."()[]{},=:;.\"'@<>#\\\n\0", '"""', "@@@", "/*"];

const found = (dice, text, pattern) => dice.pick(text.match(pattern) ?? [""]);

/** Each is a kind of token, and what to put in its place. `donor` is the same text or another. */
const SWAPS = [
  ...Array(4).fill([NUMBER, (dice) => dice.pick(NUMBERS)]),
  ...[STRING, PATH, PATH, ASSET, WORD, TYPE, VALUE, ASSIGNMENT, LINE].map((pattern) => [
    pattern,
    (dice, _, donor) => found(dice, donor, pattern),
  ]),
  [STRING, (dice) => `"${dice.pick([...NAMES, EXPRESSION, ""])}"`],
  [WORD, (dice) => dice.pick(NAMES)],
  [PATH, (dice) => dice.pick(PATHS)],
  [ASSET, (dice) => dice.pick([...ASSETS, `@${EXPRESSION}@`])],
  [TYPE, (dice) => dice.pick(TYPES) + dice.pick(["", "[]"])],
  [VALUE, (dice) => dice.pick(VALUES)],
  [MARK, (dice) => dice.pick([...MARKS, ""])],
  [ASSIGNMENT, () => ""],
  [ASSIGNMENT, (dice, line, donor) => `${line}\n${found(dice, donor, ASSIGNMENT)}`],
  ...Array(3).fill([ASSIGNMENT, retyped]),
];

/** The same attribute with another's type and value, which parses, and so reaches the schemas. */
function retyped(dice, line, donor) {
  const attribute = /(\S+) (\S+) = (.*)/;
  const [, type, , value] = attribute.exec(found(dice, donor, ASSIGNMENT)) ?? [];
  return line.replace(attribute, (_, __, name) => `${type} ${name} = ${value}`);
}

const REPEATS = [
  [MARK, (mark, times) => mark.repeat(times)],
  [WORD, (word, times) => word.repeat(times)],
  [STRING, (text, times) => `"${text.slice(1, -1).repeat(times)}"`],
  [PATH, (path, times) => `<${path.slice(1, -1).repeat(times)}>`],
  [ASSET, (path, times) => `@${path.slice(1, -1).repeat(times)}@`],
  [ASSIGNMENT, (line, times) => `${'def "A" {\n'.repeat(times)}${line}${"\n}".repeat(times)}`],
];

function replaceOne(dice, text, pattern, change) {
  const match = dice.pick([...text.matchAll(pattern)]);
  if (!match) return text;
  return text.slice(0, match.index) + change(match[0]) + text.slice(match.index + match[0].length);
}

export function mutateText(dice, text, other) {
  if (dice.chance(0.02))
    return text.slice(0, dice.below(text.length)) + other.slice(dice.below(other.length));
  if (dice.chance(0.02) && text.length < 100_000) {
    const [pattern, repeat] = dice.pick(REPEATS);
    return replaceOne(dice, text, pattern, (token) => repeat(token, dice.pick([3, 100, 250, 10_000])));
  }
  const [pattern, swap] = dice.pick(SWAPS);
  return replaceOne(dice, text, pattern, (token) => swap(dice, token, dice.chance(0.7) ? text : other));
}

export const oddName = (dice) => dice.pick([...NAMES, ...MARKS, "", "{a=}", "{a=b}", "[/A]"]);
