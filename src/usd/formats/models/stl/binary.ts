import { srgbToLinear } from "../../../srgb.ts";
import { damaged } from "../../decoding/unreadable.ts";
import type { ModelFile } from "../model-file.ts";
import { allocate } from "../plain-mesh/number-list.ts";
import type { Solid } from "./solid.ts";

const HEADER = 80;
const FIRST_FACET = 84;
const FACET = 50;
/** Within a facet, after its normal. */
const CORNERS = 12;
const ATTRIBUTE = 48;
const FLAG = 0x8000;

const LEVELS = Array.from({ length: 32 }, (_, level) => srgbToLinear(level / 31));
const UNPAINTED = [0.5, 0.5, 0.5];

/**
 * Two conventions put five bits of each colour in a facet's spare bytes. Materialise's names a default colour in the
 * header, has red lowest, and clears the flag on a painted facet. VisCAM's has blue lowest, and sets the flag.
 */
function readColors({ bytes, budget }: ModelFile, view: DataView, count: number): Float32Array | undefined {
  const attributeOf = (facet: number) => view.getUint16(FIRST_FACET + facet * FACET + ATTRIBUTE, true);
  const mark = String.fromCharCode(...bytes.subarray(0, HEADER - 3)).indexOf("COLOR=");
  const isMaterialise = mark >= 0;
  let [some, all] = [0, 0xffff];
  for (let facet = 0; facet < count; facet++) {
    some |= attributeOf(facet);
    all &= attributeOf(facet);
  }
  // Bytes that are all clear, or all set, are padding.
  const isPadding = some === 0 || all === 0xffff;
  if (!isMaterialise && (isPadding || !(some & FLAG))) return undefined;
  const fallback = isMaterialise
    ? Array.from(bytes.subarray(mark + 6, mark + 9), (byte) => srgbToLinear(byte / 255))
    : UNPAINTED;
  const colors = allocate(budget, Float32Array, count, 3);
  for (let facet = 0; facet < count; facet++) {
    const bits = attributeOf(facet);
    const isPainted = !isPadding && bits < FLAG === isMaterialise;
    for (let channel = 0; channel < 3; channel++) {
      const level = (bits >> (5 * (isMaterialise ? channel : 2 - channel))) & 31;
      colors[facet * 3 + channel] = (isPainted ? LEVELS[level] : fallback[channel]) ?? 0;
    }
  }
  return colors;
}

export function readBinarySolid(file: ModelFile): Solid {
  const { bytes, identifier, budget } = file;
  if (bytes.length < FIRST_FACET) throw damaged(identifier, "it ends within its header");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const room = (bytes.length - FIRST_FACET) / FACET;
  // An exporter that writes to a stream can't go back to fill in the count.
  const count = view.getUint32(HEADER, true) || (Number.isInteger(room) ? room : 0);
  if (count > room)
    throw damaged(identifier, `it should have ${count} triangles, but has room for ${Math.floor(room)}`);
  const corners = allocate(budget, Float32Array, count * 3, 3);
  for (let facet = 0, to = 0; facet < count; facet++) {
    const start = FIRST_FACET + facet * FACET;
    for (let at = start + CORNERS; at < start + ATTRIBUTE; at += 4) corners[to++] = view.getFloat32(at, true);
  }
  const counts = allocate(budget, Int32Array, count).fill(3);
  return { name: undefined, corners, counts, colors: readColors(file, view, count) };
}
