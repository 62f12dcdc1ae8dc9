import type { Extent } from "../../../i18n/question-words.ts";
import { metersPerUnit } from "../../../scene/index.ts";
import { prepareSize, sizeSentences } from "../../describer/aspects/size/index.ts";
import { isPlausible } from "../../describer/aspects/size/plausible.ts";
import { everything, isCollection } from "../selection/main-things.ts";
import { extentOf, sidesOfThing } from "../selection/measures.ts";
import type { Scene } from "../selection/scene.ts";
import { isEverything, type Thing } from "../selection/things.ts";
import {
  type Fact,
  lengthOf,
  type Reply,
  reply,
  say,
  tellEach,
  unitsNote,
  withSentences,
} from "./wording.ts";

export async function tellSize(scene: Scene, things: readonly Thing[], extent: Extent): Promise<Reply> {
  const { context } = scene.describer;
  let [statesLength, isUnlikely] = [false, false];
  const told = await tellEach(scene, things, async (thing): Promise<Fact> => {
    const sides = await sidesOfThing(scene, thing);
    if (!sides) return { key: thing.isShown ? "noSize" : "isHidden", isUnknown: true };
    const described =
      extent === "size" && !thing.isCopy && !scene.units && !isEverything(thing)
        ? sizeSentences(context, thing.prim, scene.time)
        : [];
    if (described.length > 0) return { key: "headed", values: { sentences: described.join(" ") } };
    statesLength = true;
    isUnlikely ||= !isPlausible(thing.name.stem, (sides.sorted[0] ?? 0) * metersPerUnit(context.stage));
    return extent === "size"
      ? {
          key: "sides",
          values: { height: lengthOf(scene, sides.height), width: lengthOf(scene, sides.long) },
        }
      : { key: "extent", values: { extent, length: lengthOf(scene, extentOf(sides, extent)) } };
  });
  const notes = statesLength ? unitsNote(scene) : [];
  return withSentences(told, isUnlikely && notes.length === 0 ? [say(scene, "unitsUnlikely")] : notes);
}

export async function tellSceneSize(scene: Scene, extent: Extent): Promise<Reply> {
  const { context } = scene.describer;
  const [only, ...others] = scene.things.filter(({ whole, box }) => box && !whole);
  if (only && others.length === 0 && !only.isCopy && !isCollection(scene, only))
    return tellSize(scene, [only], extent);
  if (only && scene.units) return tellSize(scene, [everything(scene)], extent);
  await prepareSize(context, context.stage.pseudoRoot, scene.time);
  const sentences = sizeSentences(context, null, scene.time);
  const unknown = scene.sentences.text("noSize", { who: scene.sentences.text("theScene") });
  return sentences.length > 0 ? reply(sentences) : reply([unknown], [], true);
}
