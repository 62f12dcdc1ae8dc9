import { Matrix4 } from "three";
import type { RenderSceneSource } from "../scene/index.ts";
import { gazeOf, listenerAt, Viewpoint } from "./camera/active-camera.ts";
import { CameraRig } from "./camera/camera-rig.ts";
import { Screen } from "./canvas/canvas-renderer.ts";
import { createFramePacer } from "./gpu/frame-pacer.ts";
import { Photographer } from "./images/image-renderer.ts";
import { Showing } from "./loading/scene-swapper.ts";
import { onClick } from "./pointer-gestures.ts";
import { leaveSwipesToPage } from "./swipes.ts";
import type { Look, Viewport, ViewportEvents } from "./viewport-types.ts";

export type * from "./viewport-types.ts";

/** The canvas's size must come from CSS. Throws an error named `NoWebGlError` where it can't draw. */
export function createViewport(canvas: HTMLCanvasElement, events: ViewportEvents, look: Look): Viewport {
  const screen = new Screen(canvas);
  const { redraw, redrawMotion, giveWay } = createFramePacer(draw);
  const listening = new AbortController();
  const { signal } = listening;
  const mayBeClick = onClick(canvas, signal, (x, y) => {
    if (showing.exhibit) events.onPick(pick(x, y));
  });
  leaveSwipesToPage(canvas, signal);
  const rig = new CameraRig(canvas, onMoved, events.onGrip);
  const viewpoint = new Viewpoint(rig);
  const showing = new Showing({
    onDiagnostic: events.onDiagnostic,
    onReplaced: (exhibit) => screen.studio.present(exhibit),
    onChanged(bounds) {
      screen.studio.cover(bounds);
      rig.bounds.copy(bounds);
      // A scene that starts empty is framed when something first appears.
      if (!isFramed) isFramed = goHome();
    },
    onLateImage: redrawMotion,
  });
  const photographer = new Photographer(screen, showing, viewpoint);

  let isFramed = false;
  let lastEye = new Matrix4().multiplyScalar(0);
  let shows = 0;

  const stageToWorld = () => showing.exhibit?.picture.root.matrix ?? new Matrix4();
  const sight = () => viewpoint.sight(screen.aspect, stageToWorld());
  const followPurposes = () => showing.ensurePurposes(viewpoint.shot?.output?.purposes).then(redraw);

  function pick(x: number, y: number) {
    return showing.exhibit ? screen.pick(sight(), showing.exhibit.picture, x, y) : null;
  }

  function onMoved() {
    // A hand that trembles during a click has not asked to move the camera.
    if (!mayBeClick()) {
      leaveView();
      events.onCameraMoved();
    }
    redrawMotion();
  }

  function goHome(): boolean {
    if (!showing.exhibit) return false;
    const { home, picture } = showing.exhibit;
    return rig.frame(home.concat(picture.hullOf(null)), picture.homeSide());
  }

  function setLook({ contrast, isolates }: Look) {
    screen.contrast = contrast;
    showing.isolate(isolates);
    events.onContent(showing.content);
    redraw();
  }

  function leaveView() {
    if (viewpoint.view.kind === "free") return;
    viewpoint.choose({ kind: "free" });
    events.onViewLeft();
    followPurposes();
  }

  async function followCamera(source: RenderSceneSource) {
    const problem = await viewpoint.follow(source, showing.time);
    if (!problem) return;
    events.onDiagnostic(problem);
    leaveView();
  }

  async function draw(isDraft: boolean) {
    const { exhibit } = showing;
    if (exhibit && !photographer.isBusy) {
      const caughtUp = Promise.all([showing.catchUp(), followCamera(exhibit.source)]);
      await showing.whileOpen(caughtUp).catch((error: unknown) => {
        // A source may be closed as soon as the next scene has opened.
        if (showing.exhibit === exhibit && showing.source === exhibit.source) throw error;
      });
    }
    if (signal.aborted) return;
    showing.followSelection();
    await screen.prepare(sight(), showing.exhibit?.picture);
    if (signal.aborted) return;
    const seen = sight();
    if (showing.exhibit && !seen.eye.matrix.equals(lastEye)) {
      lastEye = seen.eye.matrix;
      events.onListener(listenerAt(seen.eye, stageToWorld()));
    }
    events.onContent(showing.content);
    await screen.paint(seen, showing.exhibit?.picture, isDraft);
  }

  /** Follows a move of the rig that found something to frame. */
  function framed(hasMoved: boolean): boolean {
    if (!hasMoved) return false;
    leaveView();
    redrawMotion();
    return true;
  }

  setLook(look);
  screen.onSchemeChange(redraw, signal);
  const resizes = new ResizeObserver(redraw);
  resizes.observe(canvas);
  const { domElement } = screen.renderer;
  domElement.addEventListener("webglcontextlost", () => events.onContextLost(), { signal });
  domElement.addEventListener(
    "webglcontextrestored",
    () => {
      screen.studio.forgetMaps();
      redraw().then(() => events.onContextRestored());
    },
    { signal },
  );

  return {
    async show(source, { time, view, keepCamera = false }) {
      const turn = ++shows;
      showing.time = time;
      if (!keepCamera) {
        viewpoint.choose({ kind: "free" });
        showing.close();
        isFramed = false;
        lastEye = new Matrix4().multiplyScalar(0);
        redraw();
      }
      // The stage may have recomposed, so even the same camera is read again.
      viewpoint.choose(view);
      await followCamera(source);
      if (turn !== shows || signal.aborted) return;
      await showing.open(source, viewpoint.shot?.output?.purposes);
      await followPurposes();
    },
    setTime(time) {
      if (time === showing.time) return;
      showing.time = time;
      if (showing.exhibit?.isAnimated || viewpoint.shot?.mightVary) redrawMotion();
    },
    select(path, instance) {
      if (!showing.select(path, instance)) return;
      giveWay();
      // A full frame among drafts would resize the canvas, which blocks this thread until the device is free.
      redrawMotion();
    },
    async setView(view) {
      if (view.kind === "free" && viewpoint.shot) goHome();
      viewpoint.choose(view);
      if (showing.source) await followCamera(showing.source);
      await followPurposes();
    },
    setLighting(lighting) {
      screen.studio.setLighting(lighting);
      redraw();
    },
    setLook,
    renderImage: (request) => photographer.take(request).finally(followPurposes),
    orbit: (leftDegrees, upDegrees) => rig.orbit(leftDegrees, upDegrees),
    pan: (x, y) => rig.pan(x, y),
    zoom: (factor) => rig.zoom(factor),
    frame: (paths, instance) =>
      framed(
        rig.frame([paths].flat().flatMap((path) => showing.exhibit?.picture.hullOf(path, instance) ?? [])),
      ),
    pick,
    gaze: () => (showing.exhibit ? gazeOf(sight(), rig.bounds, stageToWorld()) : null),
    resetCamera: () => framed(goHome()),
    dispose() {
      listening.abort();
      resizes.disconnect();
      showing.close();
      for (const part of [rig, screen]) part.dispose();
    },
  };
}
