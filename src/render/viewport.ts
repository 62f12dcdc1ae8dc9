import { Color, NeutralToneMapping, WebGLRenderer } from "three";
import type { Diagnostic, Path, PictureSource, TimeCode } from "../scene/index.ts";
import { CameraRig } from "./camera-rig.ts";
import { onClick } from "./clicks.ts";
import { createFramePacer, gpuFinished } from "./frame-pacer.ts";
import { loadPicture } from "./objects/load-picture.ts";
import type { Picture } from "./objects/picture.ts";
import { Outline } from "./outline.ts";
import { Studio } from "./studio.ts";

export interface ViewportEvents {
  onPick(path: Path | null): void;
  onDiagnostic(diagnostic: Diagnostic): void;
}

export interface Viewport {
  /** Resolves when all the geometry has been drawn, or when a later call supersedes it. */
  show(source: PictureSource, options: { time: TimeCode; keepCamera?: boolean }): Promise<void>;
  /** Times that arrive faster than they can be drawn are skipped. */
  setTime(time: TimeCode): void;
  /** Highlights the prim and its descendants. */
  select(path: Path | null): void;
  /** Moves the camera around what it looks at. */
  orbit(leftDegrees: number, upDegrees: number): void;
  /** Moves the camera right and up, in heights of the view: 0.1 is a small step. */
  pan(x: number, y: number): void;
  /** Above 1 moves closer. */
  zoom(factor: number): void;
  /** Fits a prim, or with null the scene, in the view. False when nothing of it is drawn. */
  frame(path: Path | null): boolean;
  resetCamera(): void;
  dispose(): void;
}

/** Recognise it by its `name`, which needs no import of this module. */
class NoWebGlError extends Error {
  override readonly name = "NoWebGlError";
}

const MAX_PIXEL_RATIO = 2;

function createRenderer(canvas: HTMLCanvasElement): WebGLRenderer {
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!context) throw new NoWebGlError("This browser does not offer WebGL 2.");
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.toneMapping = NeutralToneMapping;
  renderer.setClearColor(new Color(0));
  return renderer;
}

/** The canvas's size must come from CSS. Throws an error named `NoWebGlError` where it can't draw. */
export function createViewport(canvas: HTMLCanvasElement, events: ViewportEvents): Viewport {
  const renderer = createRenderer(canvas);
  const studio = new Studio(renderer);
  const outline = new Outline();
  const pacer = createFramePacer(draw, {
    finished: () => gpuFinished(renderer.getContext() as WebGL2RenderingContext),
  });
  const rig = new CameraRig(canvas, pacer.request);
  const listening = new AbortController();

  let loading = new AbortController();
  let shown: { picture: Picture; source: PictureSource; time: TimeCode } | undefined;
  let wantedTime = 0;
  let selection: Path | null = null;

  function followCanvasSize() {
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const width = Math.max(1, Math.floor(canvas.clientWidth * ratio));
    const height = Math.max(1, Math.floor(canvas.clientHeight * ratio));
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    outline.setSize(width, height, ratio);
    rig.setAspect(width / height);
  }

  /** A pose is fetched only when a frame is about to be drawn, so none can queue up. */
  async function followTime() {
    const current = shown;
    if (!current?.picture.isAnimated || current.time === wantedTime || isLoading()) return;
    current.time = wantedTime;
    const pose = await current.source.poseAt(wantedTime).catch((error: unknown) => {
      // A source may be closed as soon as the next scene has opened.
      if (shown === current) throw error;
    });
    if (!pose || shown !== current || !current.picture.setPose(pose)) return;
    const bounds = current.picture.boundsOf(null);
    studio.cover(bounds);
    rig.cover(bounds);
  }

  const isLoading = () => !loading.signal.aborted;

  async function draw() {
    await followTime();
    if (listening.signal.aborted) return;
    followCanvasSize();
    rig.fitClippingPlanes();
    renderer.render(studio.scene, rig.camera);
    if (shown) outline.draw(renderer, shown.picture.highlight, rig.camera);
  }

  function replacePicture(next: typeof shown) {
    shown?.picture.dispose();
    shown = next;
    studio.present(next?.picture.root, next?.picture.boundsOf(null));
  }

  const resizes = new ResizeObserver(pacer.request);
  resizes.observe(canvas);
  onClick(canvas, listening.signal, (x, y) => {
    if (shown) events.onPick(shown.picture.pick(rig.rayThrough(x, y)));
  });
  canvas.addEventListener(
    "webglcontextrestored",
    () => {
      studio.light();
      pacer.request();
    },
    { signal: listening.signal },
  );

  return {
    async show(source, { time, keepCamera = false }) {
      loading.abort();
      const own = new AbortController();
      loading = own;
      wantedTime = time;
      if (!keepCamera) replacePicture(undefined);
      pacer.request();
      const picture = await loadPicture(source, {
        time,
        signal: own.signal,
        report: events.onDiagnostic,
        onChange: pacer.request,
      });
      if (own.signal.aborted) return picture?.dispose();
      own.abort();
      if (!picture) return;
      picture.select(selection);
      replacePicture({ picture, source, time });
      followCanvasSize();
      if (!keepCamera) rig.forget();
      rig.cover(picture.boundsOf(null));
      await pacer.drawn();
    },
    setTime(time) {
      if (time === wantedTime) return;
      wantedTime = time;
      if (shown?.picture.isAnimated) pacer.request();
    },
    select(path) {
      if (path === selection) return;
      selection = path;
      shown?.picture.select(path);
      pacer.request();
    },
    orbit: (leftDegrees, upDegrees) => rig.orbit(leftDegrees, upDegrees),
    pan: (x, y) => rig.pan(x, y),
    zoom: (factor) => rig.zoom(factor),
    frame: (path) => shown !== undefined && rig.frame(shown.picture.boundsOf(path)),
    resetCamera: () => rig.reset(),
    dispose() {
      loading.abort();
      listening.abort();
      resizes.disconnect();
      pacer.stop();
      replacePicture(undefined);
      for (const part of [rig, outline, studio, renderer]) part.dispose();
    },
  };
}
