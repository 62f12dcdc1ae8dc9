// What deferred-embedding.ts downloads, as one chunk.

export { provideDeferredParts } from "../app/deferred.tsx";
export { createEmbedding } from "./embedding.ts";
export { shadowHost } from "./shadow-host.tsx";
