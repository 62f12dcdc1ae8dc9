import { Box3, NeutralToneMapping, type Vector3, WebGLRenderer } from "three";
import type { Path, PictureSource, TimeCode } from "../scene/index.ts";
import { CameraRig } from "./camera-rig.ts";
import { onClick } from "./clicks.ts";
import { createFramePacer, gpuFinished, sleep } from "./frame-pacer.ts";
import { homePoints } from "./home-view.ts";
import { loadPicture } from "./objects/load-picture.ts";
import type { Picture } from "./objects/picture.ts";
import { Outline } from "./outline.ts";
import { Studio } from "./studio.ts";
import type { Viewport, ViewportEvents } from "./viewport-types.ts";

export type * from "./viewport-types.ts";

/** Recognise it by its `name`, which needs no import of this module. */
class NoWebGlError extends Error {
  override readonly name = "NoWebGlError";
}

const MAX_PIXEL_RATIO = 2;
const DRAFT_SCALE = 0.5;
/** Drawing before the textures come compiles each shader twice, but a slow one must not hold up the picture. */
const TEXTURE_WAIT_MILLISECONDS = 3000;

function createRenderer(canvas: HTMLCanvasElement): WebGLRenderer {
  const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!context) throw new NoWebGlError("This browser does not offer WebGL 2.");
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.toneMapping = NeutralToneMapping;
  return renderer;
}

/** The canvas's size must come from CSS. Throws an error named `NoWebGlError` where it can't draw. */
export function createViewport(canvas: HTMLCanvasElement, events: ViewportEvents): Viewport {
  const renderer = createRenderer(canvas);
  const studio = new Studio(renderer);
  const outline = new Outline();
  const { redraw, redrawMotion } = createFramePacer(draw);
  const rig = new CameraRig(canvas, redrawMotion);
  const listening = new AbortController();

  let loading: AbortController | undefined;
  let shown: { picture: Picture; source: PictureSource; time: TimeCode; home: Vector3[] } | undefined;
  let wantedTime = 0;
  let isFramed = false;
  let selection: Path | null = null;

  function followCanvasSize(isDraft: boolean) {
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO) * (isDraft ? DRAFT_SCALE : 1);
    const width = Math.max(1, Math.floor(canvas.clientWidth * ratio));
    const height = Math.max(1, Math.floor(canvas.clientHeight * ratio));
    if (canvas.width !== width || canvas.height !== height) renderer.setSize(width, height, false);
    outline.setSize(width, height, ratio);
    rig.setAspect((canvas.clientWidth || 1) / (canvas.clientHeight || 1));
  }

  const goHome = () => shown !== undefined && rig.reset(shown.home.concat(shown.picture.hullOf(null)));

  function followBounds(bounds: Box3) {
    studio.cover(bounds);
    rig.cover(bounds);
    // A scene that starts empty is framed when something first appears.
    if (!isFramed) isFramed = goHome();
  }

  /** A pose is fetched only when a frame is about to be drawn, so none can queue up. */
  async function followTime() {
    const current = shown;
    // While loading, the source's poses are those of the next picture.
    if (!current?.picture.isAnimated || current.time === wantedTime || loading) return;
    current.time = wantedTime;
    const pose = await current.source.poseAt(wantedTime).catch((error: unknown) => {
      // A source may be closed as soon as the next scene has opened.
      if (shown === current) throw error;
    });
    if (pose && shown === current && current.picture.setPose(pose)) followBounds(current.picture.bounds());
  }

  async function draw(isDraft: boolean) {
    await followTime();
    if (listening.signal.aborted) return;
    followCanvasSize(isDraft);
    rig.fitClippingPlanes();
    renderer.render(studio.scene, rig.camera);
    if (shown) outline.draw(renderer, shown.picture.highlight, shown.picture.highlightBounds(), rig.camera);
    await gpuFinished(renderer.getContext() as WebGL2RenderingContext);
  }

  function replacePicture(next: typeof shown) {
    shown?.picture.dispose();
    shown = next;
    studio.present(next?.picture.root);
    if (next) followBounds(new Box3().setFromPoints(next.home).union(next.picture.bounds()));
  }

  const resizes = new ResizeObserver(redraw);
  resizes.observe(canvas);
  onClick(canvas, listening.signal, (x, y) => {
    if (shown) events.onPick(shown.picture.pick(rig.rayThrough(x, y)));
  });
  canvas.addEventListener(
    "webglcontextrestored",
    () => {
      studio.light();
      redraw();
    },
    { signal: listening.signal },
  );

  return {
    async show(source, { time, keepCamera = false }) {
      loading?.abort();
      loading = new AbortController();
      const { signal } = loading;
      wantedTime = time;
      if (!keepCamera) {
        replacePicture(undefined);
        isFramed = false;
        redraw();
      }
      const picture = await loadPicture(source, { time, signal, report: events.onDiagnostic });
      if (!picture) return;
      const textured = picture.textured().catch((error: unknown) => {
        if (!signal.aborted && shown?.picture === picture) throw error;
      });
      // If the source has failed, the first pose that playback asks for will say so.
      const home = await homePoints(picture, source, time).catch(() => []);
      const isLate = await Promise.race([textured, sleep(TEXTURE_WAIT_MILLISECONDS).then(() => true)]);
      if (signal.aborted) return picture.dispose();
      if (isLate) textured.then(redraw);
      loading = undefined;
      picture.select(selection);
      replacePicture({ picture, source, time, home });
      await redraw();
    },
    setTime(time) {
      if (time === wantedTime) return;
      wantedTime = time;
      if (shown?.picture.isAnimated) redrawMotion();
    },
    select(path) {
      if (path === selection) return;
      selection = path;
      shown?.picture.select(path);
      redraw();
    },
    orbit: (leftDegrees, upDegrees) => rig.orbit(leftDegrees, upDegrees),
    pan: (x, y) => rig.pan(x, y),
    zoom: (factor) => rig.zoom(factor),
    frame: (path) => shown !== undefined && rig.frame(shown.picture.hullOf(path)),
    resetCamera: goHome,
    dispose() {
      loading?.abort();
      listening.abort();
      resizes.disconnect();
      replacePicture(undefined);
      for (const part of [rig, outline, studio, renderer]) part.dispose();
    },
  };
}
