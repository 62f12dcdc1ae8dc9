import { SRGBColorSpace, type WebGLRenderer, WebGLRenderTarget } from "three";
import type { Rectangle } from "../../scene/index.ts";

/** Within what every WebGL 2 device must offer, and quick enough not to trip a driver's watchdog. */
const TILE = 1024;

export interface ImageLayout {
  readonly width: number;
  readonly height: number;
  /** The pixels to draw. The rest stay clear. */
  readonly region: Rectangle;
  /** Smoothed, tone-mapped and in sRGB, like the screen. Otherwise a shader's numbers are kept exactly. */
  readonly isColor: boolean;
}

function createTarget(width: number, height: number, isColor: boolean): WebGLRenderTarget {
  if (!isColor) return new WebGLRenderTarget(width, height);
  const target = new WebGLRenderTarget(width, height, {
    samples: 4,
    colorSpace: SRGBColorSpace,
    internalFormat: "RGBA8",
  });
  // three treats only this kind of target as it does the screen, with the same shaders and the same blending.
  return Object.assign(target, { isXRRenderTarget: true });
}

/**
 * Draws an image of any size, a tile at a time, and gives its RGBA from the top row down. All the tiles are
 * drawn before the first wait, so that they show one moment.
 */
export async function drawTiles(
  renderer: WebGLRenderer,
  layout: ImageLayout,
  draw: (tile: Rectangle) => void,
) {
  const { width, height, region } = layout;
  const [left, bottom, right, top] = region;
  const pixels = new Uint8ClampedArray(width * height * 4);
  const [across, up] = [Math.min(TILE, right - left), Math.min(TILE, top - bottom)];
  const target = createTarget(across, up, layout.isColor);

  async function read(x: number, y: number) {
    const [columns, rows] = [Math.min(across, right - x), Math.min(up, top - y)];
    const bytes = new Uint8Array(columns * rows * 4);
    await renderer.readRenderTargetPixelsAsync(target, 0, 0, columns, rows, bytes);
    for (let row = 0; row < rows; row++) {
      pixels.set(
        bytes.subarray(row * columns * 4, (row + 1) * columns * 4),
        ((height - 1 - y - row) * width + x) * 4,
      );
    }
  }

  const reads: Promise<void>[] = [];
  const clearAlpha = renderer.getClearAlpha();
  try {
    renderer.setClearAlpha(0);
    for (let y = bottom; y < top; y += up) {
      for (let x = left; x < right; x += across) {
        renderer.setRenderTarget(target);
        draw([x / width, y / height, (x + across) / width, (y + up) / height]);
        renderer.setRenderTarget(null);
        reads.push(read(x, y));
      }
    }
  } finally {
    renderer.setRenderTarget(null);
    renderer.setClearAlpha(clearAlpha);
    target.dispose();
  }
  await Promise.all(reads);
  return pixels;
}
