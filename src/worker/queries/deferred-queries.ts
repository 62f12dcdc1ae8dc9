import type { NarratedScene } from "../scene/narrated-scene.ts";
import { onDemand } from "./on-demand.ts";
import type { SceneQueries } from "./scene-queries.ts";

const loadMedia = () => import("../../scene/media/index.ts");

/** The queries that the tree doesn't need, and whose code it therefore doesn't wait for. */
export function deferredQueries(scene: () => NarratedScene) {
  return {
    ...onDemand(
      async () => (await import("./describing-queries.ts")).describingQueries(scene),
      [
        "generatedOverview",
        "generatedCues",
        "generatedRow",
        "generatedDetails",
        "generatedTraits",
        "generatedChanges",
        "tourStop",
        "generatedForStop",
        "nearest",
        "whereIs",
        "inView",
        "bearing",
        "objectAt",
        "graphsOf",
        "nodeGraph",
        "nodeIcon",
        "indexMore",
        "search",
        "readsAsQuestion",
        "ask",
      ],
    ),
    async facts(path, time) {
      const { primFacts } = await import("../facts/prim-facts.ts");
      const prim = scene().stage.primAt(path);
      return prim ? primFacts(prim, scene().narration, time, scene().settings.units) : null;
    },
    async instance(path, index, time) {
      const { pointInstance } = await import("../facts/point-instance.ts");
      const prim = scene().stage.primAt(path);
      return prim ? pointInstance(prim, index, scene().narration, time) : null;
    },
    webVtt: async (cues) =>
      (await import("../../narration/webvtt.ts")).toWebVtt(cues, (cue) => cue.speaker.text),

    async soundscape() {
      for (const prim of scene().stage.traverse())
        if (prim.typeName === "SpatialAudio") return (await loadMedia()).readSoundscape(scene().stage);
      return null;
    },
    soundFile: async (path) => (await loadMedia()).readSoundFile(scene().stage, path),
    soundLevels: async (paths, time) =>
      (await loadMedia()).soundLevelsAt(
        paths.flatMap((path) => scene().stage.primAt(path) ?? []),
        time,
      ),
  } satisfies Partial<SceneQueries>;
}
