// What deferred-embedding.ts downloads, as one chunk.
export { createEmbedding } from "./embedding.ts";
export { shadowHost } from "./shadow-host.tsx";
