import type { Scene } from "./scene.ts";
import type { Thing } from "./things.ts";

export const isSetting = (_scene: Scene, thing: Thing): boolean =>
  thing.names.some(({ heads }) => heads.some(({ nouns }) => /^(floor|ground|wall|sky|backdrop|ceiling)$/.test(nouns[0] ?? "")));

/** Whether a thing only gathers others, as a room or a set of chairs does. */
export const isCollection = ({ layout }: Scene, thing: Thing): boolean =>
  thing.parts.length > 0 && (thing.parts[0]?.prim === thing.prim || !layout.isOnePiece(thing.prim));

/** The things that stand by themselves. In a scene of one such thing, its parts. */
export function mainThings(scene: Scene, among = scene.things.filter(({ whole }) => !whole)): Thing[] {
  const things = among.filter(({ box }) => box);
  for (const thing of things) if (isCollection(scene, thing)) for (const part of thing.parts) if (part.box) things.push(part);
  const main = things.filter((thing) => !isCollection(scene, thing));
  const [only, ...others] = main.filter((thing) => !isSetting(scene, thing));
  return only && others.length === 0 && only.parts.some(({ box }) => box) ? mainThings(scene, only.parts) : main;
}
