import { isDefinite } from "../grammar/noun-phrase.ts";
import type { NounPhrase, Token } from "../grammar/types.ts";
import { isSetting, mainThings, onlyThing } from "./main-things.ts";
import { readName } from "./names.ts";
import { isNarrowedBy, type Named, termsFor, thingsNamed } from "./nouns.ts";
import { CannotTell, type Scene } from "./scene.ts";
import { isInside, outermost, type Thing } from "./things.ts";

/** No name in the scene has some words of a question. `things` go by the rest. */
export class UnknownWords extends Error {
  constructor(
    readonly words: readonly Token[],
    readonly phrase: NounPhrase,
    readonly things: readonly Thing[],
  ) {
    super();
  }
}

const textOf = (words: readonly Token[], between = " ") => words.map(({ text }) => text).join(between);

/** The things that go by all the words of a phrase. */
export async function byName(scene: Scene, phrase: NounPhrase): Promise<Named> {
  const { words } = phrase;
  for (const { typed, text, isRespelt } of words)
    if (isRespelt) scene.notes.add(scene.sentences.text("respelt", { typed, word: text }));
  for (const between of words.length > 1 ? [" ", ""] : []) {
    const named = await thingsNamed(scene, textOf(words, between));
    if (named.things.length > 0) return named;
  }
  const inOrder = scene.vocabulary.isHeadFirst ? words : words.toReversed();
  for (const head of inOrder) {
    const all = await thingsNamed(scene, head.text);
    // "The cup" is the one called so, even beside a mug.
    const exact =
      isDefinite(phrase) && phrase.conditions.length === 0
        ? all.things.filter((thing) => all.exact.has(thing))
        : [];
    const named = exact.length > 0 ? { ...all, things: exact } : all;
    const pool = named.things.length > 0 ? named.things : named.similar;
    const others = words.filter((word) => word !== head);
    const things = others.reduce((left, word) => left.filter(isNarrowedBy(scene, word)), pool);
    if (things.length > 0 && pool === named.similar) throw new UnknownWords(words, phrase, things);
    if (things.length > 0 && head === inOrder[0])
      return { ...named, things, similar: others.length > 0 ? [] : named.similar };
    if (named.things.length > 0) throw new UnknownWords(others, phrase, named.things);
  }
  // "The ghost" is all that a file called "Ghost with a hat" shows.
  const [title] = readName(scene.narration.scene.label.text, undefined).heads;
  const { exact } = termsFor(scene, textOf(words));
  const only = isDefinite(phrase) && title?.nouns.some((noun) => exact.has(noun)) && onlyThing(scene);
  if (only) return { things: [only], exact: new Set(), uncounted: new Set([only]), similar: [] };
  throw new UnknownWords(words, phrase, []);
}

/** What "it" stands for. */
export function selected(scene: Scene, isPlural = false): Thing[] {
  const { selection, describer, things } = scene;
  const object = selection && (describer.objectIndex.objectOf(selection) ?? selection);
  const found = object ? outermost(things.filter(({ prim }) => isInside(prim, object))) : [];
  if (found.length > 0) return found;
  // With nothing selected, "they" are the scene's things. In a scene of one thing, "it" can only be that.
  const all = !selection && isPlural ? mainThings(scene).filter((thing) => !isSetting(scene, thing)) : [];
  if (all.length > 0) return all;
  const only = selection ? undefined : onlyThing(scene);
  if (only) return [only];
  throw new CannotTell(scene.sentences.text("nothingSelected"));
}
