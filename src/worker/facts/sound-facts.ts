import { gainOf, readSound } from "../../scene/index.ts";
import { asAssetPath } from "../../usd/index.ts";
import { code, type FactSection, fact, phrase } from "./fact.ts";

export const SOUND: FactSection = {
  heading: "factsSound",
  appliesTo: (prim) => prim.isA("SpatialAudio"),
  read({ prim, time, timeline }) {
    const { loops, isSpatial, start, end, mediaOffset } = readSound(prim);
    const seconds = (at: number) =>
      phrase("factSeconds", { seconds: (at - timeline.start) / timeline.timeCodesPerSecond });
    const gain = gainOf(prim, time);
    return [
      fact("factPlays", phrase(loops ? "factPlaysLooped" : "factPlaysOnce")),
      fact("factStarts", start === null || start === timeline.start ? phrase("factAtStart") : seconds(start)),
      fact("factEnds", end !== null && seconds(end)),
      fact("factHeard", phrase(isSpatial ? "factHeardSpatial" : "factHeardEverywhere")),
      fact("factVolume", gain !== 1 && phrase("factPercent", { share: gain })),
      fact("factSkips", mediaOffset > 0 && phrase("factSkipsValue", { seconds: mediaOffset })),
      fact("factFile", code(asAssetPath(prim.get("filePath"))?.authored)),
    ];
  },
};
