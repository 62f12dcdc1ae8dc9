// What deferred-embedding.ts downloads, as one chunk.
export { createEmbedding } from "./embedding.ts";
export { shadowSite } from "./shadow-host.tsx";
