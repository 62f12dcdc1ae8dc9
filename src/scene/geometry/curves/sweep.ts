import { vec3 } from "gl-matrix";
import type { DeferredGeometry, Polygons } from "../mesh-data/polygons.ts";
import { mapValues, type Primvar } from "../mesh-data/primvars.ts";
import { gather } from "../mesh-data/vertices.ts";
import { type Frames, framesAlong, load, store } from "./frames.ts";
import { type CurveSet, Samples } from "./samples.ts";

/** A cross-section of radius 1. In each pair, the first is along the curve's normal and the second across. */
interface Profile {
  readonly offsets: readonly (readonly [number, number])[];
  readonly normals: readonly (readonly [number, number])[];
  /** The vertices that a face joins to the next one. */
  readonly sides: readonly number[];
  readonly isCapped: boolean;
}

function tube(count: number): Profile {
  const sides = Array.from({ length: count }, (_, i) => i);
  const angles = sides.map((i) => (i / count) * 2 * Math.PI);
  const offsets = angles.map((angle) => [Math.cos(angle), Math.sin(angle)] as const);
  return { offsets, normals: offsets, sides, isCapped: true };
}

/** It has a back of its own, because curves are seen from both sides. */
const RIBBON: Profile = {
  offsets: [-1, 1, 1, -1].map((across) => [0, across]),
  normals: [1, 1, -1, -1].map((along) => [along, 0]),
  sides: [0, 2],
  isCapped: false,
};

/** Detail falls as the number of segments grows. */
const DETAILS = [
  { steps: 16, sides: 12 },
  { steps: 8, sides: 8 },
  { steps: 4, sides: 6 },
  { steps: 3, sides: 4 },
  { steps: 2, sides: 3 },
];
const MIN_DETAIL = { steps: 1, sides: 3 };
const VERTEX_BUDGET = 300_000;

function stitch({ offsets, sides, isCapped }: Profile, sampleCounts: readonly number[], isPeriodic: boolean) {
  const size = offsets.length;
  const capSize = isCapped && !isPeriodic ? size - 2 : 0;
  const triangles = new Uint32Array(
    sampleCounts.reduce((sum, count) => sum + 6 * ((count - 1) * sides.length + capSize), 0),
  );
  let [at, first] = [0, 0];
  const add = (a: number, b: number, c: number) => {
    triangles[at++] = a;
    triangles[at++] = b;
    triangles[at++] = c;
  };
  for (const count of sampleCounts) {
    const last = first + (count - 1) * size;
    for (let ring = first; ring < last; ring += size) {
      for (const side of sides) {
        const next = ring + ((side + 1) % size);
        add(ring + side, next, next + size);
        add(ring + side, next + size, ring + side + size);
      }
    }
    for (let i = 1; i <= capSize; i++) {
      add(first, first + i + 1, first + i);
      add(last, last + i, last + i + 1);
    }
    first = last + size;
  }
  return triangles;
}

function placeRings(profile: Profile, centres: Float32Array, diameters: Float32Array, frames: Frames) {
  const size = profile.offsets.length;
  const sampleOf = new Uint32Array(diameters.length * size);
  const positions = new Float32Array(sampleOf.length * 3);
  const normals = new Float32Array(positions.length);
  const [centre, along, across, mitre, out] = [
    vec3.create(),
    vec3.create(),
    vec3.create(),
    vec3.create(),
    vec3.create(),
  ];
  const mix = (pair: readonly [number, number] = [0, 0]) =>
    vec3.scaleAndAdd(out, vec3.scale(out, along, pair[0]), across, pair[1]);
  for (let sample = 0, vertex = 0; sample < diameters.length; sample++) {
    const radius = Math.max(0, diameters[sample] ?? 0) / 2;
    load(centre, centres, sample);
    load(mitre, frames.mitres, sample);
    vec3.cross(across, load(across, frames.tangents, sample), load(along, frames.normals, sample));
    for (let i = 0; i < size; i++, vertex++) {
      sampleOf[vertex] = sample;
      store(mix(profile.normals[i]), normals, vertex);
      vec3.scaleAndAdd(out, out, mitre, vec3.dot(mix(profile.offsets[i]), mitre));
      store(vec3.scaleAndAdd(out, centre, out, radius), positions, vertex);
    }
  }
  return { positions, normals, sampleOf };
}

/** Tubes, or ribbons that face the authored normals. */
export function sweep(
  set: CurveSet,
  { points, normals: authored }: Polygons,
  widths: Primvar,
  primvars: ReadonlyMap<string, Primvar>,
): DeferredGeometry {
  const segments = set.curves.reduce((sum, curve) => sum + curve.segments, 0);
  const stepsOf = ({ steps }: typeof MIN_DETAIL) => (set.isStraight ? 1 : steps);
  const detail = DETAILS.find((each) => segments * stepsOf(each) * each.sides <= VERTEX_BUDGET) ?? MIN_DETAIL;
  const profile = authored ? RIBBON : tube(detail.sides);
  const samples = new Samples(set, stepsOf(detail));
  const sampleCounts = set.curves.map((curve) => curve.segments * stepsOf(detail) + 1);

  const centres = samples.centres(points);
  const diameters = samples.of(widths).values;
  const frames = framesAlong(centres, sampleCounts, set.isPeriodic, authored && samples.of(authored).values);
  const { positions, normals, sampleOf } = placeRings(profile, centres, diameters, frames);
  return {
    positions,
    normals,
    triangles: stitch(profile, sampleCounts, set.isPeriodic),
    primvars: mapValues(primvars, (primvar) =>
      gather({ interpolation: "vertex", ...samples.of(primvar) }, sampleOf.length, sampleOf),
    ),
  };
}
