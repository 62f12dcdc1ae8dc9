import { type Box, diagonalOf, middleOf, sidesOf } from "../../../../scene/index.ts";
import type { Prim, Stage } from "../../../../usd/index.ts";
import { uprightBox, uprightOf } from "../../objects/setting/surfaces.ts";
import type { Context } from "../context.ts";
import type { SpatialLayout } from "./spatial-layout.ts";

/** What counts as the scene, for its sides and its middle. */
export function sceneBoxOf(layout: SpatialLayout): Box | undefined {
  const { setting } = layout.objectIndex.survey.findings;
  // A ground plane or a sky may be far larger than what happens on it, but walls are where the scene ends.
  const hasWalls = [...setting.pieces.values()].some((kind) => kind === "wall" || kind === "walls");
  return hasWalls ? layout.box : (setting.subjectBox ?? layout.box);
}

/** Which third of the scene's plan a box is in, each way. None for what is most of the scene, or all round it. */
export function regionOf(stage: Stage, layout: SpatialLayout, own: Box | undefined): string | undefined {
  const [upright, whole] = [uprightOf(stage), sceneBoxOf(layout)];
  if (!own || !whole || diagonalOf(own) > 0.6 * diagonalOf(whole)) return undefined;
  const [box, scene] = [uprightBox(own, upright), uprightBox(whole, upright)];
  const thirdOf = (axis: 0 | 1 | 2, names: readonly string[]) => {
    const side = sidesOf(scene)[axis];
    if (sidesOf(box)[axis] > side / 2 || !(side > 0)) return "middle";
    const share = (middleOf(box)[axis] - scene[axis]) / side;
    return share < 1 / 3 ? names[0] : share > 2 / 3 ? names[1] : "middle";
  };
  const [across, depth] = [thirdOf(0, ["left", "right"]), thirdOf(1, ["front", "back"])];
  // What is straight above the middle of the scene is not in it.
  if (across === "middle" && depth === "middle" && thirdOf(2, ["low", "high"]) === "high") return undefined;
  return `${depth}_${across}`;
}

export function regionSentences({ stage, phrases }: Context, layout: SpatialLayout, object: Prim): string[] {
  const region = !object.isA("PointInstancer") && regionOf(stage, layout, layout.spatialIndex.boxOf(object));
  return region ? [phrases.text("place.region", { region })] : [];
}
