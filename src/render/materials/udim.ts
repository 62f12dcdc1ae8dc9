import { DataTexture, DataUtils, Texture } from "three";
import type { DecodedImage } from "./images.ts";

/** In a URL, the brackets have been escaped. */
const UDIM = /<UDIM>|%3CUDIM%3E/;
/** As many as OpenUSD looks for: 1001 to 1100. */
const TILE_COUNT = 100;
/** Small tiles are enlarged, so that filtering mixes only a sliver of their neighbours into them. */
const MIN_CELL_SIZE = 256;
const MAX_ATLAS_SIZE = 8192;

export interface Tile {
  readonly u: number;
  readonly v: number;
  readonly width: number;
  readonly height: number;
  /** Undefined where the tile is damaged. */
  decode(): Promise<DecodedImage | undefined>;
}

/** The files that a UDIM pattern may stand for. Undefined where the identifier is no such pattern. */
export function possibleTiles(identifier: string) {
  if (!UDIM.test(identifier)) return undefined;
  return Array.from({ length: TILE_COUNT }, (_, i) => ({
    u: i % 10,
    v: Math.floor(i / 10),
    identifier: identifier.replace(UDIM, String(1001 + i)),
  }));
}

async function bitmapOf({ texture, isLinear }: DecodedImage): Promise<ImageBitmap> {
  if (!(texture instanceof DataTexture)) return texture.image;
  const { data, width, height } = texture.image;
  const bytes = Uint8ClampedArray.from(data ?? [], (n) => (isLinear ? DataUtils.fromHalfFloat(n) * 255 : n));
  const imageOrientation = texture.flipY ? "flipY" : "from-image";
  return createImageBitmap(new ImageData(bytes, width, height), { imageOrientation });
}

/** Lays the tiles out in one image as they lie in texture space, decoding one at a time. A gap is black. */
export async function joinTiles(tiles: readonly Tile[]): Promise<DecodedImage | undefined> {
  const span = (of: (tile: Tile) => number) =>
    [Math.min(...tiles.map(of)), Math.max(...tiles.map(of))] as const;
  const [[u, lastU], [v, lastV]] = [span((tile) => tile.u), span((tile) => tile.v)];
  const [columns, rows] = [lastU - u + 1, lastV - v + 1];
  const cell = (side: "width" | "height", count: number) => {
    const [, largest] = span((tile) => tile[side]);
    return Math.min(Math.max(largest, MIN_CELL_SIZE), Math.floor(MAX_ATLAS_SIZE / count));
  };
  const [width, height] = [cell("width", columns), cell("height", rows)];
  const canvas = new OffscreenCanvas(width * columns, height * rows);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("There is no memory for the tiles.");
  context.fillRect(0, 0, canvas.width, canvas.height);
  const areLinear: boolean[] = [];
  for (const tile of tiles) {
    const image = await tile.decode();
    if (!image) continue;
    areLinear.push(image.isLinear);
    const place = [(tile.u - u) * width, (tile.v - v) * height, width, height] as const;
    const bitmap = await bitmapOf(image);
    context.clearRect(...place);
    context.drawImage(bitmap, ...place);
    bitmap.close();
  }
  if (areLinear.length === 0) return undefined;
  const texture = new Texture(await createImageBitmap(canvas, { premultiplyAlpha: "none" }));
  texture.flipY = false;
  return { texture, isLinear: areLinear.every(Boolean), tiles: { u, v, columns, rows } };
}
