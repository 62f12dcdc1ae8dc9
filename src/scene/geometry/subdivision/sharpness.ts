import type { Polygons } from "../mesh-data/polygons.ts";
import type { SubdivisionRules } from "../mesh-data/subdivision-rules.ts";
import { identityIndices, lookUp, type Welding } from "../mesh-data/vertices.ts";
import { Cage, INFINITELY_SHARP, NONE } from "./cage.ts";

/** The mesh as the first level. Creases and corners that name no edge or point of it have no effect. */
export function baseCage({ points, counts, indices }: Polygons, rules: SubdivisionRules): Cage {
  const pointCount = Math.floor(points.length / 3);
  const creases = new Float32Array(indices.length).fill(rules.scheme === "bilinear" ? INFINITELY_SHARP : 0);
  const pointSharpness = new Float32Array(pointCount);
  const cage = new Cage({ pointCount, counts, indices, creases, pointSharpness });
  const sharpen = (from: number, to: number, sharpness: number) => {
    for (let corner = cage.firstAt(from); corner !== NONE; corner = cage.nextAtPoint(corner)) {
      if (cage.pointAt(cage.next(corner)) !== to || sharpness <= cage.sharpnessAfter(corner)) continue;
      cage.edgeSharpness[cage.edgeOf[corner] ?? 0] = sharpness;
    }
  };
  for (const [from, to, sharpness] of rules.creases) {
    sharpen(from, to, sharpness);
    sharpen(to, from, sharpness);
  }
  for (const [point, sharpness] of rules.corners) pointSharpness[point] = sharpness;
  for (let point = 0; rules.interpolateBoundary === "edgeAndCorner" && point < pointCount; point++) {
    if (cage.faceCountAt(point) === 1) pointSharpness[point] = INFINITELY_SHARP;
  }
  return cage;
}

/** With `interpolateBoundary = "none"`, these only shape their neighbours, and are not drawn. */
export function facesOnBoundary(cage: Cage): number[] {
  return Array.from(cage.faceOf).filter((_, corner) => cage.isOnBoundary(cage.pointAt(corner)));
}

/** One of the values that a face-varying primvar has at a point. */
interface SeamValue {
  /** Only one face uses it. */
  readonly isCorner: boolean;
  readonly isOnSeam: boolean;
  /** How many values the point has. */
  readonly regions: number;
  /** A seam ends here, or it lies opposite a corner. */
  readonly isDartOrConcave: boolean;
}

const cornersPlus1 = ({ isCorner, regions }: SeamValue) => isCorner || regions > 2;

/** Which values each `faceVaryingLinearInterpolation` holds in place. */
const PINS = new Map<string, (value: SeamValue) => boolean>([
  ["none", () => false],
  ["cornersOnly", ({ isCorner }) => isCorner],
  ["cornersPlus1", cornersPlus1],
  ["cornersPlus2", (value) => cornersPlus1(value) || value.isDartOrConcave],
  ["boundaries", ({ isOnSeam }) => isOnSeam],
]);

/** The mesh cut open along a face-varying primvar's seams, which then subdivides like any other. */
export function seamCage(mesh: Cage, { vertexOfCorner, cornerOfVertex }: Welding, linearity: string): Cage {
  const pointOf = lookUp(mesh.faces.indices, cornerOfVertex);
  const pointSharpness = Float32Array.from(pointOf, (point) => mesh.faces.pointSharpness[point] ?? 0);
  const cage = new Cage({
    pointCount: pointOf.length,
    counts: mesh.faces.counts,
    indices: vertexOfCorner,
    creases: Float32Array.from(vertexOfCorner, (_, corner) => mesh.sharpnessAfter(corner)),
    pointSharpness,
  });
  const regionCounts = new Uint32Array(mesh.faces.pointCount);
  for (const point of pointOf) regionCounts[point] = (regionCounts[point] ?? 0) + 1;
  const isPinned = PINS.get(linearity) ?? cornersPlus1;
  for (const [value, point] of pointOf.entries()) {
    const [faces, regions] = [cage.faceCountAt(value), regionCounts[point] ?? 0];
    const isOnSeam = cage.isOnBoundary(value);
    const isDartOrConcave =
      regions === 1 ? isOnSeam && !mesh.isOnBoundary(point) : mesh.faceCountAt(point) - faces === 1;
    if (isPinned({ isCorner: faces === 1, isOnSeam, regions, isDartOrConcave })) {
      pointSharpness[value] = INFINITELY_SHARP;
    }
  }
  return cage;
}

/** Numbers the corners so that those which share a normal match. Undefined if no edge is left sharp. */
export function smoothingGroups(cage: Cage): Uint32Array | undefined {
  const groups = identityIndices(cage.faceOf.length);
  const rootOf = (corner: number) => {
    let root = corner;
    while (groups[root] !== root) root = groups[root] ?? 0;
    groups[corner] = root;
    return root;
  };
  let hasSharpEdge = false;
  for (let edge = 0; edge < cage.edgeCount; edge++) {
    const side = cage.side(edge);
    const other = cage.otherSide(edge);
    if (other === NONE) continue;
    // A crease that would decay within one more level looks rounded.
    if ((cage.edgeSharpness[edge] ?? 0) > 1) {
      hasSharpEdge = true;
      continue;
    }
    groups[rootOf(cage.next(other))] = rootOf(side);
    groups[rootOf(other)] = rootOf(cage.next(side));
  }
  return hasSharpEdge ? groups.map((_, corner) => rootOf(corner)) : undefined;
}
