import { fileNameOf } from "../asset-path.ts";
import type { Diagnostic, UsdError } from "../diagnostic.ts";
import type { Layer } from "../sdf/layer.ts";
import { type Path, ROOT_PATH } from "../sdf/path.ts";
import type { PrimSpec } from "../sdf/spec.ts";

export type ProblemCode =
  | "arc-cycle"
  | "arc-path-invalid"
  | "arc-to-relocated-prim"
  | "clips-invalid"
  | "clips-on-instance"
  | "expression-invalid"
  | "layer-missing"
  | "layer-unreadable"
  | "offset-invalid"
  | "opinion-at-relocation-source"
  | "prim-missing"
  | "property-kind-conflict"
  | "relocate-conflict"
  | "relocate-invalid"
  | "relocate-target-shared"
  | "sublayer-cycle"
  | "target-out-of-scope";

/** Where an opinion is written. */
export interface Location {
  readonly layer: Layer;
  readonly spec: PrimSpec;
}

export function topOf(layer: Layer): Location {
  return { layer, spec: layer.pseudoRoot };
}

/** Every composition error is a warning, because the rest of the stage still opens. */
export function problem(code: ProblemCode, { layer, spec }: Location, message: string): Diagnostic {
  return {
    code,
    severity: "warning",
    message,
    layer: layer.identifier,
    ...(spec.line !== undefined && { line: spec.line }),
    ...(spec.path !== ROOT_PATH && { path: spec.path }),
  };
}

/** `use` says who wanted the layer, such as "/Kitchen/Stove references props/stove.usd". */
export function layerProblem(at: Location, use: string, asset: string, { diagnostic }: UsdError): Diagnostic {
  if (diagnostic.code === "file-missing") {
    const advice = "Open the whole folder, or a .usdz that includes it.";
    return { ...problem("layer-missing", at, `${use}, which was not found. ${advice}`), asset };
  }
  const { message, limit, origin } = diagnostic;
  return {
    ...problem("layer-unreadable", at, `${use}, which could not be read. ${message}`),
    asset,
    ...(limit && { limit }),
    ...(origin !== undefined && { origin }),
  };
}

export function describeSite(layer: Layer, path: Path): string {
  return `${path} in ${fileNameOf(layer.identifier)}`;
}
