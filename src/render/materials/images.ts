import { DataTexture, HalfFloatType, LinearFilter, LinearMipmapLinearFilter, Texture } from "three";

export type DecodeImage = (bytes: Uint8Array<ArrayBuffer>) => Promise<ImageBitmap>;

/** Decodes off the main thread, and leaves the numbers in the file as they are. */
export const decodeInBrowser: DecodeImage = (bytes) =>
  createImageBitmap(new Blob([bytes]), {
    imageOrientation: "flipY",
    premultiplyAlpha: "none",
    colorSpaceConversion: "none",
  });

export interface DecodedImage {
  readonly texture: Texture<ImageBitmap> | DataTexture;
  /** Whether its values are linear light, so that no transfer curve applies. */
  readonly isLinear: boolean;
  /** The rectangle of texture coordinates that it covers, where that is a set of UDIM tiles. */
  readonly tiles?: {
    readonly u: number;
    readonly v: number;
    readonly columns: number;
    readonly rows: number;
  };
}

interface Format {
  accepts(bytes: Uint8Array): boolean;
  load(): Promise<{ createDataTexture(buffer: ArrayBuffer): DataTexture }>;
}

const startsWith = (bytes: Uint8Array, magic: string) =>
  [...magic].every((letter, i) => bytes[i] === letter.charCodeAt(0));

/** The formats that browsers can't decode. Each loader is downloaded when a scene first needs it. */
const FORMATS: readonly Format[] = [
  {
    accepts: (bytes) => startsWith(bytes, "v/1\x01"),
    load: async () => new (await import("three/addons/loaders/EXRLoader.js")).EXRLoader(),
  },
  {
    accepts: (bytes) => startsWith(bytes, "#?"),
    load: async () => new (await import("three/addons/loaders/HDRLoader.js")).HDRLoader(),
  },
  {
    // TGA has no signature, but no other format has these palette and image types in these places.
    accepts: ([, palette = 2, type = 0]) => palette <= 1 && [1, 2, 3, 9, 10, 11].includes(type),
    load: async () => new (await import("three/addons/loaders/TGALoader.js")).TGALoader(),
  },
];

/** The format comes from the content. Rejects if the image is damaged, or in no format that we know. */
export async function decodeImage(
  bytes: Uint8Array<ArrayBuffer>,
  decode: DecodeImage,
): Promise<DecodedImage> {
  const format = FORMATS.find(({ accepts }) => accepts(bytes));
  if (!format)
    return { texture: Object.assign(new Texture(await decode(bytes)), { flipY: false }), isLinear: false };
  const texture = (await format.load()).createDataTexture(bytes.slice().buffer);
  texture.generateMipmaps = true;
  texture.minFilter = LinearMipmapLinearFilter;
  texture.magFilter = LinearFilter;
  return { texture, isLinear: texture.type === HalfFloatType };
}

export function closeImage({ texture }: DecodedImage): void {
  if (!(texture instanceof DataTexture)) texture.image.close();
}
