export { readGprim } from "./gprim.ts";
export type * from "./mesh-data/types.ts";
export { isFacelessMesh } from "./points.ts";
