import { InstancedMesh, Matrix4 } from "three";
import type { Shot } from "../../scene/index.ts";
import { type CameraState, partOf, pixelsIn } from "../camera/camera-state.ts";
import type { CanvasRenderer } from "../canvas/canvas-renderer.ts";
import type { RenderScene } from "../objects/render-scene.ts";
import { createAovMaterial } from "./aov-material.ts";
import { encodeDepthAov, encodeIdAov } from "./encode-aov.ts";
import { drawTiles } from "./tiles.ts";

/** Beyond these, browsers refuse to make a canvas, or run out of memory. */
const MAX_SIDE = 16_384;
const MAX_PIXELS = 8192 * 8192;

export type ImageFormat = Omit<NonNullable<Shot["output"]>, "purposes">;

function encode(pixels: Uint8ClampedArray<ArrayBuffer>, width: number, height: number): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(`This browser can't make an image of ${width} by ${height} pixels.`);
  context.putImageData(new ImageData(pixels, width, height), 0, 0);
  return canvas.convertToBlob({ type: "image/png" });
}

function pickedAt(renderScene: RenderScene, meshes: readonly InstancedMesh[], id: number) {
  let instance = id;
  for (const mesh of meshes) {
    if (instance < mesh.count) return renderScene.pickedAt(mesh, instance);
    instance -= mesh.count;
  }
  return null;
}

/** Renders a PNG through the camera. `renderScene` must be the scene that the canvas renderer is drawing. */
export async function renderPng(
  { renderer, sceneRenderer }: CanvasRenderer,
  renderScene: RenderScene,
  cameraState: CameraState,
  format: ImageFormat,
): Promise<Blob> {
  const [width, height] = format.resolution;
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
    throw new Error(
      `An image of ${width} by ${height} pixels is too large. The most is ${MAX_SIDE} on a side, and as many in all as 8192 by 8192.`,
    );
  }
  const checkContext = () => {
    if (renderer.getContext().isContextLost())
      throw new Error("The graphics card is not available just now.");
  };
  checkContext();

  const { kind, isInCameraSpace } = format.content;
  const meshes = renderScene.root.children.filter(
    (child): child is InstancedMesh => child instanceof InstancedMesh,
  );
  const viewToAxes = isInCameraSpace
    ? new Matrix4()
    : renderScene.root.matrix.clone().invert().multiply(cameraState.matrix);
  const isColor = kind === "color" || kind === "unsupported";
  const material = isColor ? null : createAovMaterial(kind, cameraState, viewToAxes, meshes);
  const layout = { width, height, region: pixelsIn(format.dataWindow, width, height), isColor };
  const pixels = await drawTiles(renderer, layout, (tile) =>
    sceneRenderer.render({ ...cameraState, window: partOf(cameraState.window, tile) }, tile, material),
  ).finally(() => {
    material?.dispose();
    checkContext();
  });
  if (kind === "depth") encodeDepthAov(pixels);
  if (kind === "id") encodeIdAov(pixels, (id) => pickedAt(renderScene, meshes, id));
  return encode(pixels, width, height);
}
