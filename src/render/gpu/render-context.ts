import { NeutralToneMapping, WebGLRenderer } from "three";

/** Recognise it by its `name`, which needs no import of this module. */
class NoWebGlError extends Error {
  override readonly name = "NoWebGlError";
}

/** A viewport's use of a WebGL context, which other viewports may share. */
export interface RenderContext {
  readonly renderer: WebGLRenderer;
  readonly gl: WebGL2RenderingContext;
  /** Puts the frame on the viewport's canvas. Call it in the task that drew the frame. */
  present(): void;
  release(): void;
}

function createRenderer(canvas: HTMLCanvasElement) {
  const gl = canvas.getContext("webgl2", { antialias: true, alpha: false });
  if (!gl) throw new NoWebGlError("This browser does not offer WebGL 2.");
  const renderer = new WebGLRenderer({ canvas, context: gl });
  renderer.toneMapping = NeutralToneMapping;
  return { renderer, gl };
}

function destroy(renderer: WebGLRenderer): void {
  renderer.dispose();
  // Browsers count a context until it is lost. A canvas that stays on the page may be drawn on again.
  queueMicrotask(() => renderer.domElement.isConnected || renderer.forceContextLoss());
}

let isDirectInUse = false;
let shared: (ReturnType<typeof createRenderer> & { users: number }) | undefined;

function directContext(canvas: HTMLCanvasElement): RenderContext {
  const { renderer, gl } = createRenderer(canvas);
  isDirectInUse = true;
  return {
    renderer,
    gl,
    present() {},
    release() {
      isDirectInUse = false;
      destroy(renderer);
    },
  };
}

function sharedContext(canvas: HTMLCanvasElement, target: CanvasRenderingContext2D): RenderContext {
  shared ??= { ...createRenderer(document.createElement("canvas")), users: 0 };
  const context = shared;
  const { renderer, gl } = context;
  context.users++;
  return {
    renderer,
    gl,
    present() {
      const { width, height } = renderer.domElement;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      target.drawImage(renderer.domElement, 0, 0);
    },
    release() {
      if (--context.users > 0) return;
      shared = undefined;
      destroy(renderer);
    },
  };
}

/**
 * A page gets only a few WebGL contexts, and the browser ends the oldest, perhaps the host's, to make room. So one
 * viewport draws straight to its canvas, and all others share a hidden canvas and copy their frames from it.
 */
export function acquireContext(canvas: HTMLCanvasElement): RenderContext {
  const target = isDirectInUse && canvas.getContext("2d", { alpha: false });
  return target ? sharedContext(canvas, target) : directContext(canvas);
}
