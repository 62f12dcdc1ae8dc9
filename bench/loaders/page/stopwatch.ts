// The page's script. three.js is running before any clock starts, as it would be in an application.
import { WebGLRenderer } from "three";
import { type Census, censusOf, decodeImages } from "./census.ts";
import type { Contestant } from "./contestant.ts";

const CONTESTANTS = {
  objects: () => import("./objects.ts"),
  tree: () => import("./tree.ts"),
  USDLoader: () => import("./usd-loader.ts"),
  tinyusdz: () => import("./tiny-usdz.ts"),
} satisfies Record<string, () => Promise<Contestant>>;

export type Name = keyof typeof CONTESTANTS;

export interface Lap {
  /** Milliseconds to fetch, compile and start the script and any WebAssembly. 0 after the first load. */
  readonly startUp: number;
  /** Milliseconds from the bytes to the result. */
  readonly load: number;
  readonly census: Census;
}

const started = new Map<Name, Awaited<ReturnType<Contestant["start"]>>>();
const files = new Map<string, ArrayBuffer>();

async function lap(name: Name, url: string): Promise<Lap> {
  const file = files.get(url) ?? (await (await fetch(url)).arrayBuffer());
  files.set(url, file);
  const bytes = file.slice(0);
  const before = performance.now();
  const load = started.get(name) ?? (await (await CONTESTANTS[name]()).start());
  started.set(name, load);
  const ready = performance.now();
  const loaded = await load(bytes, url.slice(url.lastIndexOf("/") + 1));
  if (loaded.scene && url.endsWith(".usdz")) await decodeImages(loaded.scene);
  const done = performance.now();
  const census = censusOf(loaded);
  loaded.dispose?.();
  return { startUp: ready - before, load: done - ready, census };
}

declare global {
  var stopwatch: typeof lap;
}
// Naming the renderer keeps all of three.js out of the loaders' own scripts.
Object.assign(globalThis, { stopwatch: lap, WebGLRenderer });

// The peers log as they go, and sending that to the benchmark would count against them.
for (const level of ["log", "warn", "error"] as const) console[level] = () => {};
