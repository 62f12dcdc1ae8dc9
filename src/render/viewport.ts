import { Matrix4 } from "three";
import type { RenderSceneSource } from "../scene/index.ts";
import { ActiveCamera, cameraFrustumOf, listenerAt } from "./camera/active-camera.ts";
import { CameraRig } from "./camera/camera-rig.ts";
import { CanvasRenderer } from "./canvas/canvas-renderer.ts";
import { createFramePacer } from "./gpu/frame-pacer.ts";
import { ImageRenderer } from "./images/image-renderer.ts";
import { SceneSwapper } from "./loading/scene-swapper.ts";
import { ignoreScrollSwipes, onClick } from "./pointer-gestures.ts";
import type { DisplayOptions, Viewport, ViewportEvents } from "./viewport-types.ts";

export type * from "./viewport-types.ts";

/** The canvas's size must come from CSS. Throws an error named `NoWebGlError` where it can't draw. */
export function createViewport(
  canvas: HTMLCanvasElement,
  events: ViewportEvents,
  displayOptions: DisplayOptions,
): Viewport {
  const canvasRenderer = new CanvasRenderer(canvas);
  const { redraw, redrawMotion, yieldToInput } = createFramePacer(draw);
  const listening = new AbortController();
  const { signal } = listening;
  const mayBeClick = onClick(canvas, signal, (x, y) => {
    if (swapper.loadedScene) events.onPick(pick(x, y));
  });
  ignoreScrollSwipes(canvas, signal);
  const rig = new CameraRig(canvas, onMoved, events.onDragChange);
  const activeCamera = new ActiveCamera(rig);
  const swapper = new SceneSwapper({
    onDiagnostic: events.onDiagnostic,
    onReplaced: (loadedScene) => canvasRenderer.sceneRenderer.setScene(loadedScene),
    onChanged(bounds) {
      canvasRenderer.sceneRenderer.updateBounds(bounds);
      rig.bounds.copy(bounds);
      // A scene that starts empty is framed when something first appears.
      if (!isFramed) isFramed = goHome();
    },
    onLateImage: redrawMotion,
  });
  const imageRenderer = new ImageRenderer(canvasRenderer, swapper, activeCamera);

  let isFramed = false;
  let lastCameraMatrix = new Matrix4().multiplyScalar(0);
  let showCount = 0;

  const stageToWorld = () => swapper.loadedScene?.renderScene.root.matrix ?? new Matrix4();
  const fitToCanvas = () => activeCamera.fitToCanvas(canvasRenderer.aspect, stageToWorld());
  const followPurposes = () => swapper.ensurePurposes(activeCamera.shot?.output?.purposes).then(redraw);

  function pick(x: number, y: number) {
    return swapper.loadedScene
      ? canvasRenderer.pick(fitToCanvas(), swapper.loadedScene.renderScene, x, y)
      : null;
  }

  function onMoved() {
    // A slight movement during a click is not a request to move the camera.
    if (!mayBeClick()) {
      leaveView();
      events.onCameraMoved();
    }
    redrawMotion();
  }

  function goHome(): boolean {
    if (!swapper.loadedScene) return false;
    const { home, renderScene } = swapper.loadedScene;
    return rig.frame(home.concat(renderScene.hullOf(null)), renderScene.homeDirection());
  }

  function setDisplayOptions({ contrast, isolates }: DisplayOptions) {
    canvasRenderer.contrast = contrast;
    swapper.isolate(isolates);
    events.onContent(swapper.content);
    redraw();
  }

  function leaveView() {
    if (activeCamera.view.kind === "free") return;
    activeCamera.choose({ kind: "free" });
    events.onViewLeft();
    followPurposes();
  }

  async function followCamera(source: RenderSceneSource) {
    const problem = await activeCamera.follow(source, swapper.time);
    if (!problem) return;
    events.onDiagnostic(problem);
    leaveView();
  }

  async function draw(isDraft: boolean) {
    const { loadedScene } = swapper;
    if (loadedScene && !imageRenderer.isBusy) {
      const synced = Promise.all([swapper.syncTime(), followCamera(loadedScene.source)]);
      await swapper.untilClosed(synced).catch((error: unknown) => {
        // A source may be closed as soon as the next scene has opened.
        if (swapper.loadedScene === loadedScene && swapper.source === loadedScene.source) throw error;
      });
    }
    if (signal.aborted) return;
    swapper.followSelection();
    await canvasRenderer.prepare(fitToCanvas(), swapper.loadedScene?.renderScene);
    if (signal.aborted) return;
    const fitted = fitToCanvas();
    if (swapper.loadedScene && !fitted.cameraState.matrix.equals(lastCameraMatrix)) {
      lastCameraMatrix = fitted.cameraState.matrix;
      events.onListener(listenerAt(fitted.cameraState, stageToWorld()));
    }
    events.onContent(swapper.content);
    await canvasRenderer.render(fitted, swapper.loadedScene?.renderScene, isDraft);
  }

  /** Call with the result of framing: it leaves the scene's camera if the rig has moved. */
  function framed(hasMoved: boolean): boolean {
    if (!hasMoved) return false;
    leaveView();
    redrawMotion();
    return true;
  }

  setDisplayOptions(displayOptions);
  canvasRenderer.onSchemeChange(redraw, signal);
  const resizes = new ResizeObserver(redraw);
  resizes.observe(canvas);
  const { domElement } = canvasRenderer.renderer;
  domElement.addEventListener("webglcontextlost", () => events.onContextLost(), { signal });
  domElement.addEventListener(
    "webglcontextrestored",
    () => {
      canvasRenderer.sceneRenderer.discardMaps();
      redraw().then(() => events.onContextRestored());
    },
    { signal },
  );

  return {
    async show(source, { time, view, keepCamera = false }) {
      const request = ++showCount;
      swapper.time = time;
      if (!keepCamera) {
        activeCamera.choose({ kind: "free" });
        swapper.close();
        isFramed = false;
        lastCameraMatrix = new Matrix4().multiplyScalar(0);
        redraw();
      }
      // The stage may have recomposed, so even the same camera is read again.
      activeCamera.choose(view);
      await followCamera(source);
      if (request !== showCount || signal.aborted) return;
      await swapper.open(source, activeCamera.shot?.output?.purposes);
      await followPurposes();
    },
    setTime(time) {
      if (time === swapper.time) return;
      swapper.time = time;
      if (swapper.loadedScene?.isAnimated || activeCamera.shot?.mightVary) redrawMotion();
    },
    select(path, instance) {
      if (!swapper.select(path, instance)) return;
      yieldToInput();
      // A full frame among drafts would resize the canvas, which blocks this thread until the device is free.
      redrawMotion();
    },
    async setView(view) {
      if (view.kind === "free" && activeCamera.shot) goHome();
      activeCamera.choose(view);
      if (swapper.source) await followCamera(swapper.source);
      await followPurposes();
    },
    setLighting(lighting) {
      canvasRenderer.sceneRenderer.setLighting(lighting);
      redraw();
    },
    setDisplayOptions,
    renderImage: (request) => imageRenderer.render(request).finally(followPurposes),
    orbit: (leftDegrees, upDegrees) => rig.orbit(leftDegrees, upDegrees),
    pan: (x, y) => rig.pan(x, y),
    zoom: (factor) => rig.zoom(factor),
    frame: (paths, instance) =>
      framed(
        rig.frame(
          [paths].flat().flatMap((path) => swapper.loadedScene?.renderScene.hullOf(path, instance) ?? []),
        ),
      ),
    pick,
    cameraFrustum: () =>
      swapper.loadedScene ? cameraFrustumOf(fitToCanvas(), rig.bounds, stageToWorld()) : null,
    resetCamera: () => framed(goHome()),
    dispose() {
      listening.abort();
      resizes.disconnect();
      swapper.close();
      for (const part of [rig, canvasRenderer]) part.dispose();
    },
  };
}
