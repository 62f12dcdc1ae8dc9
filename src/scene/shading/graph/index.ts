export { readIcon } from "./icon.ts";
export { networkRootOf, readNetwork } from "./read-network.ts";
export type * from "./types.ts";
