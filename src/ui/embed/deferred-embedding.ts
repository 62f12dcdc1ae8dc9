// The element and the component import only this up front, so that a browser which can't parse the viewer can
// still say so.
import { missingFeatures } from "../../compat/missing-features.ts";
import { showStartNotice, startFailure } from "../../compat/start-notice.ts";
import type { Commands } from "./commands.ts";
import type { Emit, StageViewerHandle, StageViewerOptions } from "./public-types.ts";

type Core = typeof import("./core.ts");

let core: Core | undefined;
/** The page's viewers share one download, and so hear of its outcome in the order in which they came. */
let download: Promise<Core | undefined> | undefined;
/** A page of many viewers says it once. */
let hasAnnounced = false;

async function loadCore(): Promise<Core | undefined> {
  if (missingFeatures().length > 0) return undefined;
  try {
    // The drawer moves the focus into a panel as it opens, so none may be still on its way.
    const [loaded, parts] = await Promise.all([import("./core.ts"), import("../app/deferred-parts.tsx")]);
    loaded.provideDeferredParts(parts);
    core = loaded;
  } catch (error) {
    console.error(error);
  }
  return core;
}

function showNotice(host: HTMLElement, asked: string | undefined): void {
  const shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  shadow.textContent = "";
  const paragraph = shadow.appendChild(host.ownerDocument.createElement("p"));
  const pageLanguage =
    host.closest("[lang]")?.getAttribute("lang") ?? host.ownerDocument.documentElement.lang;
  showStartNotice(paragraph, { asked, pageLanguage, isAnnounced: !hasAnnounced });
  hasAnnounced = true;
}

function createHandle(command: (commands: Commands) => void): StageViewerHandle {
  return {
    play: () => command({ playing: true }),
    pause: () => command({ playing: false }),
    seek(time) {
      if (typeof time !== "number" || Number.isNaN(time))
        throw new TypeError(`seek() takes a time code, which is a number, not ${String(time)}.`);
      command({ time });
    },
    select(prim) {
      if (prim !== null && typeof prim !== "string")
        throw new TypeError(`select() takes a prim's path or null, not ${String(prim)}.`);
      command({ prims: [prim] });
    },
  };
}

/** Downloads the viewer when it is first put in a page, and keeps its options and commands until then. */
export function createDeferredEmbedding(notify: Emit) {
  let embedding: ReturnType<Core["createEmbedding"]> | undefined;
  let options: StageViewerOptions = {};
  const waiting: Commands[] = [];
  let connectedHost: HTMLElement | undefined;
  let isLoading = false;

  function start({ createEmbedding, shadowHost }: Core, host: HTMLElement): void {
    if (!embedding) {
      embedding = createEmbedding(notify);
      embedding.setOptions(options);
      for (const commands of waiting.splice(0)) embedding.command(commands);
    }
    embedding.connect(shadowHost(host));
  }

  async function loadAndStart(): Promise<void> {
    isLoading = true;
    download ??= loadCore();
    const loaded = await download;
    download = undefined;
    isLoading = false;
    if (!connectedHost) return;
    if (loaded) return start(loaded, connectedHost);
    showNotice(connectedHost, options.lang);
    notify("error", { severity: "error", ...startFailure() });
  }

  return {
    handle: createHandle((commands) => {
      if (embedding) embedding.command(commands);
      else waiting.push(commands);
    }),

    setOptions(given: StageViewerOptions): void {
      // Waiting commands run after the options, and must not undo an option that was set later.
      if (waiting.length > 0) {
        const { time = Number.NaN, prim } = given;
        if (Number.isFinite(time) && time !== options.time) waiting.push({ time });
        if (prim !== options.prim) waiting.push({ prims: [prim?.trim() || null] });
      }
      options = given;
      embedding?.setOptions(given);
    },

    connect(host: HTMLElement): void {
      connectedHost = host;
      if (core) start(core, host);
      else if (!isLoading) loadAndStart();
    },

    disconnect(): void {
      connectedHost = undefined;
      embedding?.disconnect();
    },
  };
}
