/** A decoded image, from its top left. Channels are red, green, blue and alpha, from 0 to 255. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  channelAt(x: number, y: number, channel: number): number;
}
