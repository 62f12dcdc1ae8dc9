import { watch } from "../core/state/open-scene.ts";
import type { Viewer } from "../core/state/viewer.ts";
import type { StartingPoint } from "../features/opening/loading/opener.ts";
import { type Commands, createCommandRunner, mergeCommands } from "./commands.ts";
import { reportCues, reportLoads, reportSelection } from "./events.ts";
import type { Emit, SelectDetail, StageViewerOptions } from "./public-types.ts";

/** The place in someone else's page where a viewer runs. */
export interface Site {
  start(settings: { lang: string | undefined; canEdit: boolean }): Running;
  resolve(src: string): string;
}

interface Running {
  readonly viewer: Viewer;
  /** Call it again whenever the options change or the host moves. */
  show(settings: { lang: string | undefined; layout: "compact" | "full" }): void;
  /** The host has asked for something that the visitor may be waiting to hear. */
  onHostCommand(): void;
  stop(): void;
}

interface Session extends Running {
  readonly site: Site;
  readonly runner: ReturnType<typeof createCommandRunner>;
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
  /** Where the scene that was last asked for is to start. */
  let startingPoint: StartingPoint = {};
  /** The selection that the host was last told of, until it next sets `prim`. */
  let reported: SelectDetail["path"] | undefined;
  let isLeaving = false;

  function flush(): void {
    if (!session?.viewer.store.getState().client || session.viewer.opener.isOpening()) return;
    const commands = waiting;
    waiting = {};
    session.runner.run(commands);
  }

  function command(commands: Commands): void {
    waiting = mergeCommands(waiting, commands);
    flush();
  }

  function request(commands: Commands): void {
    session?.onHostCommand();
    command(commands);
  }

  function open({ viewer, site }: Session, { time, prim }: StartingPoint = options): void {
    startingPoint = { time, prim };
    if (options.src) viewer.opener.open({ url: site.resolve(options.src) }, startingPoint, options.grants);
    else viewer.opener.close();
  }

  function isShowingSrc({ viewer, site }: Session): boolean {
    const { client, sceneUrl } = viewer.store.getState();
    const url = options.src && site.resolve(options.src);
    return client !== null && sceneUrl === url && !viewer.opener.isOpening();
  }

  /** Where the scene is, or will be once it has opened. */
  function currentPoint(running: Session): StartingPoint {
    const { store, opener } = running.viewer;
    if (!isShowingSrc(running)) return opener.isOpening() ? startingPoint : options;
    const { playback, selected } = store.getState();
    return { time: playback.time, prim: selected ?? undefined };
  }

  function start(site: Site): Session {
    const running = site.start(options);
    const { viewer } = running;
    // Later, so that the host's code never runs, or throws, in the middle of ours.
    const emit: Emit = (type, detail) => {
      const copy = structuredClone(detail);
      queueMicrotask(() => {
        if (session?.viewer !== viewer) return;
        if (type === "select") reported = (copy as SelectDetail).path;
        notify(type, copy);
      });
    };
    watch(viewer.store, ["client"], () => queueMicrotask(flush));
    // Commands for a scene that failed or was cancelled are not for the next one.
    watch(viewer.store, ["failure"], ({ failure }) => {
      if (failure && session?.viewer === viewer) waiting = {};
    });
    reportLoads(viewer, emit);
    reportCues(viewer, emit);
    reportSelection(viewer, emit);
    running.show(options);
    return { ...running, site, runner: createCommandRunner(viewer) };
  }

  function stop(): void {
    const old = session;
    session = null;
    old?.stop();
  }

  /** Replaces the viewer. With the same scene, the new one takes over its place and its unfinished commands. */
  function restart(old: Session, isSameSrc: boolean): void {
    const point = isSameSrc ? currentPoint(old) : options;
    if (isSameSrc && isShowingSrc(old)) waiting = mergeCommands(old.runner.unfinished(), waiting);
    stop();
    session = start(old.site);
    open(session, point);
  }

  function followOptions(running: Session, before: typeof options): void {
    const { src, canEdit, grants } = options;
    const { opener } = running.viewer;
    if (src !== before.src && opener.isOpening()) waiting = {};
    if (canEdit !== before.canEdit) {
      restart(running, src === before.src);
      return;
    }
    running.show(options);
    if (src !== before.src) open(running);
    else if (JSON.stringify(grants) === JSON.stringify(before.grants)) return;
    else if (isShowingSrc(running)) opener.reopen({ grants });
    else open(running, currentPoint(running));
  }

  return {
    /** A pause says nothing, so it leaves the speech where it is. */
    command: (commands: Commands) => (commands.playing === false ? command : request)(commands),

    setOptions(given: StageViewerOptions): void {
      const before = options;
      options = tidy(given);
      if (!session) return;
      const { src, time, prim } = options;
      // Options that come before the first scene only set the viewer up.
      const hasScene = session.viewer.store.getState().client !== null;
      const ask = hasScene ? request : command;
      if (src !== before.src && hasScene) session.onHostCommand();
      followOptions(session, before);
      if (src === before.src && time !== before.time && time !== undefined) ask({ time });
      if (prim === before.prim) return;
      // A host that hands back what we reported must not undo a newer choice of the user's.
      const isEcho = (prim ?? null) === reported && !session.viewer.opener.isOpening();
      reported = undefined;
      if (src === before.src && !isEcho) ask({ prims: [prim ?? null] });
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
