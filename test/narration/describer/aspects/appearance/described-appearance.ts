import { createAppearanceDescriber } from "../../../../../src/narration/describer/aspects/appearance/appearance.ts";
import { equipmentSentences } from "../../../../../src/narration/describer/aspects/appearance/equipment.ts";
import { sizeSentences } from "../../../../../src/narration/describer/aspects/size/index.ts";
import { phrasesFor } from "../../../../../src/narration/describer/catalogues/phrases.ts";
import { stageOf } from "../../../../usd/memory-stage.ts";

/** What is said of a layer's look, size and equipment, by path. */
export async function describedAppearance(
  text,
  { lang = "en", units = "metric", files = {}, metadata = "metersPerUnit = 1" } = {},
) {
  const stage = await stageOf(`(\n${metadata}\n)\n${text}`, files);
  const timeline = { start: 0, end: 48, timeCodesPerSecond: 24 };
  const context = { stage, phrases: phrasesFor(lang), units, timeline };
  const look = createAppearanceDescriber(context);
  return {
    async look(path = "/A", time = 0) {
      const prim = stage.primAt(path);
      return [(await look.colourOf(prim, time)) ?? [], await look.sentences(prim, time)].flat().join(" | ");
    },
    size: (path = "/A", time = 0) => sizeSentences(context, path && stage.primAt(path), time).join(" "),
    equipment: (path = "/A", time = 0) => equipmentSentences(context, stage.primAt(path), time).join(" "),
  };
}

/** Transform attributes, from operations such as `{ translate: "(0, 1, 0)", rotateY: 45 }`. */
export function placed(operations) {
  const names = Object.keys(operations);
  const lines = names.map(
    (name) => `${name.startsWith("rotate") ? "float" : "float3"} xformOp:${name} = ${operations[name]}`,
  );
  return `${lines.join("\n")}\nuniform token[] xformOpOrder = [${names.map((name) => `"xformOp:${name}"`)}]\n`;
}
