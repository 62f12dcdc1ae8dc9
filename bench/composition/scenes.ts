import { nativeInstances } from "../scenes.ts";

/** An asset as studios make them: variants over a payload, with a class and a base. */
const ASSET = `(defaultPrim = "Asset")
class "_asset" (inherits = </_prop>) {}
class "_prop" {}
class "Base" { double weight = 1; }
def Xform "Asset" (
  inherits = </_asset>
  specializes = </Base>
  payload = @payload.usda@
  variantSets = ["look", "detail"]
  variants = { string look = "oak"; string detail = "full" }
) {
  variantSet "look" = { "oak" (references = @look.usda@) {} "pine" {} }
  variantSet "detail" = { "full" { double lod = 0; } "rough" {} }
}`;

const layer = (body: string) => `#usda 1.0\n${body}\n`;

/** By file name. `instances.usda` has instances of the asset, each of which has many arcs. */
export const assetInstances = (count: number) => ({
  "instances.usda": nativeInstances(count)
    .replaceAll("</Crate>", "@asset.usda@")
    .replace(/^class.*/ms, ""),
  "asset.usda": layer(ASSET),
  "payload.usda": layer('(defaultPrim = "Asset")\ndef "Asset" (references = @shape.usda@) {}'),
  "shape.usda": layer('(defaultPrim = "Asset")\ndef "Asset" { def Cube "Box" {}\n}'),
  "look.usda": layer(
    '(defaultPrim = "Asset")\ndef "Asset" { over "Box" { color3f[] primvars:displayColor = [(1, 0, 0)]; }\n}',
  ),
});
