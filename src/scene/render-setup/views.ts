import type { Path, Stage } from "../../usd/index.ts";
import { readRenderProduct, readRenderSettings, stageRenderSettings, typedPrim } from "./render-settings.ts";
import { readRenderVar } from "./render-var.ts";
import type { RenderFraming, Views } from "./types.ts";

export function stageSettings(stage: Stage) {
  const prim = stageRenderSettings(stage);
  return prim && readRenderSettings(prim);
}

/** Like UsdRenderComputeSpec, leaves out the products that have no camera. */
export function stageProducts(stage: Stage) {
  return (stageSettings(stage)?.products ?? []).flatMap((path) => {
    const prim = typedPrim(stage, path, "RenderProduct");
    const product = prim && readRenderProduct(prim);
    return product && typedPrim(stage, product.camera, "Camera") ? [{ prim, ...product }] : [];
  });
}

/** That of the settings, or of their first product where only products name a camera. */
export function authorFraming(stage: Stage): RenderFraming | undefined {
  const settings = stageSettings(stage);
  return typedPrim(stage, settings?.camera, "Camera") ? settings : stageProducts(stage)[0];
}

function varsAt(stage: Stage, paths: readonly Path[]) {
  return paths.flatMap((path) => {
    const prim = typedPrim(stage, path, "RenderVar");
    const kind = prim && readRenderVar(prim)?.kind;
    return kind ? [{ path, name: prim.name, kind }] : [];
  });
}

export function viewsOf(stage: Stage): Views {
  const cameras: Path[] = [];
  for (const prim of stage.traverse()) if (prim.typeName === "Camera") cameras.push(prim.path);
  return {
    cameras,
    authorView: (authorFraming(stage) && stageRenderSettings(stage)?.path) ?? null,
    products: stageProducts(stage).map(({ prim, productName, resolution, vars }) => ({
      path: prim.path,
      name: productName || prim.name,
      resolution,
      vars: varsAt(stage, vars),
    })),
  };
}
