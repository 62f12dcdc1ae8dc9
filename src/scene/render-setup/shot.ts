import type { Diagnostic, Path, Stage, TimeCode } from "../../usd/index.ts";
import { placementMightVary } from "../space/placement.ts";
import { worldTransformsAt } from "../space/xform-ops.ts";
import { cameraFault, readCamera, windowOf } from "./camera.ts";
import { typedPrim } from "./render-settings.ts";
import { readRenderVar } from "./render-var.ts";
import { withoutScale, withoutShear } from "./rigid.ts";
import type { RenderFraming, Shot, ShotRequest } from "./types.ts";
import { authorFraming, stageProducts, stageSettings } from "./views.ts";

type Outcome = Shot | { problem: Diagnostic };

const COLOR = { kind: "color", isInCameraSpace: false } as const;

function refusal(path: Path, message: string): Outcome {
  return { problem: { code: "view-invalid", severity: "warning", message, path } };
}

function cameraShot(stage: Stage, path: Path, time: TimeCode, framing?: RenderFraming): Outcome {
  const refuse = (fault: string) => refusal(path, `The camera ${path} can't be looked through: ${fault}.`);
  const prim = typedPrim(stage, path, "Camera");
  const camera = prim && readCamera(prim, time);
  if (!camera) return refuse("the scene has no such camera");
  const fault = cameraFault(camera);
  if (fault) return refuse(fault);
  const placed = withoutScale(withoutShear(worldTransformsAt(time)(prim)));
  if (!placed) return refuse("its transform gives it no direction");
  return {
    matrix: placed.matrix,
    isOrthographic: camera.projection === "orthographic",
    window: windowOf(camera, framing),
    clippingRange: camera.clippingRange,
    clippingPlanes: camera.clippingPlanes,
    mightVary:
      placementMightVary({ prim, via: undefined }) ||
      prim.animatedAttributes.some(({ mightVary }) => mightVary),
  };
}

function framingFault({ resolution, pixelAspectRatio, dataWindow }: RenderFraming): string | undefined {
  const [left, bottom, right, top] = dataWindow;
  if (!resolution.every((side) => Number.isInteger(side) && side > 0))
    return "its resolution is not above zero";
  if (!(pixelAspectRatio > 0 && pixelAspectRatio < Infinity))
    return "its pixel aspect ratio is not above zero";
  const isInImage = Math.max(left, 0) < Math.min(right, 1) && Math.max(bottom, 0) < Math.min(top, 1);
  return isInImage ? undefined : "its data window holds none of the image";
}

export function shotAt(stage: Stage, request: ShotRequest, time: TimeCode): Outcome {
  if (request.kind === "camera") return cameraShot(stage, request.path, time);
  const isProduct = request.kind === "product";
  const settings = stageSettings(stage);
  const framing = isProduct
    ? stageProducts(stage).find(({ prim }) => prim.path === request.path)
    : authorFraming(stage);
  const path = isProduct ? request.path : String(stage.metadata("renderSettingsPrimPath") ?? "/");
  const refuse = (fault: string) => refusal(path, `${path} can't be rendered: ${fault}.`);
  if (!settings || !framing?.camera) return refuse("the scene's render settings give it no camera");
  const fault = framingFault(framing);
  if (fault) return refuse(fault);

  const varPath = isProduct ? request.var : null;
  const varPrim = typedPrim(stage, varPath, "RenderVar");
  const content = varPath === null ? COLOR : varPrim && readRenderVar(varPrim);
  if (!content || content.kind === "unsupported")
    return refuse(`${varPath} is not a colour, depth, normal or id`);

  const shot = cameraShot(stage, framing.camera, time, framing);
  if ("problem" in shot) return shot;
  const purposes = { included: settings.includedPurposes, materialBinding: settings.materialBindingPurposes };
  return {
    ...shot,
    output: { resolution: framing.resolution, dataWindow: framing.dataWindow, purposes, content },
  };
}
