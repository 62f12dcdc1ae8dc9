import {
  ClampToEdgeWrapping,
  Matrix4,
  MirroredRepeatWrapping,
  NearestFilter,
  NoColorSpace,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
  Vector2,
  Vector4,
} from "three";
import type { TextureRead } from "../../scene/index.ts";
import type { DecodedImage } from "./images.ts";

const WRAPPING = {
  repeat: RepeatWrapping,
  mirror: MirroredRepeatWrapping,
  clamp: ClampToEdgeWrapping,
  // WebGL has no border colour, so the shader adds it.
  black: ClampToEdgeWrapping,
} as const;

/** One use of an image: a three.js texture, and uniforms for the settings that such a texture lacks. */
export class Sampler {
  readonly texture: Texture;
  /** `mixer * texel + bias` is the input's value. */
  readonly mixer = new Matrix4();
  readonly bias = new Vector4();
  /** 1 for each axis that is black beyond the image. */
  readonly border = new Vector2();

  constructor(
    private readonly image: DecodedImage,
    read: TextureRead,
    uvChannel: number,
  ) {
    const [s, t] = image.tiles ? (["black", "black"] as const) : read.wrap;
    this.texture = image.texture.clone();
    this.texture.wrapS = WRAPPING[s];
    this.texture.wrapT = WRAPPING[t];
    this.texture.colorSpace = read.isSrgb && !image.isLinear ? SRGBColorSpace : NoColorSpace;
    if (read.isPixelated) this.texture.magFilter = NearestFilter;
    this.texture.channel = uvChannel;
    this.texture.matrixAutoUpdate = false;
    this.border.set(Number(s === "black"), Number(t === "black"));
    this.update(read);
  }

  /** Applies the settings that can be animated without a new upload. */
  update({ uvTransform, channels, scale, bias }: TextureRead): void {
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = uvTransform;
    const { u = 0, v = 0, columns = 1, rows = 1 } = this.image.tiles ?? {};
    this.texture.matrix.set(
      a / columns,
      c / columns,
      (x - u) / columns,
      b / rows,
      d / rows,
      (y - v) / rows,
      0,
      0,
      1,
    );

    this.mixer.elements.fill(0);
    this.bias.set(0, 0, 0, 1);
    for (let row = 0; row < 4; row++) {
      // A single channel goes to all four, because three takes each input from a channel of its own choosing.
      const channel = channels[channels.length === 1 ? 0 : row];
      if (channel === undefined) continue;
      this.mixer.elements[channel * 4 + row] = scale[channel] ?? 1;
      this.bias.setComponent(row, bias[channel] ?? 0);
    }
  }
}
