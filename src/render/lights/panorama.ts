import { Color, DataUtils, SRGBColorSpace, type Texture, Vector3 } from "three";

export const PANORAMA_WIDTH = 512;
export const PANORAMA_HEIGHT = 256;

/** A downsampled dome image: linear RGBA, from the bottom row up. */
export interface Panorama {
  readonly pixels: Float32Array;
  /** The mean colour over all directions. */
  readonly mean: readonly [number, number, number];
  /** The irradiance of a surface that faces the brightest part, as a multiple of the mean. */
  readonly contrast: number;
  /** Blender writes a world of one colour as an image. */
  readonly isPlain: boolean;
}

interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

/** From the first two bands of spherical harmonics, which hold nearly all of diffuse lighting. */
function contrastOf(pixels: Float32Array): number {
  const [gradient, direction] = [new Vector3(), new Vector3()];
  let total = 0;
  for (let i = 0; i < PANORAMA_WIDTH * PANORAMA_HEIGHT; i++) {
    const polar = (Math.PI * (Math.floor(i / PANORAMA_WIDTH) + 0.5)) / PANORAMA_HEIGHT;
    const light =
      Math.sin(polar) * Math.max(pixels[i * 4] ?? 0, pixels[i * 4 + 1] ?? 0, pixels[i * 4 + 2] ?? 0);
    gradient.add(direction.setFromSphericalCoords(light, polar, (2 * Math.PI * i) / PANORAMA_WIDTH));
    total += light;
  }
  return 1 + (2 * gradient.length()) / (total || 1);
}

/** Averages all the pixels, rather than picking some, so that a small sun keeps its strength. */
function shrink(
  { width, height, data }: Pixels,
  decode: (value: number) => number,
  isTopFirst: boolean,
): Panorama {
  const channels = data.length / (width * height);
  const pixels = new Float32Array(PANORAMA_WIDTH * PANORAMA_HEIGHT * 4).fill(1);
  const span = (at: number, from: number, to: number) => {
    const first = Math.floor((at * from) / to);
    return [first, Math.max(first + 1, Math.floor(((at + 1) * from) / to))] as const;
  };
  const meanOf = (channel: number) => {
    let total = 0;
    for (let y = 0; y < PANORAMA_HEIGHT; y++) {
      const [firstRow, endRow] = span(isTopFirst ? PANORAMA_HEIGHT - 1 - y : y, height, PANORAMA_HEIGHT);
      const weight = (Math.sin((Math.PI * (y + 0.5)) / PANORAMA_HEIGHT) * Math.PI) / 2;
      for (let x = 0; x < PANORAMA_WIDTH; x++) {
        const [first, end] = span(x, width, PANORAMA_WIDTH);
        let sum = 0;
        for (let row = firstRow; row < endRow; row++) {
          for (let column = first; column < end; column++) {
            const value = decode(data[(row * width + column) * channels + (channels < 3 ? 0 : channel)] ?? 0);
            if (value > 0 && value < Infinity) sum += value;
          }
        }
        const average = sum / ((endRow - firstRow) * (end - first));
        pixels[(y * PANORAMA_WIDTH + x) * 4 + channel] = average;
        total += average * weight;
      }
    }
    return total / (PANORAMA_WIDTH * PANORAMA_HEIGHT);
  };
  const mean = [meanOf(0), meanOf(1), meanOf(2)] as const;
  return {
    pixels,
    mean,
    contrast: contrastOf(pixels),
    isPlain: pixels.every((value, i) => value === pixels[i % 4]),
  };
}

function pixelsOf(bitmap: ImageBitmap): Pixels {
  const context = new OffscreenCanvas(PANORAMA_WIDTH, PANORAMA_HEIGHT).getContext("2d");
  if (!context) throw new Error("This browser can't read the pixels of a dome light's image.");
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, PANORAMA_WIDTH, PANORAMA_HEIGHT);
  return context.getImageData(0, 0, PANORAMA_WIDTH, PANORAMA_HEIGHT);
}

export function panoramaOf(texture: Texture): Panorama {
  const image = texture.image as Pixels | ImageBitmap;
  const pixels = "data" in image ? image : pixelsOf(image);
  if (pixels.data instanceof Float32Array) return shrink(pixels, (value) => value, texture.flipY);
  if (pixels.data instanceof Uint16Array) return shrink(pixels, DataUtils.fromHalfFloat, texture.flipY);
  const color = new Color();
  const linear = Array.from({ length: 256 }, (_, byte) => color.setRGB(byte / 255, 0, 0, SRGBColorSpace).r);
  return shrink(pixels, (byte) => linear[byte] ?? 0, texture.flipY);
}
