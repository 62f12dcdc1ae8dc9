import type { Extent } from "../../../i18n/question-words.ts";
import { prepareSize, sizeSentences } from "../../describer/aspects/size/index.ts";
import { extentOf, sidesOfThing } from "../selection/measures.ts";
import type { Scene } from "../selection/scene.ts";
import type { Thing } from "../selection/things.ts";
import { type Fact, lengthOf, type Reply, reply, tellEach, unitsNote, withSentences } from "./wording.ts";

export async function tellSize(scene: Scene, things: readonly Thing[], extent: Extent): Promise<Reply> {
  const { context } = scene.describer;
  let statesLength = false;
  const told = await tellEach(scene, things, async (thing): Promise<Fact> => {
    const sides = await sidesOfThing(scene, thing);
    if (!sides) return { key: thing.isShown ? "noSize" : "isHidden", isUnknown: true };
    const described =
      extent === "size" && !thing.isCopy ? sizeSentences(context, thing.prim, scene.time) : [];
    if (described.length > 0) return { key: "headed", values: { sentences: described.join(" ") } };
    statesLength = true;
    return extent === "size"
      ? {
          key: "sides",
          values: { height: lengthOf(scene, sides.height), width: lengthOf(scene, sides.long) },
        }
      : { key: "extent", values: { extent, length: lengthOf(scene, extentOf(sides, extent)) } };
  });
  return statesLength ? withSentences(told, unitsNote(scene)) : told;
}

export async function tellSceneSize(scene: Scene): Promise<Reply> {
  const { context } = scene.describer;
  await prepareSize(context, context.stage.pseudoRoot, scene.time);
  const sentences = sizeSentences(context, null, scene.time);
  const unknown = scene.sentences.text("noSize", { who: scene.sentences.text("theScene") });
  return sentences.length > 0 ? reply(sentences) : reply([unknown], [], true);
}
