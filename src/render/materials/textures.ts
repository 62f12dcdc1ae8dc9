import { EquirectangularReflectionMapping, LinearSRGBColorSpace, SRGBColorSpace, type Texture } from "three";
import type { Diagnostic, ImageFile, RenderSceneSource, TextureRead } from "../../scene/index.ts";
import { closeImage, type DecodedImage, decodeImage, decodeInBrowser } from "./images.ts";
import { Sampler } from "./sampler.ts";
import { joinTiles, possibleTiles } from "./udim.ts";

/** Reads and decodes each image once, however many materials use it. */
export class Textures {
  /** Called as each of a material's images comes, or fails to. */
  onImageLoaded: (() => void) | undefined;
  private readonly images = new Map<string, Promise<DecodedImage | undefined>>();
  private readonly made = new Set<Texture>();
  private isDisposed = false;

  constructor(
    private readonly source: Pick<RenderSceneSource, "readTexture">,
    private readonly report: (diagnostic: Diagnostic) => void,
    private readonly decode = decodeInBrowser,
  ) {}

  /** Undefined, after a warning, where the image can't be had. */
  async load(read: TextureRead, uvChannel: number): Promise<Sampler | undefined> {
    const image = await this.imageOf(read.identifier);
    if (!this.isDisposed) this.onImageLoaded?.();
    if (!image || this.isDisposed) return undefined;
    const sampler = new Sampler(image, read, uvChannel);
    this.made.add(sampler.texture);
    return sampler;
  }

  /** An equirectangular image, which shaders read as linear light. */
  async radiance(identifier: string): Promise<Texture | undefined> {
    const image = await this.imageOf(identifier);
    if (!image || this.isDisposed) return undefined;
    const texture = image.texture.clone();
    texture.mapping = EquirectangularReflectionMapping;
    texture.colorSpace = image.isLinear ? LinearSRGBColorSpace : SRGBColorSpace;
    this.made.add(texture);
    return texture;
  }

  /** Frees a texture that is no longer drawn. */
  release(texture: Texture): void {
    this.made.delete(texture);
    texture.dispose();
  }

  dispose(): void {
    this.isDisposed = true;
    for (const texture of this.made) texture.dispose();
    // A failure has already reached whoever asked for the image.
    for (const image of this.images.values()) image.then((each) => each && closeImage(each)).catch(() => {});
  }

  private imageOf(identifier: string): Promise<DecodedImage | undefined> {
    const image = this.images.get(identifier) ?? this.readImage(identifier);
    this.images.set(identifier, image);
    return image;
  }

  private async readImage(identifier: string): Promise<DecodedImage | undefined> {
    const places = possibleTiles(identifier);
    if (places) return this.readTiles(identifier, places);
    const file = await this.source.readTexture(identifier);
    if ("problem" in file) return this.warn(file.problem);
    return this.decodeFile(identifier, file);
  }

  private async decodeFile(identifier: string, { bytes, dimensions }: ImageFile) {
    if (!dimensions) return this.warnUnreadable(identifier);
    return decodeImage(bytes, this.decode).catch(() => this.warnUnreadable(identifier));
  }

  private async readTiles(pattern: string, places: readonly { u: number; v: number; identifier: string }[]) {
    const refusals: Diagnostic[] = [];
    const found = places.map(async ({ u, v, identifier }) => {
      const file = await this.source.readTexture(identifier);
      if ("problem" in file) {
        // Most tiles are simply not there.
        const { code, limit, origin } = file.problem;
        if (limit || origin || code === "texture-skipped") refusals.push(file.problem);
        return [];
      }
      const { width = 0, height = 0 } = file.dimensions ?? {};
      return [{ u, v, width, height, decode: () => this.decodeFile(identifier, file) }];
    });
    const tiles = (await Promise.all(found)).flat();
    const [refusal] = refusals;
    if (refusal) this.warn(refusal);
    if (tiles.length > 0) return joinTiles(tiles).catch(() => this.warnUnreadable(pattern));
    if (refusal) return undefined;
    const message = `The texture ${pattern} is left out, because none of its tiles, 1001 to 1100, could be read.`;
    return this.warn({ code: "texture-missing", severity: "warning", message, asset: pattern });
  }

  private warnUnreadable(identifier: string): undefined {
    const message = `The texture ${identifier} is left out, because it is damaged or in a format that this browser can't read. Save it as PNG or JPEG.`;
    return this.warn({ code: "texture-unreadable", severity: "warning", message, asset: identifier });
  }

  private warn(diagnostic: Diagnostic): undefined {
    if (!this.isDisposed) this.report(diagnostic);
  }
}
