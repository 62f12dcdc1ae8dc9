import { scenePrim } from "../../narration/index.ts";
import { urlReader } from "../../readers/url-reader.ts";
import { type Diagnostic, limitsWith, openStage, UsdError, type VariantSelection } from "../../usd/index.ts";
import { failure } from "../protocol/failure.ts";
import type { OpenRequest, OpenResult, Overview, Progress, SceneQueries } from "../protocol/types.ts";
import { auditQueries } from "../queries/audit-queries.ts";
import { captionQueries } from "../queries/caption-queries.ts";
import { deferredQueries } from "../queries/deferred-queries.ts";
import { type ChangeScene, editQueries } from "../queries/edit-queries.ts";
import { identityQueries } from "../queries/identity-queries.ts";
import { languageQueries } from "../queries/language-queries.ts";
import { primDetails } from "../queries/prim-details.ts";
import { saveQueries } from "../queries/save-queries.ts";
import { type OpenScene, openScene, type SceneSettings } from "../scene/narrated-scene.ts";
import { choicesInEffect, latestChoices, selectAll } from "../scene/variant-choices.ts";
import { buildTree } from "../tree/tree.ts";
import { findRow } from "../tree/type-ahead.ts";

/** Holds one scene and answers the page's questions about it. `origin` is the page's. */
export function createSceneHost(origin: string) {
  let current: OpenScene | undefined;
  let chosen: readonly VariantSelection[] = [];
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
    const { reader, roots } =
      "url" in source
        ? { reader: web, roots: [source.url] }
        : await (await import("../sources/picked-source.ts")).openPicked(source, limits, web);
    const [root] = roots;
    if (root === undefined) {
      const message = "There is no USD file here. Choose a .usd, .usda, .usdc or .usdz file, or its folder.";
      throw new UsdError({ code: "no-layer", message });
    }
    if (roots.length > 1) return { status: "ambiguous", roots };
    const stage = await openStage(root, { reader, onProgress, limits });
    const refused = await selectAll(stage, variants);
    chosen = variants;
    const draft = { prims: [] };
    return {
      status: "ready",
      root,
      overview: narrateAfresh({ stage, reader, lang, units: "metric", refused, draft }),
    };
  }

  const queries: SceneQueries = {
    ...deferredQueries(scene),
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
    diagnostics: async () => diagnostics(),
    setLanguage: async (lang) => narrateAfresh({ ...scene().settings, lang }),
    async setUnits(units) {
      const { settings, narration } = scene();
      if (units !== settings.units) current = openScene({ ...settings, units }, narration);
    },
    selectVariant: (selection) =>
      changeScene(async () => {
        await scene().stage.selectVariant(selection);
        chosen = latestChoices([...chosen, selection]);
        return undefined;
      }).then(
        (overview) => ({ status: "ready", overview, variants: choicesInEffect(scene().stage, chosen) }),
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
