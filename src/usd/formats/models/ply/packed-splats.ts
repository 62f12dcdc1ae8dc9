import type { MemoryBudget } from "../../decoding/memory-budget.ts";
import { allocate } from "../plain-mesh/number-list.ts";
import type { ElementReader } from "./element-reader.ts";
import type { Splats } from "./splats.ts";

// SuperSplat's compressed PLY. A splat is four 32-bit words, whose fields are fractions of its chunk's ranges.

const CHUNK_SIZE = 256;
/** The spherical harmonic of degree 0, which is a constant. */
const HARMONIC_0 = 0.5 / Math.sqrt(Math.PI);
/** The shift and the width of each field. */
const VECTOR = [
  [21, 11],
  [11, 10],
  [0, 11],
] as const;
const COLOR = [
  [24, 8],
  [16, 8],
  [8, 8],
] as const;

/** For each chunk, three least values and three greatest. */
export interface Chunks {
  readonly positions: Float32Array;
  readonly scales: Float32Array;
  /** Older files have none, and their colours go from 0 to 1. */
  readonly colors: Float32Array | undefined;
}

export function readChunks(reader: ElementReader): Chunks | undefined {
  const ranges = (...names: string[]) =>
    reader.tuples(["min", "max"].flatMap((end) => names.map((name) => `${end}_${name}`)).join(" "))?.values;
  const [positions, scales] = [ranges("x", "y", "z"), ranges("scale_x", "scale_y", "scale_z")];
  const colors = ranges("r", "g", "b");
  reader.read();
  return positions && scales && { positions, scales, colors };
}

const fractionOf = (word: number, shift: number, width: number) =>
  ((word >>> shift) & ((1 << width) - 1)) / ((1 << width) - 1);

function unpackTriples(
  budget: MemoryBudget,
  words: Int32Array,
  fields: typeof VECTOR | typeof COLOR,
  ranges: Float32Array | undefined,
): Float32Array {
  const triples = allocate(budget, Float32Array, words.length, 3);
  for (const [axis, [shift, width]] of fields.entries()) {
    for (let splat = 0; splat < words.length; splat++) {
      const at = Math.floor(splat / CHUNK_SIZE) * 6 + axis;
      const least = ranges?.[at] ?? 0;
      triples[splat * 3 + axis] =
        least + ((ranges?.[at + 3] ?? 1) - least) * fractionOf(words[splat] ?? 0, shift, width);
    }
  }
  return triples;
}

/** Two bits say which part is the largest. It is left out, since the whole has a length of 1. */
function unpackOrientations(budget: MemoryBudget, words: Int32Array): Float32Array {
  const quaternions = allocate(budget, Float32Array, words.length, 4);
  for (let splat = 0; splat < words.length; splat++) {
    const word = words[splat] ?? 0;
    const largest = word >>> 30;
    let rest = 1;
    for (let i = 0; i < 3; i++) {
      const part = (fractionOf(word, 20 - 10 * i, 10) - 0.5) * Math.SQRT2;
      quaternions[splat * 4 + (i < largest ? i : i + 1)] = part;
      rest -= part * part;
    }
    quaternions[splat * 4 + largest] = Math.sqrt(Math.max(rest, 0));
  }
  return quaternions;
}

/** The splats as a plain PLY file has them. Undefined if the element holds no packed ones, and is still unread. */
export function readPackedSplats(
  reader: ElementReader,
  chunks: Chunks,
  budget: MemoryBudget,
): { points: Float32Array; splats: Splats } | undefined {
  const [positions, rotations, scales, colors] = ["position", "rotation", "scale", "color"].map((name) =>
    reader.integers(`packed_${name}`),
  );
  if (!positions || !rotations || !scales || !colors) return undefined;
  if (chunks.positions.length / 6 < positions.length / CHUNK_SIZE)
    reader.fail("it has too few chunks for its splats");
  reader.read();
  const coefficients = unpackTriples(budget, colors, COLOR, chunks.colors);
  for (let i = 0; i < coefficients.length; i++) coefficients[i] = ((coefficients[i] ?? 0) - 0.5) / HARMONIC_0;
  const opacities = allocate(budget, Float32Array, colors.length);
  for (let i = 0; i < colors.length; i++) opacities[i] = -Math.log(1 / fractionOf(colors[i] ?? 0, 0, 8) - 1);
  return {
    points: unpackTriples(budget, positions, VECTOR, chunks.positions),
    splats: {
      coefficients,
      opacities,
      scales: unpackTriples(budget, scales, VECTOR, chunks.scales),
      orientations: unpackOrientations(budget, rotations),
    },
  };
}
