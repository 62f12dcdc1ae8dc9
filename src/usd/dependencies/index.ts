export { writeUsda } from "../formats/usda/write/write-usda.ts";
export { replaceAssetPaths, replaceValues } from "./asset-uses.ts";
export { MisplacedTextures } from "./misplaced-textures.ts";
export { type AssetLink, asProblem, isComposed, walkLayers } from "./walk-layers.ts";
