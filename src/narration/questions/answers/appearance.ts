import { boundMaterial } from "../../../scene/index.ts";
import type { Prim } from "../../../usd/index.ts";
import type { Swatch } from "../../describer/aspects/appearance/palette.ts";
import { shapeDescriberOf } from "../../describer/aspects/shape/index.ts";
import type { NamedObjectIndex } from "../../describer/objects/object-index.ts";
import { shapesAt } from "../../describer/objects/shapes.ts";
import type { Scene } from "../selection/scene.ts";
import { isEverything, type Thing } from "../selection/things.ts";
import { describeScene } from "./whole-scene.ts";
import {
  closed,
  type Fact,
  joined,
  namesOf,
  primsOf,
  type Reply,
  reply,
  say,
  tellEach,
  withSentences,
} from "./wording.ts";

const MAX_DESCRIBED = 3;
const MAX_PRIMS_READ = 2000;
const MAX_MATERIALS = 6;

export async function tellColour(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const { appearance, context } = scene.describer;
  const { phrases } = context;
  const names = (swatches: readonly Swatch[]) =>
    phrases.list(swatches.map(({ family, shade }) => phrases.text(`look.${family}`, { shade })));
  const told = await tellEach(scene, things, async (thing) => {
    const { palette } = await appearance.lookOf(thing.prim, scene.time);
    if (!palette || thing.whole?.prim === thing.prim) return { key: "noColour", isUnknown: true };
    const { cover, main, accents } = palette;
    const accented = accents.length > 0 ? "yes" : "no";
    return { key: "colour", values: { cover, colours: names(main), accented, accents: names(accents) } };
  });
  const [only, other] = things;
  if (!only || other || only.isCopy || isEverything(only) || only.parts.length > 0) return told;
  return withSentences(told, await appearance.zoneSentences(only.prim, scene.time));
}

export function tellFinish(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const { appearance, context } = scene.describer;
  return tellEach(scene, things, async ({ prim }) => {
    const { finishes } = await appearance.lookOf(prim, scene.time);
    const words = finishes.map((finish) => context.phrases.text(`look.${finish}`));
    return words.length > 0
      ? { key: "finish", values: { finishes: context.phrases.list(words) } }
      : materialFact(scene, prim);
  });
}

export async function tellShape(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const { context, objectIndex } = scene.describer;
  const told = await tellEach(scene, things, async ({ prim, isCopy }) => {
    const plain = isCopy ? undefined : shapesAt(scene.time)(prim);
    const { naming } = objectIndex as NamedObjectIndex;
    const shape = plain
      ? naming.shapePhrase(plain, null)
      : !isCopy && (await shapeDescriberOf(context).phrase(prim, scene.time, null));
    return shape ? { key: plain ? "shape" : "form", values: { shape } } : { key: "noShape", isUnknown: true };
  });
  const [only] = things;
  if (!only || things.length > 1 || only.isCopy || shapesAt(scene.time)(only.prim)) return told;
  return withSentences(told, await shapeDescriberOf(context).sentences(only.prim, scene.time));
}

/** A material's name is only what the file calls it, and is told as that. */
function materialFact({ describer }: Scene, top: Prim): Fact {
  const { naming } = describer.objectIndex as NamedObjectIndex;
  const { phrases } = describer.context;
  const [prims, names] = [[top], new Set<string>()];
  for (const prim of prims) {
    const material = prim.isA("Gprim") || prim.isA("GeomSubset") ? boundMaterial(prim) : undefined;
    const name = material && naming.ownName(material)?.stem;
    if (name && names.size < MAX_MATERIALS) names.add(phrases.text("things.quoted", { name }));
    prims.push(...prim.children.slice(0, Math.max(0, MAX_PRIMS_READ - prims.length)));
  }
  if (names.size === 0) return { key: "noMaterial", isUnknown: true };
  return { key: "material", values: { materials: phrases.list([...names]), materialCount: names.size } };
}

export async function tellParts(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const shownParts = ({ parts }: Thing) => parts.filter(({ isShown }) => isShown);
  const told = await tellEach(scene, things, (thing) =>
    shownParts(thing).length > 0
      ? { key: "parts", values: { things: namesOf(scene, shownParts(thing)) } }
      : { key: "noParts", isUnknown: true },
  );
  return { ...told, prims: [...primsOf(things.flatMap(shownParts)), ...told.prims] };
}

/** "What is it made of?" may mean its materials or its parts. */
export async function tellMaterial(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const materials = await tellEach(scene, things, ({ prim }) => materialFact(scene, prim));
  const wholes = things.filter(({ parts }) => parts.length > 1);
  return wholes.length > 0 ? joined([materials, await tellParts(scene, wholes)]) : materials;
}

/** The author's words, then ours, as a row of the tree gives them. */
export async function describeThings(scene: Scene, things: readonly Thing[]): Promise<Reply> {
  const { describer, narration, time } = scene;
  if (things.some(isEverything)) return describeScene(scene);
  const prims = [...new Set(primsOf(things))];
  const sentences = prims.length > 1 ? [say(scene, "list", { things: namesOf(scene, things) })] : [];
  for (const prim of prims.slice(0, prims.length > MAX_DESCRIBED ? 1 : MAX_DESCRIBED)) {
    const { description } = narration.words(prim, time);
    const [who, { text }] = [describer.objectIndex.nameOf(prim).text, await describer.describe(prim, time)];
    if (description)
      sentences.push(
        say(scene, "authored", { who, words: closed(description.text) }),
        say(scene, "generated", { words: text }),
      );
    else
      sentences.push(
        text.toLowerCase().includes(who.toLowerCase()) ? text : say(scene, "authored", { who, words: text }),
      );
  }
  return reply(sentences, things);
}
