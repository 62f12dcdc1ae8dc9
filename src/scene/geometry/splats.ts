import { asNumber, asNumbers, type Prim, srgbToLinear, type TimeCode } from "../../usd/index.ts";
import { type Box, emptyBox, stretch } from "../space/box.ts";
import { scatter } from "../space/scatter.ts";
import type { Polygons } from "./mesh-data/polygons.ts";
import type { Primvar } from "./mesh-data/primvars.ts";
import { cloudOf } from "./points.ts";

type Numbers = ArrayLike<number>;

/** The spherical harmonic of degree 0, which is a constant. */
const HARMONIC_0 = 0.5 / Math.sqrt(Math.PI);
/** Points are opaque, so a fainter splat would hide what it only tints. */
const MIN_OPACITY = 0.15;
/** The share of the splats, at each end of each axis, that may be strays. */
const TAIL = 0.02;
/** How far beyond the rest a splat is a stray, as a share of their longest side. */
const MARGIN = 0.25;
const SAMPLE_COUNT = 10_000;
/** As shares of the field's longest side. A splat of sky is vast but soft, and would be a wall as a point. */
const WIDTHS = { least: 1 / 1000, most: 1 / 50, fallback: 1 / 200 };

/** Gaussian splats, which are drawn and measured as coloured points. */
export const isSplats = (prim: Prim) => prim.isA("ParticleField");

/** Each attribute has a twin in half precision. */
function read(prim: Prim, name: string, time: TimeCode): Numbers {
  const single = asNumbers(prim.get(name, time));
  return single?.length ? single : (asNumbers(prim.get(`${name}h`, time)) ?? []);
}

const longestSide = (box: Box) => Math.max(box[3] - box[0], box[4] - box[1], box[5] - box[2]);

/** Where nearly all the splats are, with a margin. */
function fenceAround(positions: Numbers, splats: Uint32Array): Box {
  const sample = scatter(splats, SAMPLE_COUNT);
  const tail = Math.floor(sample.length * TAIL);
  const box = emptyBox();
  for (let axis = 0; axis < 3; axis++) {
    const sorted = Float64Array.from(sample, (splat) => positions[splat * 3 + axis] ?? 0).sort();
    [box[axis], box[axis + 3]] = [sorted[tail] ?? 0, sorted.at(-1 - tail) ?? 0];
  }
  const margin = MARGIN * longestSide(box);
  return [
    box[0] - margin,
    box[1] - margin,
    box[2] - margin,
    box[3] + margin,
    box[4] + margin,
    box[5] + margin,
  ];
}

function splatsWhere(count: number, test: (splat: number) => boolean): Uint32Array {
  const found = new Uint32Array(count);
  let length = 0;
  for (let splat = 0; splat < count; splat++) if (test(splat)) found[length++] = splat;
  return found.subarray(0, length);
}

interface Body {
  /** The splats that are neither faint nor strays. */
  readonly shown: Uint32Array;
  readonly box: Box;
}

function findBody(positions: Numbers, opacities: Numbers): Body {
  const count = Math.floor(positions.length / 3);
  const strong = splatsWhere(count, (splat) => (opacities[splat] ?? 1) >= MIN_OPACITY);
  // A field of nothing but haze is still something.
  const least = strong.length > 0 ? MIN_OPACITY : 0;
  const fence = fenceAround(positions, strong.length > 0 ? strong : splatsWhere(count, () => true));
  const box = emptyBox();
  const shown = splatsWhere(count, (splat) => {
    if (!((opacities[splat] ?? 1) >= least)) return false;
    for (let axis = 0; axis < 3; axis++) {
      const at = positions[splat * 3 + axis] ?? 0;
      if (!(at >= (fence[axis] ?? 0) && at <= (fence[axis + 3] ?? 0))) return false;
    }
    for (let axis = 0; axis < 3; axis++) {
      const at = positions[splat * 3 + axis] ?? 0;
      stretch(box, axis, at, at);
    }
    return true;
  });
  return { shown, box };
}

/** By the array of positions, which a layer keeps, because bounds, words and picture all ask. */
const bodies = new WeakMap<Numbers, Body & { readonly opacities: Numbers }>();

function bodyOf(prim: Prim, time: TimeCode): Body & { readonly positions: Numbers } {
  const [positions, opacities] = [read(prim, "positions", time), read(prim, "opacities", time)];
  const known = bodies.get(positions);
  const isCurrent =
    known && (known.opacities === opacities || known.opacities.length + opacities.length === 0);
  const body = isCurrent ? known : { ...findBody(positions, opacities), opacities };
  bodies.set(positions, body);
  return { ...body, positions };
}

/** Training leaves a few splats far from the subject, so an authored extent can be a hundred times too large. */
export const splatExtent = (prim: Prim, time: TimeCode): Box => [...bodyOf(prim, time).box];

/** A point's width comes from its splat's middle axis, because most splats are flat discs or needles. */
export function readSplats(prim: Prim, time: TimeCode): Polygons {
  const { positions, shown, box } = bodyOf(prim, time);
  const scales = read(prim, "scales", time);
  const span = longestSide(box) || 1;
  const values = new Float32Array(Math.floor(positions.length / 3));
  for (const splat of shown) {
    const x = scales[splat * 3] ?? Number.NaN;
    const y = scales[splat * 3 + 1] ?? Number.NaN;
    const z = scales[splat * 3 + 2] ?? Number.NaN;
    const share = (3 * Math.max(Math.min(x, y), Math.min(Math.max(x, y), z))) / span;
    values[splat] = span * (Math.min(Math.max(share, WIDTHS.least), WIDTHS.most) || WIDTHS.fallback);
  }
  return cloudOf(positions, { interpolation: "vertex", size: 1, values }, shown);
}

const colorsByCoefficients = new WeakMap<Numbers, Float32Array>();

/** The colour that each splat has from all sides. Splats are trained on photographs, so their sum is in sRGB. */
export function splatColors(prim: Prim, time: TimeCode): Primvar | undefined {
  const coefficients = read(prim, "radiance:sphericalHarmonicsCoefficients", time);
  const degree = asNumber(prim.get("radiance:sphericalHarmonicsDegree")) ?? 0;
  const count = Math.floor(read(prim, "positions", time).length / 3);
  const declared = 3 * (degree + 1) ** 2;
  // Exporters often leave the degree at its fallback, so the array's length is believed first.
  const stride = coefficients.length % (3 * count) === 0 ? coefficients.length / count : declared;
  if (!(stride >= 3 && count > 0 && coefficients.length >= count * stride)) return undefined;
  let values = colorsByCoefficients.get(coefficients);
  if (values?.length !== count * 3) {
    values = new Float32Array(count * 3);
    for (let i = 0; i < values.length; i++) {
      const encoded = 0.5 + HARMONIC_0 * (coefficients[Math.floor(i / 3) * stride + (i % 3)] ?? 0);
      values[i] = srgbToLinear(encoded);
    }
    colorsByCoefficients.set(coefficients, values);
  }
  return { interpolation: "vertex", size: 3, values };
}
