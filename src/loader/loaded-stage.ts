import { Group, type Intersection } from "three";
import { timelineOf } from "../narration/timeline.ts";
import { Lights } from "../render/lights/lights.ts";
import { loadRenderScene } from "../render/objects/render-scene.ts";
import { createRenderSceneSource, isLight, type RenderSceneSource } from "../scene/index.ts";
import type { Diagnostic, Stage } from "../usd/index.ts";

export interface LoadedStage {
  /** With Y up, in the stage's own units. Its transform is yours to set. */
  readonly scene: Group;
  /** Shows the stage at a time code. All but the lights have changed by the time it returns. */
  setTime(timeCode: number): void;
  /** In time codes. The scene opens at `start`. */
  readonly timeline: { readonly start: number; readonly end: number; readonly timeCodesPerSecond: number };
  /** The problems found so far. */
  readonly diagnostics: readonly Diagnostic[];
  readonly stage: Stage;
  /** The gprim that a ray hit; or the point instancer, with the index of the instance. Null if it is not ours. */
  identify(
    hit: Pick<Intersection, "object" | "instanceId">,
  ): { readonly path: string; readonly instance?: number } | null;
  /** Takes `scene` from its parent, and frees its geometry, materials, textures and lights. */
  dispose(): void;
}

/** For Node, where a sound image would otherwise be reported as damaged. */
function withoutImages(source: RenderSceneSource): RenderSceneSource {
  return {
    ...source,
    async readTexture(identifier) {
      const file = await source.readTexture(identifier);
      const message = `The texture ${identifier} is left out, because only a browser can decode images.`;
      return "problem" in file ? file : { problem: { code: "texture-skipped", severity: "info", message } };
    },
  };
}

/** Metering the meshes is wasted on the many stages that have no lights. A prototype may hide one. */
function mayBeLit(stage: Stage): boolean {
  for (const prim of stage.traverse()) if (isLight(prim) || prim.typeName === "PointInstancer") return true;
  return false;
}

/** Resolves when the textures and lights are ready too. */
export async function loadStage(stage: Stage, signal: AbortSignal): Promise<LoadedStage> {
  const found: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void found.push(diagnostic);
  const timeline = timelineOf(stage, report);
  const source = createRenderSceneSource(stage);
  const drawn = "createImageBitmap" in globalThis ? source : withoutImages(source);
  const renderScene = await loadRenderScene(drawn, { time: timeline.start, report, signal });
  if (!renderScene) throw signal.reason;

  const lights = mayBeLit(stage) ? new Lights(source, renderScene.textures, report) : undefined;
  if (lights) renderScene.root.add(lights.root);
  const scene = new Group().add(renderScene.root);
  let shownTime: number | undefined = timeline.start;
  const dispose = () => {
    shownTime = undefined;
    for (const part of [lights, renderScene]) part?.dispose();
    scene.removeFromParent();
  };
  try {
    await Promise.all([renderScene.texturesLoaded(), lights?.setTime(timeline.start)]);
    signal.throwIfAborted();
  } catch (error) {
    dispose();
    throw error;
  }

  return {
    scene,
    setTime(timeCode) {
      if (!Number.isFinite(timeCode)) throw new RangeError(`setTime needs a time code, not ${timeCode}.`);
      if (shownTime === undefined || shownTime === timeCode) return;
      shownTime = timeCode;
      if (renderScene.isAnimated) renderScene.setPose(source.poseNow(timeCode));
      if (lights?.isAnimated) void lights.setTime(timeCode);
    },
    timeline,
    get diagnostics() {
      return [...stage.diagnostics, ...found];
    },
    stage,
    identify: ({ object, instanceId }) => renderScene.pickedAt(object, instanceId),
    dispose,
  };
}
