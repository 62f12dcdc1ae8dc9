export { type Gprim, readGprim } from "./gprim.ts";
export type * from "./types.ts";
