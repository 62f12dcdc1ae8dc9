import type { Viewer } from "../core/state/viewer.ts";
import { openerOf } from "../features/opening/loading/opener.ts";
import { openingStoreOf, type StartingPoint } from "../features/opening/loading/opening-state.ts";
import { type Commands, createCommandRunner, mergeCommands } from "./commands.ts";
import { emitEvents } from "./events.ts";
import type { Emit, SelectDetail, StageViewerOptions } from "./public-types.ts";

/** The place in someone else's page where a viewer runs. */
export interface HostPage {
  start(settings: { lang: string | undefined; canEdit: boolean }): MountedViewer;
  resolve(src: string): string;
}

interface MountedViewer {
  readonly viewer: Viewer;
  /** Call it again whenever the options change or the host moves. */
  show(settings: { lang: string | undefined; layout: "compact" | "full" }): void;
  /** The host has asked for something that the visitor may be waiting to hear. */
  onHostCommand(): void;
  stop(): void;
}

interface RunningViewer extends MountedViewer {
  readonly page: HostPage;
  readonly runner: ReturnType<typeof createCommandRunner>;
}

/** Blank text and numbers that are no time count as absent. */
function normalize({ src, lang, time, prim, layout, editable, allowedOrigins, limits }: StageViewerOptions) {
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
  let options = normalize({});
  let active: RunningViewer | null = null;
  let waiting: Commands = {};
  /** Where the scene that was last asked for is to start. */
  let startingPoint: StartingPoint = {};
  /** The selection that the host was last told of, until it next sets `prim`. */
  let reported: SelectDetail["path"] | undefined;
  let isLeaving = false;

  function flush(): void {
    if (!active?.viewer.scene || openerOf(active.viewer).isOpening()) return;
    const commands = waiting;
    waiting = {};
    active.runner.run(commands);
  }

  function command(commands: Commands): void {
    waiting = mergeCommands(waiting, commands);
    flush();
  }

  function request(commands: Commands): void {
    active?.onHostCommand();
    command(commands);
  }

  function open({ viewer, page }: RunningViewer, { time, prim }: StartingPoint = options): void {
    startingPoint = { time, prim };
    if (options.src) openerOf(viewer).open({ url: page.resolve(options.src) }, startingPoint, options.grants);
    else openerOf(viewer).close();
  }

  function isShowingSrc({ viewer, page }: RunningViewer): boolean {
    const source = viewer.scene?.state.opened.source;
    const url = options.src && page.resolve(options.src);
    return source !== undefined && "url" in source && source.url === url && !openerOf(viewer).isOpening();
  }

  /** Where the scene is, or will be once it has opened. */
  function currentPoint(running: RunningViewer): StartingPoint {
    const { viewer } = running;
    if (!isShowingSrc(running)) return openerOf(viewer).isOpening() ? startingPoint : options;
    return { time: viewer.state.playback.time, prim: viewer.scene?.state.selected ?? undefined };
  }

  function start(page: HostPage): RunningViewer {
    const running = page.start(options);
    const { viewer } = running;
    // Later, so that the host's code never runs, or throws, in the middle of ours.
    const emit: Emit = (type, detail) => {
      const copy = structuredClone(detail);
      queueMicrotask(() => {
        if (active?.viewer !== viewer) return;
        if (type === "select") reported = (copy as SelectDetail).path;
        notify(type, copy);
      });
    };
    viewer.watch(
      () => [viewer.scene],
      () => queueMicrotask(flush),
    );
    // Commands for a scene that failed or was cancelled are not for the next one.
    viewer.watch(
      () => [openingStoreOf(viewer).getState().failure],
      ([failure]) => {
        if (failure && active?.viewer === viewer) waiting = {};
      },
    );
    emitEvents(viewer, emit);
    running.show(options);
    return { ...running, page, runner: createCommandRunner(viewer) };
  }

  function stop(): void {
    const old = active;
    active = null;
    old?.stop();
  }

  /** Replaces the viewer. With the same scene, the new one takes over its place and its unfinished commands. */
  function restart(old: RunningViewer, isSameSrc: boolean): void {
    const point = isSameSrc ? currentPoint(old) : options;
    if (isSameSrc && isShowingSrc(old)) waiting = mergeCommands(old.runner.unfinished(), waiting);
    stop();
    active = start(old.page);
    open(active, point);
  }

  function followOptions(running: RunningViewer, before: typeof options): void {
    const { src, canEdit, grants } = options;
    const opener = openerOf(running.viewer);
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
      options = normalize(given);
      if (!active) return;
      const { src, time, prim } = options;
      // Options that come before the first scene only set the viewer up.
      const hasScene = active.viewer.scene !== null;
      const ask = hasScene ? request : command;
      if (src !== before.src && hasScene) active.onHostCommand();
      followOptions(active, before);
      if (src === before.src && time !== before.time && time !== undefined) ask({ time });
      if (prim === before.prim) return;
      // A host that hands back what we reported must not undo a newer choice of the user's.
      const isEcho = (prim ?? null) === reported && !openerOf(active.viewer).isOpening();
      reported = undefined;
      if (src === before.src && !isEcho) ask({ prims: [prim ?? null] });
    },

    connect(page: HostPage): void {
      isLeaving = false;
      if (active) active.show(options);
      else {
        active = start(page);
        open(active);
      }
    },

    /** Waits a moment, because a move in the DOM, like React's strict mode, disconnects and connects at once. */
    disconnect(): void {
      isLeaving = true;
      queueMicrotask(() => isLeaving && stop());
    },
  };
}
