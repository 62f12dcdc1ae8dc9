import { wordSet } from "../../../languages/en/grammar.ts";
import { readableName } from "../../readable-name.ts";

/** What pipelines add to a name. They say nothing of the object wherever they stand. */
const AFFIXES =
  wordSet(`geo geom geometry grp msh xform xf lod lowpoly highpoly gltf glb fbx obj usd usda usdc
  usdz abc variant variants inst mtl mat sg shader skel`);
const PREFIXES = wordSet("sm sk skm mesh m mi ng");
const SUFFIXES = wordSet("mesh shape group node prim instance instancer material copy clone root baked");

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
  container poly polygon surface nurbs bezier curve curves primitive primitives submesh subset element untitled
  unnamed new pasted imported export exported output out merge merged sop sopimport sopcreate subnet file
  sketchfab armature rig skin skinned bind looks materials prototype prototypes proto instances point
  visual visuals collision collisions usdroot rootnode scenes`),
]);

/** Matched against the whole of a readable name. */
const EXPORTED = [
  /^[xyz] ?up( \d+)*$/i,
  /^[yz] ?up 2 [yz] ?up$/i,
  /^game object( \d+)?$/i,
  /^p (pipe|helix|prism|solid)\b/i,
  /\b(joint|jnt) \d|^skeleton\b.*\bjoint\b/i,
  /\bmaterialmerger\b|\bcleaner\b.*\bgles\b/i,
];

const UUID = /[\da-f]{8}([_-][\da-f]{4}){3}[_-][\da-f]{12}/gi;
const isHash = (piece: string) =>
  (/^[\da-f]{8,}$/i.test(piece) && /\d/.test(piece)) ||
  // Reality Composer and Apple's converter draw names from letters of both cases.
  (/^[a-z\d]{12,}$/i.test(piece) && piece.length / readableName(piece).split(" ").length < 2.6);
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
}

function wordsOf(name: string): string[] {
  const pieces = name.replace(UUID, "").split(/[\s_]+/);
  const isShouted = name === name.toUpperCase();
  return pieces
    .filter((piece) => piece !== "" && !isHash(piece))
    .flatMap((piece) => (/^[A-Z][a-z][A-Z]$/.test(piece) ? piece : readableName(piece).split(" ")))
    .map((word) => (/^.\P{Lu}+$/u.test(word) || (isShouted && word.length > 3) ? word.toLowerCase() : word));
}

function trimmed(words: string[], first: (word: string) => boolean, last: (word: string) => boolean) {
  let [from, to] = [0, words.length];
  while (from < to && first(words[from] ?? "")) from++;
  while (from < to && last(words[to - 1] ?? "")) to--;
  return words.slice(from, to);
}

/** A prim's name without what exporters add: `SM_coffeeMug_02_geo` is "coffee mug", marked "coffee mug 2". */
export function cleanName(name: string): CleanName {
  const among = (set: Set<string>) => (word: string) => set.has(word.toLowerCase());
  const all = wordsOf(name);
  const words = all.filter((word, i) => !among(AFFIXES)(word) && all[i - 1]?.toLowerCase() !== "lod");
  const isNoise =
    words.every((word) => isMark(word) || among(FILLERS)(word)) ||
    EXPORTED.some((pattern) => pattern.test(all.join(" ")));
  if (isNoise) return { stem: "", marked: "", isPrimitive: words.some(among(PRIMITIVES)) };
  const rest = trimmed(
    words,
    (word) => among(PREFIXES)(word) || /^\d+$/.test(word),
    (word) => isMark(word) || among(SUFFIXES)(word),
  );
  // Sides are marks too, so that "LeftArm" and "arm_R" are two arms.
  const placed = (word: string) => isSide(word) || (words.some(isSide) && /^(front|back)$/.test(word));
  const core = trimmed(rest, placed, (word) => placed(word) || isMark(word));
  const marks = words.slice(words.lastIndexOf(rest.at(-1) ?? "") + 1).filter(isMark);
  const stem = (core.length > 0 ? core : rest).join(" ");
  return { stem, marked: [...rest, ...marks].join(" "), isPrimitive: false };
}
