import { InstancedMesh, Matrix4 } from "three";
import type { Shot } from "../../scene/index.ts";
import { type Eye, partOf, pixelsIn } from "../camera/camera-state.ts";
import type { Screen } from "../canvas/canvas-renderer.ts";
import type { Picture } from "../objects/render-scene.ts";
import { createDataMaterial } from "./aov-material.ts";
import { developDepth, developIds } from "./encode-aov.ts";
import { drawTiles } from "./tiles.ts";

/** Beyond these, browsers refuse to make a canvas, or run out of memory. */
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 8192 * 8192;

export type ImageFormat = Omit<NonNullable<Shot["output"]>, "purposes">;

function encode(pixels: Uint8ClampedArray<ArrayBuffer>, width: number, height: number): Promise<Blob> {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error(`This browser can't make an image of ${width} by ${height} pixels.`);
  context.putImageData(new ImageData(pixels, width, height), 0, 0);
  return canvas.convertToBlob({ type: "image/png" });
}

function pickedAt(picture: Picture, meshes: readonly InstancedMesh[], id: number) {
  let instance = id;
  for (const mesh of meshes) {
    if (instance < mesh.count) return picture.pickedAt(mesh, instance);
    instance -= mesh.count;
  }
  return null;
}

/** A PNG of what the eye sees of the picture, which must be the one in the screen's studio. */
export async function renderImage(
  { renderer, studio }: Screen,
  picture: Picture,
  eye: Eye,
  format: ImageFormat,
): Promise<Blob> {
  const [width, height] = format.resolution;
  if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
    throw new Error(
      `An image of ${width} by ${height} pixels is too large. The most is ${LONGEST_SIDE} on a side, and as many in all as 8192 by 8192.`,
    );
  }
  const checkContext = () => {
    if (renderer.getContext().isContextLost())
      throw new Error("The graphics card is not available just now.");
  };
  checkContext();

  const { kind, isInCameraSpace } = format.content;
  const meshes = picture.root.children.filter(
    (child): child is InstancedMesh => child instanceof InstancedMesh,
  );
  const viewToAxes = isInCameraSpace
    ? new Matrix4()
    : picture.root.matrix.clone().invert().multiply(eye.matrix);
  const isColor = kind === "color" || kind === "unsupported";
  const material = isColor ? null : createDataMaterial(kind, eye, viewToAxes, meshes);
  const sheet = { width, height, region: pixelsIn(format.dataWindow, width, height), isColor };
  const pixels = await drawTiles(renderer, sheet, (tile) =>
    studio.render({ ...eye, window: partOf(eye.window, tile) }, tile, material),
  ).finally(() => {
    material?.dispose();
    checkContext();
  });
  if (kind === "depth") developDepth(pixels);
  if (kind === "id") developIds(pixels, (id) => pickedAt(picture, meshes, id));
  return encode(pixels, width, height);
}
