export { writeUsda } from "../formats/usda/write/write-usda.ts";
export { replaceAssetPaths, replaceValues } from "./asset-uses.ts";
export { asProblem, isComposed, type Link, walkLayers } from "./walk-layers.ts";
