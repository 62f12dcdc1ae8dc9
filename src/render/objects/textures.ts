import {
  ClampToEdgeWrapping,
  MirroredRepeatWrapping,
  NoColorSpace,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
} from "three";
import type { Diagnostic, PictureSource, TextureRead } from "../../scene/index.ts";

const WRAPPING = {
  repeat: RepeatWrapping,
  mirror: MirroredRepeatWrapping,
  clamp: ClampToEdgeWrapping,
  // WebGL has no border colour, so the shader adds it.
  black: ClampToEdgeWrapping,
} as const;

export type DecodeImage = (bytes: Uint8Array<ArrayBuffer>) => Promise<ImageBitmap>;

/** Decodes off the main thread, and leaves the numbers in the file as they are. */
const decodeInBrowser: DecodeImage = (bytes) =>
  createImageBitmap(new Blob([bytes]), {
    imageOrientation: "flipY",
    premultiplyAlpha: "none",
    colorSpaceConversion: "none",
  });

/** Reads and decodes each image once, however many materials use it. */
export class Textures {
  private readonly images = new Map<string, Promise<Texture<ImageBitmap> | undefined>>();
  private readonly made: Texture[] = [];
  private isDisposed = false;

  constructor(
    private readonly source: Pick<PictureSource, "readTexture">,
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly decode = decodeInBrowser,
  ) {}

  /** Undefined, after a warning, where the image can't be had. */
  async load(read: TextureRead, uvChannel: number): Promise<Texture | undefined> {
    const image = this.images.get(read.identifier) ?? this.readImage(read.identifier);
    this.images.set(read.identifier, image);
    const original = await image;
    if (!original || this.isDisposed) return undefined;

    const texture = original.clone();
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = read.uvTransform;
    texture.matrix.set(a, c, x, b, d, y, 0, 0, 1);
    texture.matrixAutoUpdate = false;
    texture.wrapS = WRAPPING[read.wrap[0]];
    texture.wrapT = WRAPPING[read.wrap[1]];
    texture.colorSpace = read.isSrgb ? SRGBColorSpace : NoColorSpace;
    texture.channel = uvChannel;
    texture.flipY = false;
    this.made.push(texture);
    return texture;
  }

  private async readImage(identifier: string): Promise<Texture<ImageBitmap> | undefined> {
    const file = await this.source.readTexture(identifier);
    if ("problem" in file) return this.warn(file.problem);
    try {
      return new Texture(await this.decode(file.bytes));
    } catch {
      const message = `The texture ${identifier} is left out, because it is damaged or in a format that this browser can't read. Save it as PNG or JPEG.`;
      return this.warn({ code: "texture-unreadable", severity: "warning", message });
    }
  }

  private warn(diagnostic: Diagnostic): undefined {
    if (!this.isDisposed) this.report(diagnostic);
  }

  dispose(): void {
    this.isDisposed = true;
    for (const texture of this.made) texture.dispose();
    // A failure has already reached whoever asked for the image.
    for (const image of this.images.values()) image.then((texture) => texture?.image.close()).catch(() => {});
  }
}
