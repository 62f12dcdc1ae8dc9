// The package ships this file apart and unminified, and it imports nothing: an application's bundler finds
// the worker only by the exact words `new Worker(new URL(…))`.

/** Where the bundler put the worker. It would tell only a constructor of this name. */
function workerUrl(): string {
  class Worker {
    readonly href: string;
    constructor(url: URL, _options: WorkerOptions) {
      this.href = url.href;
    }
  }
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).href;
}

/** Before version 8, Vite's dev server moves a package's modules here, and leaves its worker behind. */
const MOVED_BY_VITE = /\/\.vite\/deps\/worker\.js.*/;

let relay: string | undefined;

export function spawnWorker(): Worker {
  const given = workerUrl();
  const url = given.replace(MOVED_BY_VITE, "/stagevoice/dist/element/worker.js");
  if (new URL(url).origin !== location.origin) {
    // A worker must start from the page's origin, but may then import from one that sends CORS headers.
    relay ??= URL.createObjectURL(new Blob([`import ${JSON.stringify(url)};`], { type: "text/javascript" }));
    return new Worker(relay, { type: "module" });
  }
  if (url !== given) return new Worker(url, { type: "module" });
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}
