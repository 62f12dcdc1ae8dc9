import { type Stage, UsdError } from "../../usd/index.ts";
import { type Pixels, pixelsOf } from "../images/pixels.ts";
import { readImage } from "../images/read-image.ts";
import { decodeImage } from "./decode-image.ts";

export type Thumbnails = (identifier: string) => Promise<Pixels | undefined>;

const SIDE = 256;
/** At most 64 megabytes. */
const MAX_KEPT = 256;

/** Picks pixels, because averaging would invent colours between a palette's swatches. */
function shrunk(image: Pixels): Pixels {
  const [width, height] = [Math.min(image.width, SIDE), Math.min(image.height, SIDE)];
  const data = new Uint8ClampedArray(width * height * 4);
  for (let row = 0, at = 0; row < height; row++) {
    const y = Math.floor(((row + 0.5) * image.height) / height);
    for (let column = 0; column < width; column++) {
      const x = Math.floor(((column + 0.5) * image.width) / width);
      for (let channel = 0; channel < 4; channel++) data[at++] = image.channelAt(x, y, channel);
    }
  }
  return pixelsOf(data, width, height);
}

/** Small copies of a stage's textures. Undefined for one that is missing or can't be decoded. */
export function createThumbnails(stage: Stage): Thumbnails {
  const kept = new Map<string, Promise<Pixels | undefined>>();

  async function read(identifier: string): Promise<Pixels | undefined> {
    try {
      const { bytes, dimensions } = await readImage(stage, identifier);
      const image = dimensions && (await decodeImage(bytes, SIDE));
      return image && shrunk(image);
    } catch (error) {
      if (error instanceof UsdError) return undefined;
      throw error;
    }
  }

  return (identifier) => {
    const thumbnail = kept.get(identifier) ?? read(identifier);
    kept.delete(identifier);
    kept.set(identifier, thumbnail);
    const [oldest = identifier] = kept.keys();
    if (kept.size > MAX_KEPT) kept.delete(oldest);
    return thumbnail;
  };
}
