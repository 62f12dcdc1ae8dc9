import { animationsOf } from "../../narration/animations.ts";
import { creditsOf } from "../../narration/credits.ts";
import { scenePrim } from "../../narration/index.ts";
import { rootLanguage } from "../../narration/language.ts";
import { urlReader } from "../../readers/url-reader.ts";
import { type Diagnostic, limitsWith, openStage, UsdError } from "../../usd/index.ts";
import { failure } from "../protocol/failure.ts";
import type {
  ChangedScene,
  Failure,
  OpenRequest,
  OpenResult,
  Overview,
  Progress,
  SceneChange,
  ShownState,
} from "../protocol/types.ts";
import { auditQueries } from "../queries/audit-queries.ts";
import { captionQueries } from "../queries/caption-queries.ts";
import { deferredQueries } from "../queries/deferred-queries.ts";
import { editQueries } from "../queries/edit-queries.ts";
import { identityQueries } from "../queries/identity-queries.ts";
import { primDetails } from "../queries/prim-details.ts";
import { saveQueries } from "../queries/save-queries.ts";
import type { SceneQueries } from "../queries/scene-queries.ts";
import { viewChoices } from "../queries/view-choices.ts";
import { type NarratedScene, narrateScene, type SceneSettings } from "../scene/narrated-scene.ts";
import { choicesInEffect, selectAll } from "../scene/variant-choices.ts";
import { buildTree } from "../tree/tree.ts";
import { findRow } from "../tree/type-ahead.ts";
import { applyChange } from "./apply-change.ts";

/** Holds one scene and answers the page's questions about it. `origin` is the page's. */
export function createSceneHost(origin: string) {
  let current: NarratedScene | undefined;

  let lastChange: Promise<unknown> = Promise.resolve();

  function scene(): NarratedScene {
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
    current = narrateScene(settings);
    const { scene: words, timeline, cues } = current.narration;
    const prims = [...settings.stage.traverse()];
    const primCount = prims.length;
    const drawsNothing = !prims.some((prim) =>
      prim.isA("PointBased") ? prim.attribute("points")?.hasAuthoredValue : prim.isA("Gprim"),
    );
    const main = scenePrim(settings.stage) ?? settings.stage.pseudoRoot.children[0];
    const mainPrim = main ? { path: main.path, label: current.narration.label(main) } : null;
    // The narration has already reported a malformed language.
    const sourceLang = rootLanguage(settings.stage, () => {});
    return {
      words,
      timeline,
      cues,
      diagnostics: diagnostics(),
      primCount,
      drawsNothing,
      credits: creditsOf(settings.stage),
      animations: animationsOf(settings.stage),
      sourceLang,
      mainPrim,
    };
  }

  async function change(wanted: SceneChange, shown: ShownState): Promise<ChangedScene | Failure> {
    let changed: Partial<SceneSettings>;
    try {
      changed = await applyChange(scene().settings, wanted);
    } catch (error) {
      // Taking edits back recomposes the stage too.
      narrateAfresh(scene().settings);
      return failure(error);
    }
    const overview = narrateAfresh({ ...scene().settings, ...changed });
    const { stage, draft, variants } = scene().settings;
    const tree = await queries.tree(shown.tree);
    const { detailsAt } = shown;
    return {
      status: "ready",
      overview,
      draft,
      variants: choicesInEffect(stage, variants),
      tree,
      details:
        tree.revealed && detailsAt !== undefined ? await queries.details(tree.revealed, detailsAt) : null,
      views: await queries.views(),
    };
  }

  async function open(request: OpenRequest, onProgress: (progress: Progress) => void): Promise<OpenResult> {
    const { source, lang, variants, allowedOrigins } = request;
    const limits = limitsWith(request.limits);
    const web = urlReader(origin, undefined, {
      limits,
      allowedOrigins,
      root: "url" in source ? source.url : "",
    });
    const { reader, roots } =
      "url" in source
        ? { reader: web, roots: [source.url] }
        : await (await import("../sources/picked-source.ts")).openPicked(source, limits, web);
    const [root] = roots;
    if (root === undefined) {
      const message = "There is no 3D file here. Choose a USD, glTF, OBJ, STL or PLY file, or its folder.";
      throw new UsdError({ code: "no-layer", message });
    }
    if (roots.length > 1) return { status: "ambiguous", roots };
    const stage = await openStage(root, { reader, onProgress, limits });
    const refused = await selectAll(stage, variants);

    const draft = { prims: [] };
    return {
      status: "ready",
      root,
      overview: narrateAfresh({ stage, reader, lang, units: "metric", variants, refused, draft }),
    };
  }

  const queries: SceneQueries = {
    ...deferredQueries(scene),
    ...editQueries(scene),
    ...captionQueries(() => scene().stage.limits),
    ...saveQueries(scene),
    ...auditQueries(scene),

    ...identityQueries(scene),
    tree: async (request) => buildTree(scene(), request),
    findRow: async (query) => findRow(scene(), query),
    async details(path, time) {
      const prim = scene().stage.primAt(path);
      return prim ? primDetails(prim, scene().narration, time) : null;
    },
    // Not deferred, because every change returns them, and must not fail for want of a download.
    views: async () => viewChoices(scene().stage, scene().narration),
    diagnostics: async () => diagnostics(),

    async setUnits(units) {
      const { settings, narration } = scene();
      if (units !== settings.units) current = narrateScene({ ...settings, units }, narration);
    },
    // One at a time, because each starts from the stage that the one before it leaves.
    change(wanted, shown) {
      const done = lastChange.then(() => change(wanted, shown));
      lastChange = done.catch(() => {});
      return done;
    },
  };

  return {
    open: (request: OpenRequest, onProgress: (progress: Progress) => void): Promise<OpenResult> =>
      open(request, onProgress).catch(failure),
    queries,
    stage: () => scene().stage,
  };
}
