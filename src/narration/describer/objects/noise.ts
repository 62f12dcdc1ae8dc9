import { thingNamed, wordSet } from "../../../languages/en/descriptions/grammar.ts";
import { isWord } from "../../../languages/en/lexicon/index.ts";
import { readableName, withoutIds } from "../../readable-name.ts";

/** What pipelines add to a name. They say nothing of the object wherever they stand. */
const AFFIXES =
  wordSet(`geo geom geometry grp msh xform xf lod lowpoly highpoly gltf glb fbx obj usd usda usdc
  usdz abc ply stl variant variants inst mtl mat sg shader skel draco transformed optimized compressed`);
const PREFIXES = wordSet("sm sk skm mesh m mi ng");
const SUFFIXES = wordSet(
  "mesh shape group node prim instance instancer material copy clone root baked low mid high rig armature anim animation orientation",
);

/** What modelling tools call a new primitive. It may since have been made into anything. */
const PRIMITIVES =
  wordSet(`cube box sphere icosphere ico uv geosphere cylinder cone plane torus capsule circle grid
  disc disk quad tube pyramid platonic`);

/** Words that make a name only beside another word: "Model" is noise, and "Model train" is not. */
const FILLERS = new Set([
  ...PREFIXES,
  ...SUFFIXES,
  ...PRIMITIVES,
  ...wordSet(`world scene stage default main render proxy guide object objects model models meshes shapes nodes asset
  assets component entity empty null locator transform transforms pivot offset dummy scope layer collection
  container poly polygon surface nurbs bezier curve curves points primitive primitives submesh subset element untitled
  unnamed new pasted imported export exported output out merge merged sop sopimport sopcreate subnet file
  skin skinned skeleton joint bind looks materials prototype prototypes proto instances point
  visual visuals collision collisions usdroot capture id duplicate generated created objdefault bézier`),
]);

/** Matched against the whole of a readable name. */
const EXPORTED = [
  /^[xyz] ?up( \d+)*$/i,
  /^[yz] ?up 2 [yz] ?up$/i,
  /\bparent( \d+)?$/i,
  /^(nurbs|bezier) path\b/i,
  /^game object( \d+)?$/i,
  /^p (pipe|helix|prism|solid)\b/i,
  /\b(joint|jnt) \d|^skeleton\b.*\bjoint\b|\broot (jnt|[a-z])$/i,
];

/** A number or a letter that tells one of several from the others. */
const isMark = (word: string) => /^(\d+|[a-z])$/i.test(word);
/** "Top" and "back" are left out, because a table top and a chair back are objects. */
const isSide = (word: string) => /^(left|right|rear|[fbr][lr]|l[fb]|r[fb]|[lr])$/i.test(word);

export interface CleanName {
  /** As in the middle of a sentence, without marks at either end. Empty for noise. */
  readonly stem: string;
  /** The stem with its marks: "wheel 2". */
  readonly marked: string;
  readonly isPrimitive: boolean;
  /** The stem is a common noun for a physical thing. */
  readonly isThing: boolean;
}

export const NO_NAME: CleanName = { stem: "", marked: "", isPrimitive: false, isThing: false };

const isKnown = (word: string) =>
  isWord(word.toLowerCase()) || /^(of|on|in|at|to|and|the|for|with|from|under)$/.test(word);
/** A number, or letters that are too few or too odd to be a word of any language. */
const isCode = (word: string) =>
  /^[ -~]+$|\ufffd/.test(word) &&
  !isKnown(word) &&
  (word.length < 4 || /\d|\ufffd|^[A-Z]+$/.test(word) || !/[aeiouy]/i.test(word));

/** "Wheel models" are no models, but an ice cube is a cube. */
const isFiller = (word: string) =>
  FILLERS.has(word.toLowerCase().replace(/(?<!s)s$/, "")) && !PRIMITIVES.has(word);

const MAX_SPOKEN_WORDS = 4;

/** Whether a name that is no noun is still worth a listener's time, as "Suzanne" is and "Whl HD 4 int" is not. */
export function isSpeakable(stem: string): boolean {
  const words = stem.split(" ");
  return words.length <= MAX_SPOKEN_WORDS && !words.some(isCode);
}

function wordsOf(name: string): string[] {
  const pieces = withoutIds(name).split(/[\s_:|#()]+/);
  const isShouted = name === name.toUpperCase();
  return pieces
    .filter((piece) => /[\p{L}\p{N}]/u.test(piece))
    .flatMap((piece) => (/^[A-Z][a-z][A-Z]$/.test(piece) ? piece : readableName(piece).split(" ")))
    .map((word) => (/^.\P{Lu}+$/u.test(word) || (isShouted && word.length > 3) ? word.toLowerCase() : word));
}

function trimmed(words: string[], first: (word: string) => boolean, last: (word: string) => boolean) {
  let [from, to] = [0, words.length];
  while (from < to && first(words[from] ?? "")) from++;
  while (from < to && last(words[to - 1] ?? "")) to--;
  return words.slice(from, to);
}

/** Tools join an object's name to its mesh's, which is often the same: `Cell_Cell`. */
function saidOnce(words: string[]): string[] {
  const half = words.slice(0, words.length >> 1);
  return words.join(" ") === [...half, ...half].join(" ") ? half : words;
}

/** A prim's name without what exporters add: `SM_coffeeMug_02_geo` is "coffee mug", marked "coffee mug 2". */
export function cleanName(name: string): CleanName {
  const among = (set: Set<string>) => (word: string) => set.has(word.toLowerCase());
  const all = wordsOf(name);
  const isDetailLevel = (i: number) => /^(lod .*|(low|high) poly)$/i.test(`${all[i - 1]} ${all[i]}`);
  const words = all.filter(
    (word, i) => !among(AFFIXES)(word) && !isDetailLevel(i) && !(isDetailLevel(i + 1) && i + 1 < all.length),
  );
  const [first = "", second = "", third] = words.filter((word) => !/^\d+$/.test(word));
  const isNoise =
    words.every((word) => isMark(word) || among(FILLERS)(word)) ||
    (third === undefined && isCode(first) && isFiller(second)) ||
    EXPORTED.some((pattern) => pattern.test(all.join(" ")));
  if (isNoise) return { ...NO_NAME, isPrimitive: words.some(among(PRIMITIVES)) };
  const rest = saidOnce(
    trimmed(
      words,
      (word) => among(PREFIXES)(word) || /^\d+$/.test(word),
      (word) => isMark(word) || among(SUFFIXES)(word),
    ),
  );
  // Sides are marks too, so that "LeftArm" and "arm_R" are two arms.
  // A "chair back" is a thing, but in "rotor cw back" no noun comes before it.
  const isPlace = words.some(isSide) || (rest.length > 2 && isCode(rest.at(-2) ?? ""));
  const placed = (word: string) => isSide(word) || (isPlace && /^(front|back)$/.test(word));
  const core = trimmed(rest, placed, (word) => placed(word) || isMark(word));
  const marks = words.slice(words.lastIndexOf(rest.at(-1) ?? "") + 1).filter(isMark);
  const stem = core.length > 0 ? core : rest;
  const head = stem.at(-1) ?? "";
  if (
    !thingNamed(stem.join(" ")) ||
    isFiller(head) ||
    /^(?!TV)[A-Z]{2,}$/.test(head) ||
    stem.includes("no")
  ) {
    // What follows a tool's own numbering, as in `Mesh_0272_rip`, is the tool's too.
    if (among(FILLERS)(words[0] ?? "") && /^\d+$/.test(words[1] ?? "")) return NO_NAME;
    return { ...NO_NAME, stem: stem.join(" "), marked: [...rest, ...marks].join(" ") };
  }
  // Of the words before a noun, namespaces and codes are dropped. Brands are kept, but don't make another kind of thing.
  const from = rest.findLastIndex((word, i) => i < rest.lastIndexOf(head) && isCode(word) && !isSide(word));
  const noun = stem
    .slice(stem.findLastIndex((word, i) => i < stem.length - 1 && !isKnown(word)) + 1)
    .join(" ");
  const marked = [...rest.slice(from + 1), ...marks].join(" ");
  return { stem: noun, marked, isPrimitive: false, isThing: thingNamed(noun) !== undefined };
}
