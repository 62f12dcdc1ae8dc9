import {
  asAssetPath,
  asNumber,
  asNumbers,
  asString,
  asStrings,
  type Path,
  type Prim,
  type Stage,
} from "../../usd/index.ts";
import { forwardedTargets } from "../shading/forwarded-targets.ts";
import { lineage } from "../traversal/inherited.ts";
import type { RenderFraming, RenderPass, RenderProduct, RenderSettings } from "./types.ts";

function targetsOf(prim: Prim | undefined, name: string): Path[] {
  const relationship = prim?.relationship(name);
  return relationship ? forwardedTargets(relationship) : [];
}

/** The active prim at the path, if it has that type. */
export function typedPrim(stage: Stage, path: Path | null | undefined, type: string): Prim | undefined {
  const prim = path?.startsWith("/") ? stage.primAt(path) : undefined;
  return prim?.isActive && prim.isA(type) ? prim : undefined;
}

export function stageRenderSettings(stage: Stage): Prim | undefined {
  return typedPrim(stage, asString(stage.metadata("renderSettingsPrimPath")), "RenderSettings");
}

/** Only what a product authors overrides its settings. */
function readFraming(prim: Prim, settings?: Prim): RenderFraming {
  const get = (name: string) =>
    (prim.attribute(name)?.hasAuthoredValue ? prim : (settings ?? prim)).get(name);
  const [width = 2048, height = 1080] = asNumbers(get("resolution")) ?? [];
  const [left = 0, bottom = 0, right = 1, top = 1] = asNumbers(get("dataWindowNDC")) ?? [];
  return {
    camera: targetsOf(prim, "camera")[0] ?? targetsOf(settings, "camera")[0] ?? null,
    resolution: [width, height],
    pixelAspectRatio: asNumber(get("pixelAspectRatio")) ?? 1,
    conformPolicy: asString(get("aspectRatioConformPolicy")) ?? "expandAperture",
    dataWindow: [left, bottom, right, top],
  };
}

export function readRenderSettings(prim: Prim): RenderSettings | undefined {
  if (!prim.isA("RenderSettings")) return undefined;
  return {
    ...readFraming(prim),
    includedPurposes: asStrings(prim.get("includedPurposes")) ?? ["default", "render"],
    materialBindingPurposes: asStrings(prim.get("materialBindingPurposes")) ?? ["full", ""],
    products: targetsOf(prim, "products"),
  };
}

/** The settings that ask for a product: the stage's own if they do, else the first that stands near it. */
function settingsOf(product: Prim): Prim | undefined {
  const near = lineage(product, product.stage.pseudoRoot)
    .slice(1, 3)
    .flatMap(({ children }) => children);
  return [stageRenderSettings(product.stage), ...near].find(
    (prim) => prim?.isA("RenderSettings") && targetsOf(prim, "products").includes(product.path),
  );
}

export function readRenderProduct(prim: Prim): RenderProduct | undefined {
  if (!prim.isA("RenderProduct")) return undefined;
  return {
    ...readFraming(prim, settingsOf(prim)),
    // Houdini samples the name at each frame.
    productName: asString(prim.get("productName", prim.stage.startTimeCode ?? 0)) ?? "",
    productType: asString(prim.get("productType")) ?? "raster",
    vars: targetsOf(prim, "orderedVars"),
  };
}

export function readRenderPass(prim: Prim): RenderPass | undefined {
  if (!prim.isA("RenderPass")) return undefined;
  return {
    passType: asString(prim.get("passType")) ?? "",
    command: asStrings(prim.get("command")) ?? [],
    fileName: asAssetPath(prim.get("fileName"))?.authored ?? "",
    renderSource: targetsOf(prim, "renderSource")[0] ?? null,
    inputPasses: targetsOf(prim, "inputPasses"),
  };
}
