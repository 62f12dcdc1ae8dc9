import type { Viewer } from "../state/viewer.ts";
import { watch } from "../state/viewer-store.ts";
import { type Commands, createCommandRunner } from "./commands.ts";
import { reportCues, reportLoads, reportSelection } from "./reports.ts";
import type { Emit, StageViewerOptions } from "./surface.ts";

/** The place in someone else's page where a viewer runs. */
export interface Site {
  start(settings: { lang: string | undefined; canEdit: boolean }): Running;
  resolve(src: string): string;
}

interface Running {
  readonly viewer: Viewer;
  /** Call it again whenever the options change or the host moves. */
  show(settings: { lang: string | undefined; layout: "compact" | "full" }): void;
  stop(): void;
}

interface Session extends Running {
  readonly site: Site;
  readonly run: (commands: Commands) => void;
  readonly reportedPrim: () => string | null;
}

/** Blank text and numbers that are no time count as absent. */
function tidy({ src, lang, time, prim, layout, editable, allowedOrigins, limits }: StageViewerOptions) {
  return {
    src: src?.trim() || undefined,
    lang: lang?.trim() || undefined,
    time: Number.isFinite(time) ? time : undefined,
    prim: prim?.trim() || undefined,
    layout: layout === "full" ? layout : ("compact" as const),
    canEdit: Boolean(editable),
    grants: { allowedOrigins: [...(allowedOrigins ?? [])], limits: { ...limits } },
  };
}

/** All that the component and the element share. It takes options and commands whether or not it is in a page. */
export function createEmbedding(notify: Emit) {
  let options = tidy({});
  let session: Session | null = null;
  let waiting: Commands = {};
  let isLeaving = false;

  function flush(): void {
    if (!session?.viewer.store.getState().client || session.viewer.opener.isOpening()) return;
    const commands = waiting;
    waiting = {};
    session.run(commands);
  }

  function command(commands: Commands): void {
    waiting = { ...waiting, ...commands };
    flush();
  }

  function open({ viewer, site }: Session, { time, prim } = options): void {
    if (options.src) viewer.opener.open({ url: site.resolve(options.src) }, { time, prim }, options.grants);
    else viewer.opener.close();
  }

  function start(site: Site): Session {
    const running = site.start(options);
    const { viewer } = running;
    // Later, so that the host's code never runs, or throws, in the middle of ours.
    const emit: Emit = (type, detail) => {
      const copy = structuredClone(detail);
      queueMicrotask(() => session?.viewer === viewer && notify(type, copy));
    };
    watch(viewer.store, ["client"], () => queueMicrotask(flush));
    // What was meant for a scene that failed or was cancelled is not for the next one.
    viewer.store.subscribe((now, before) => {
      if (before.loading && !now.loading && now.client === before.client && session?.viewer === viewer)
        waiting = {};
    });
    reportLoads(viewer, emit);
    reportCues(viewer, emit);
    running.show(options);
    return {
      ...running,
      site,
      run: createCommandRunner(viewer),
      reportedPrim: reportSelection(viewer, emit),
    };
  }

  function stop(): void {
    const old = session;
    session = null;
    old?.stop();
  }

  return {
    command,

    setOptions(given: StageViewerOptions): void {
      const before = options;
      options = tidy(given);
      if (!session) return;
      const { src, time, prim, canEdit, grants } = options;
      if (canEdit !== before.canEdit) {
        const { site, viewer } = session;
        const { client, playback, selected } = viewer.store.getState();
        const isSameScene = client && src === before.src && !viewer.opener.isOpening();
        stop();
        session = start(site);
        open(
          session,
          isSameScene ? { ...options, time: playback.time, prim: selected ?? undefined } : options,
        );
      } else {
        session.show(options);
        const { opener, store } = session.viewer;
        if (src !== before.src) open(session);
        else if (JSON.stringify(grants) !== JSON.stringify(before.grants)) {
          const isOpen =
            src && store.getState().sceneUrl === session.site.resolve(src) && store.getState().client;
          if (isOpen) opener.reopen({ grants });
          else open(session);
        }
      }
      if (src !== before.src) return;
      if (time !== before.time && time !== undefined) command({ time });
      // A host that hands back what we reported must not undo a newer choice of the user's.
      const isEcho = (prim ?? null) === session.reportedPrim() && !session.viewer.opener.isOpening();
      if (prim !== before.prim && !isEcho) command({ prim: prim ?? null });
    },

    connect(site: Site): void {
      isLeaving = false;
      if (session) session.show(options);
      else {
        session = start(site);
        open(session);
      }
    },

    /** Waits a moment, because a move in the DOM, like React's strict mode, disconnects and connects at once. */
    disconnect(): void {
      isLeaving = true;
      queueMicrotask(() => isLeaving && stop());
    },
  };
}
