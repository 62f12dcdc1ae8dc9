import { areJoined, namesWhole } from "../../describer/overview/subject.ts";
import { boxAroundAll } from "./measures.ts";
import type { Scene } from "./scene.ts";
import type { Thing } from "./things.ts";

/** More loose parts than this are no one model, and finding whether they touch would take long. */
const MAX_PARTS = 2000;

export const isSetting = ({ describer }: Scene, { prim }: Thing) =>
  describer.objectIndex.settingOf(prim) !== undefined;

const isPlace = ({ names }: Thing) =>
  names.some(({ heads }) => heads.some(({ kinds }) => kinds.includes("landform") || kinds.includes("room")));

/** Whether a thing only gathers others, as a room, an island or a set of chairs does. */
export function isCollection(scene: Scene, thing: Thing): boolean {
  const { parts, prim } = thing;
  if (parts.length === 0) return false;
  return (
    parts[0]?.prim === prim ||
    !scene.layout.isOnePiece(prim) ||
    isPlace(thing) ||
    parts.some((part) => isSetting(scene, part))
  );
}

/** The things that stand by themselves. In a scene of one such thing, its parts. */
export function mainThings(scene: Scene, among = scene.things.filter(({ whole }) => !whole)): Thing[] {
  const things = among.filter(({ box }) => box);
  for (const thing of things)
    if (isCollection(scene, thing)) for (const part of thing.parts) if (part.box) things.push(part);
  const main = things.filter((thing) => !isCollection(scene, thing));
  const [only, ...others] = main.filter((thing) => !isSetting(scene, thing));
  return only && others.length === 0 && only.parts.some(({ box }) => box)
    ? mainThings(scene, only.parts)
    : main;
}

/** All the scene's objects as one thing. */
export function everything(scene: Scene): Thing {
  const parts = scene.things.filter(({ whole, box }) => box && !whole);
  const text = scene.sentences.text("theScene");
  return {
    prim: scene.describer.context.stage.pseudoRoot,
    name: { text, stem: text, lang: null, isAuthored: false, isThing: false },
    names: [],
    whole: undefined,
    parts,
    count: 1,
    isCopy: false,
    isShown: true,
    box: parts.length > 0 ? boxAroundAll(parts) : undefined,
  };
}

/** The one thing that a scene shows, if it shows one. Many a model is loose parts, with nothing to hold them. */
export function onlyThing(scene: Scene): Thing | undefined {
  const { things, describer, narration, time } = scene;
  const roots = things.filter(({ whole, box }) => box && !whole);
  const subjects = roots.filter((thing) => !isSetting(scene, thing));
  const [first] = subjects;
  // In a room, "it" is more likely something that the asker has forgotten to select.
  if (subjects.length <= 1) return first && !(isPlace(first) && first.parts.length > 0) ? first : undefined;
  if (things.length > MAX_PARTS) return undefined;
  const isOne =
    namesWhole(describer.context.stage, narration) ||
    areJoined(
      subjects.map(({ prim }) => prim),
      time,
    );
  return isOne && subjects.length === roots.length ? everything(scene) : undefined;
}
