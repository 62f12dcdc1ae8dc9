import { asString, type Prim } from "../../usd/index.ts";
import type { RenderVar, RenderVarKind } from "./types.ts";

/** UsdRender standardises no names, so these are Hydra's and those of the common renderers. */
const NAMES: readonly [RenderVarKind, RegExp][] = [
  ["color", /^(colou?r|rgba?|ci|beauty|combined|[lh]drcolor|(lpe:)?c\.\*(\[lo\])?)$/i],
  ["depth", /^(z|depth|cameradepth|(ray:)?hitpz|pz|distancetoimageplane(sd)?)$/i],
  ["normal", /^(n|nn|normals?|nworld|neye|(ray:)?hitn)$/i],
  ["id", /^(id|(prim|instance|object)_?id)$/i],
];

export function readRenderVar(prim: Prim): RenderVar | undefined {
  if (!prim.isA("RenderVar")) return undefined;
  const text = (name: string) => asString(prim.get(name)) ?? "";
  const name = text("sourceName") || prim.name;
  return {
    kind: NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? "unsupported",
    isInCameraSpace: name.toLowerCase() === "neye",
    sourceName: text("sourceName"),
    sourceType: text("sourceType"),
    dataType: text("dataType"),
  };
}
