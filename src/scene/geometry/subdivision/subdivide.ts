import type { Polygons } from "../mesh-data/polygons.ts";
import type { Primvar } from "../mesh-data/primvars.ts";
import type { SubdivisionRules } from "../mesh-data/subdivision-rules.ts";
import { gather, identityIndices, lookUp, weld } from "../mesh-data/vertices.ts";
import type { Cage } from "./cage.ts";
import { Refinement } from "./refinement.ts";
import { CATMULL_CLARK, CATMULL_CLARK_SMOOTH_TRIANGLES, LOOP, type Scheme } from "./schemes.ts";
import { baseCage, facesOnBoundary, seamCage, smoothingGroups } from "./sharpness.ts";

/** Stands for the indices of face-varying primvars that have none, where every edge is a seam. */
const UNINDEXED: readonly number[] = [];

/** All that depends only on a mesh's topology and rules, so that moving its points costs little. */
export class Subdivider {
  /** The authored face that each refined face lies in. */
  readonly baseFaces: Uint32Array;
  /** Authored faces that the boundary rule leaves undrawn. */
  readonly hiddenFaces: readonly number[];
  private readonly base: Cage;
  private readonly scheme: Scheme;
  private readonly surface: Refinement;
  private readonly groups: Uint32Array | undefined;
  private readonly seams = new WeakMap<object, { corners: Uint32Array; refinement: Refinement }>();

  constructor(
    polygons: Polygons,
    private readonly rules: SubdivisionRules,
  ) {
    const quads = rules.triangleSubdivisionRule === "smooth" ? CATMULL_CLARK_SMOOTH_TRIANGLES : CATMULL_CLARK;
    this.scheme = rules.scheme === "loop" ? LOOP : quads;
    this.base = baseCage(polygons, rules);
    this.surface = new Refinement(this.base, this.scheme, rules.levels);
    this.baseFaces = this.surface.baseFaces;
    this.groups = smoothingGroups(this.surface.finest);
    this.hiddenFaces = hidesBoundary(rules) ? facesOnBoundary(this.base) : [];
  }

  polygons({ points, isLeftHanded = false }: Polygons): Polygons {
    const { counts, indices } = this.surface.finest.faces;
    const { values } = this.primvar({ interpolation: "vertex", size: 3, values: points });
    const isConvex = this.rules.levels > 0;
    return { points: values, counts, indices, isLeftHanded, isConvex, smoothing: this.groups ?? "points" };
  }

  primvar(primvar: Primvar): Primvar {
    const { interpolation, size, indices } = primvar;
    if (interpolation === "constant") return primvar;
    if (interpolation === "uniform") {
      return { ...primvar, indices: indices ? lookUp(indices, this.baseFaces) : this.baseFaces };
    }
    const isBilinear = this.rules.scheme === "bilinear";
    if (interpolation !== "faceVarying") {
      const { values } = gather(primvar, this.base.faces.pointCount);
      const isLinear = isBilinear || interpolation === "varying";
      return { interpolation, size, values: this.surface.carry(values, size, isLinear) };
    }
    const { corners, refinement } = this.cutAlongSeams(indices ?? UNINDEXED);
    const isLinear = isBilinear || this.rules.faceVaryingLinearInterpolation === "all";
    const values = refinement.carry(gather(primvar, corners.length, corners).values, size, isLinear);
    return { interpolation, size, values, indices: refinement.finest.faces.indices };
  }

  private cutAlongSeams(valueIndices: ArrayLike<number>) {
    let cut = this.seams.get(valueIndices);
    if (!cut) {
      const { indices, pointCount } = this.base.faces;
      const key = valueIndices === UNINDEXED ? identityIndices(indices.length) : valueIndices;
      const welding = weld(indices, pointCount, [key]);
      const cage = seamCage(this.base, welding, this.rules.faceVaryingLinearInterpolation);
      const refinement = new Refinement(cage, this.scheme, this.rules.levels);
      cut = { corners: welding.cornerOfVertex, refinement };
      this.seams.set(valueIndices, cut);
    }
    return cut;
  }
}

const hidesBoundary = ({ interpolateBoundary, scheme }: SubdivisionRules) =>
  interpolateBoundary === "none" && scheme !== "bilinear";

/** Finding an edge searches the faces at its point, so a point takes the square of their number. */
const MAX_FACES_AT_POINT = 2000;

function hasCrowdedPoint({ points, indices }: Polygons): boolean {
  const counts = new Uint32Array(Math.floor(points.length / 3));
  for (let corner = 0; corner < indices.length; corner++) {
    const point = indices[corner] ?? 0;
    const count = (counts[point] ?? 0) + 1;
    if (count > MAX_FACES_AT_POINT) return true;
    counts[point] = count;
  }
  return false;
}

const seen = new WeakMap<object, { counts: object; signature: string; subdivider?: Subdivider }>();

/**
 * Undefined where smooth normals are all that is needed. Most meshes are built once, so a subdivider is
 * kept only for a topology that comes a second time.
 */
export function subdividerFor(polygons: Polygons): Subdivider | undefined {
  const { subdivision: rules, indices, counts, points } = polygons;
  if (!rules || (rules.levels === 0 && rules.creases.length === 0 && !hidesBoundary(rules))) return undefined;
  const signature = JSON.stringify([rules, points.length]);
  const last = seen.get(indices);
  if (last?.counts === counts && last.signature === signature) {
    last.subdivider ??= new Subdivider(polygons, rules);
    return last.subdivider;
  }
  if (hasCrowdedPoint(polygons)) return undefined;
  seen.set(indices, { counts, signature });
  return new Subdivider(polygons, rules);
}
