/** A decoded image, from its top left. Channels are red, green, blue and alpha, from 0 to 255. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  channelAt(x: number, y: number, channel: number): number;
}

/** From four bytes a pixel. A function of its own, so that the closure keeps nothing else alive. */
export function pixelsOf(data: ArrayLike<number>, width: number, height: number): Pixels {
  return { width, height, channelAt: (x, y, channel) => data[(y * width + x) * 4 + channel] ?? 0 };
}
