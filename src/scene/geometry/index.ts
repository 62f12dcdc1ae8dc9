export { readGprim } from "./gprim.ts";
export type * from "./types.ts";
