import type { Pixels } from "../../images/pixels.ts";
import { Bits } from "./bits.ts";
import type { FirstScan } from "./header.ts";

const SIXTEEN_ZEROS = 0xf0;
/** What Cb and Cr add to the luma for red, green and blue. */
const CHROMA_WEIGHTS = [
  [0, 1.402],
  [-0.344136, -0.714136],
  [1.772, 0],
] as const;

function readChange(bits: Bits, codes: Uint16Array): number {
  const size = bits.symbol(codes);
  const value = bits.take(size);
  return size > 0 && value < 1 << (size - 1) ? value - (1 << size) + 1 : value;
}

function skipDetail(bits: Bits, codes: Uint16Array): void {
  for (let coefficient = 1; coefficient < 64; coefficient++) {
    const symbol = bits.symbol(codes);
    if ((symbol & 15) === 0 && symbol !== SIXTEEN_ZEROS) return;
    bits.take(symbol & 15);
    coefficient += symbol >> 4;
  }
}

/** From this size, an eighth is still detail enough to name colours. */
const MIN_SIDE = 1024;
const MAX_SIDE = 8192;

export const suitsBlockMeans = ({ width, height }: FirstScan) =>
  Math.min(width, height) >= MIN_SIDE && Math.max(width, height) <= MAX_SIDE;

/**
 * The image at an eighth of its size. Each block of 8 by 8 pixels stores its mean, so this needs none of the
 * transforms that take most of a decoder's time. `npm run bench -- jpeg` measures the saving beside jpeg-js.
 */
export function readBlockMeans({ width, height, components, restartInterval, data }: FirstScan): Pixels {
  const across = Math.max(...components.map((component) => component.across));
  const down = Math.max(...components.map((component) => component.down));
  const [columns, rows] = [Math.ceil(width / 8 / across), Math.ceil(height / 8 / down)];
  const planes = components.map((component) => {
    const means = new Float32Array(columns * rows * component.across * component.down);
    return { ...component, means, level: 0 };
  });

  const bits = new Bits(data);
  for (let unit = 0; unit < columns * rows; unit++) {
    const restarts = unit > 0 && restartInterval > 0 && unit % restartInterval === 0;
    if (restarts) bits.restart();
    for (const plane of planes) {
      if (restarts) plane.level = 0;
      const blocks = plane.across * plane.down;
      for (let block = 0; block < blocks; block++) {
        plane.level += readChange(bits, plane.meanCodes);
        plane.means[unit * blocks + block] = plane.level * plane.step;
        if (plane.detailCodes) skipDetail(bits, plane.detailCodes);
      }
    }
  }

  function meanAt(component: number, x: number, y: number): number {
    const plane = planes[component];
    if (!plane) return 0;
    const unit = Math.floor(y / down) * columns + Math.floor(x / across);
    const row = Math.floor(((y % down) * plane.down) / down);
    const column = Math.floor(((x % across) * plane.across) / across);
    return plane.means[(unit * plane.down + row) * plane.across + column] ?? 0;
  }

  return {
    width: Math.ceil(width / 8),
    height: Math.ceil(height / 8),
    channelAt(x, y, channel) {
      const weights = CHROMA_WEIGHTS[channel];
      if (!weights) return 255;
      const value = 128 + meanAt(0, x, y) + weights[0] * meanAt(1, x, y) + weights[1] * meanAt(2, x, y);
      return Math.min(255, Math.max(0, value));
    },
  };
}
