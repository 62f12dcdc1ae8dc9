export { readGprim } from "./gprim.ts";
export type * from "./mesh-data/types.ts";
