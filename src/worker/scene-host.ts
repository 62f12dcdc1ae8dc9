import { scenePrim, toWebVtt } from "../narration/index.ts";
import { urlReader } from "../readers/url-reader.ts";
import { readSoundFile, readSoundscape, soundLevelsAt } from "../scene/index.ts";
import {
  type Diagnostic,
  limitsWith,
  openStage,
  type Stage,
  UsdError,
  type VariantSelection,
} from "../usd/index.ts";
import { auditQueries } from "./audit-queries.ts";
import { captionQueries } from "./caption-queries.ts";
import { type ChangeScene, editQueries } from "./edit-queries.ts";
import { exploreQueries } from "./explore-queries.ts";
import { pointInstance } from "./facts/point-instance.ts";
import { primFacts } from "./facts/prim-facts.ts";
import { failure } from "./failure.ts";
import { generatedQueries } from "./generated-queries.ts";
import { graphQueries } from "./graph-queries.ts";
import { identityQueries } from "./identity-queries.ts";
import { languageQueries } from "./language-queries.ts";
import { type OpenScene, openScene, type SceneSettings } from "./open-scene.ts";
import { pickedReader } from "./picked-reader.ts";
import { primDetails } from "./prim-details.ts";
import { findRootLayers } from "./root-layers.ts";
import { saveQueries } from "./save-queries.ts";
import { searchQueries } from "./search-queries.ts";
import { buildTree } from "./tree.ts";
import { findRow } from "./type-ahead.ts";
import type { OpenRequest, OpenResult, Overview, Progress, SceneQueries } from "./types.ts";
import { viewChoices } from "./view-choices.ts";

/** A stale link should still open its scene, so a wrong variant is only a warning. */
async function selectAll(stage: Stage, variants: readonly VariantSelection[]): Promise<Diagnostic[]> {
  const refused: Diagnostic[] = [];
  for (const selection of variants) {
    await stage.selectVariant(selection).catch((error) => {
      refused.push({ ...failure(error).problem, severity: "warning" });
    });
  }
  return refused;
}

/** Holds one scene and answers the page's questions about it. `origin` is the page's. */
export function createSceneHost(origin: string) {
  let current: OpenScene | undefined;
  let lastChange: Promise<unknown> = Promise.resolve();

  function scene(): OpenScene {
    if (!current) throw new Error("No scene is open.");
    return current;
  }

  function diagnostics(): Diagnostic[] {
    const { stage, narration, settings } = scene();
    return [
      ...settings.refused,
      ...(settings.stranded?.() ?? []),
      ...stage.diagnostics,
      ...narration.diagnostics,
    ];
  }

  function narrateAfresh(settings: SceneSettings): Overview {
    current = openScene(settings);
    const { scene: words, timeline, cues } = current.narration;
    const primCount = [...settings.stage.traverse()].length;
    const main = scenePrim(settings.stage) ?? settings.stage.pseudoRoot.children[0];
    const mainPrim = main ? { path: main.path, label: current.narration.label(main) } : null;
    return { words, timeline, cues, diagnostics: diagnostics(), primCount, mainPrim };
  }

  // One at a time, because an edit is worked out from the stage that the one before it leaves.
  const changeScene: ChangeScene = (change) => {
    const done = lastChange
      .then(change)
      .then((changed) => narrateAfresh({ ...scene().settings, ...changed }));
    lastChange = done.catch(() => {});
    return done;
  };

  async function open(request: OpenRequest, onProgress: (progress: Progress) => void): Promise<OpenResult> {
    const { source, lang, variants, allowedOrigins } = request;
    const limits = limitsWith(request.limits);
    const web = urlReader(origin, undefined, {
      limits,
      allowedOrigins,
      root: "url" in source ? source.url : "",
    });
    const reader = "url" in source ? web : pickedReader(source.files, limits, web);
    const roots =
      "url" in source
        ? [source.url]
        : await findRootLayers(source.root ? [source.root] : [...source.files.keys()], reader, limits);
    const [root] = roots;
    if (root === undefined) {
      const message = "There is no USD file here. Choose a .usd, .usda, .usdc or .usdz file, or its folder.";
      throw new UsdError({ code: "no-layer", message });
    }
    if (roots.length > 1) return { status: "ambiguous", roots };
    const stage = await openStage(root, { reader, onProgress, limits });
    const refused = await selectAll(stage, variants);
    const draft = { prims: [] };
    return {
      status: "ready",
      root,
      overview: narrateAfresh({ stage, reader, lang, units: "metric", refused, draft }),
    };
  }

  const queries: SceneQueries = {
    ...generatedQueries(scene),
    ...exploreQueries(scene),
    ...graphQueries(scene),
    ...searchQueries(scene),
    ...editQueries(scene, changeScene),
    ...captionQueries(() => scene().stage.limits),
    ...saveQueries(scene),
    ...auditQueries(scene),
    ...languageQueries(scene),
    ...identityQueries(scene),
    tree: async (request) => buildTree(scene(), request),
    findRow: async (query) => findRow(scene(), query),
    async details(path, time) {
      const prim = scene().stage.primAt(path);
      return prim ? primDetails(prim, scene().narration, time) : null;
    },
    async facts(path, time) {
      const prim = scene().stage.primAt(path);
      return prim ? primFacts(prim, scene().narration, time) : null;
    },
    async instance(path, index, time) {
      const prim = scene().stage.primAt(path);
      return prim ? pointInstance(prim, index, scene().narration, time) : null;
    },
    webVtt: async (cues) => toWebVtt(cues, (cue) => cue.speaker.text),
    views: async () => viewChoices(scene().stage, scene().narration),
    soundscape: async () => readSoundscape(scene().stage),
    soundFile: async (path) => readSoundFile(scene().stage, path),
    soundLevels: async (paths, time) =>
      soundLevelsAt(
        paths.flatMap((path) => scene().stage.primAt(path) ?? []),
        time,
      ),
    diagnostics: async () => diagnostics(),
    setLanguage: async (lang) => narrateAfresh({ ...scene().settings, lang }),
    async setUnits(units) {
      const { settings, narration } = scene();
      if (units !== settings.units) current = openScene({ ...settings, units }, narration);
    },
    selectVariant: (selection) =>
      changeScene(async () => void (await scene().stage.selectVariant(selection))).then(
        (overview) => ({ status: "ready", overview }),
        failure,
      ),
  };

  return {
    open: (request: OpenRequest, onProgress: (progress: Progress) => void): Promise<OpenResult> =>
      open(request, onProgress).catch(failure),
    queries,
    stage: () => scene().stage,
  };
}
