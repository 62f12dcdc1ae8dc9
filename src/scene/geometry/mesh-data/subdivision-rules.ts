import { asNumbers, asString, type Prim, type TimeCode } from "../../../usd/index.ts";
import { faceBudgetOf } from "./face-budget.ts";

/** How a mesh is subdivided. The names are those of its attributes. */
export interface SubdivisionRules {
  readonly scheme: "catmullClark" | "loop" | "bilinear";
  /** How many times to refine. With 0 the cage itself is drawn, shaded smooth. */
  readonly levels: number;
  readonly interpolateBoundary: string;
  readonly faceVaryingLinearInterpolation: string;
  readonly triangleSubdivisionRule: string;
  readonly creases: readonly (readonly [from: number, to: number, sharpness: number])[];
  readonly corners: readonly (readonly [point: number, sharpness: number])[];
}

type Numbers = ArrayLike<number> & Iterable<number>;

/** Sharpness is given for each crease or for each of its edges. Creases that lack data are left out. */
function creaseEdges(indices: Numbers, lengths: Numbers, sharpnesses: Numbers): SubdivisionRules["creases"] {
  const edges: [number, number, number][] = [];
  const isPerCrease = sharpnesses.length === lengths.length;
  for (let crease = 0, first = 0; crease < lengths.length; first += Math.max(0, lengths[crease++] ?? 0)) {
    const end = Math.min(indices.length, first + (lengths[crease] ?? 0));
    for (let at = first + 1; at < end; at++) {
      const sharpness = sharpnesses[isPerCrease ? crease : edges.length] || 0;
      edges.push([indices[at - 1] ?? 0, indices[at] ?? 0, sharpness]);
    }
  }
  return edges;
}

const MAX_LEVELS = 4;

/** The first level makes about a face for each corner, and each further one makes four times as many. */
function levelsFor(cornerCount: number, faceBudget: number): number {
  let levels = 0;
  while (levels < MAX_LEVELS && cornerCount * 4 ** levels <= faceBudget) levels++;
  return levels;
}

/** Undefined for a mesh that is drawn as plain polygons. */
export function readSubdivisionRules(
  mesh: Prim,
  time: TimeCode,
  counts: Numbers,
): SubdivisionRules | undefined {
  const token = (name: string) => asString(mesh.get(name, time)) ?? "";
  const numbers = (name: string) => asNumbers(mesh.get(name, time)) ?? [];
  const named = token("subdivisionScheme");
  if (named === "none") return undefined;
  let [corners, hasOnlyTriangles] = [0, true];
  for (let face = 0; face < counts.length; face++) {
    const count = counts[face] ?? 0;
    corners += count;
    hasOnlyTriangles &&= count === 3;
  }
  const levels = levelsFor(corners, faceBudgetOf(mesh));
  if (named === "bilinear" && (hasOnlyTriangles || levels === 0)) return undefined;
  const cornerSharpnesses = numbers("cornerSharpnesses");
  return {
    // Loop's scheme is defined only for triangles.
    scheme: named === "bilinear" || (named === "loop" && hasOnlyTriangles) ? named : "catmullClark",
    levels,
    interpolateBoundary: token("interpolateBoundary"),
    faceVaryingLinearInterpolation: token("faceVaryingLinearInterpolation"),
    triangleSubdivisionRule: token("triangleSubdivisionRule"),
    creases: creaseEdges(numbers("creaseIndices"), numbers("creaseLengths"), numbers("creaseSharpnesses")),
    corners: Array.from(numbers("cornerIndices"), (point, i) => [point, cornerSharpnesses[i] || 0]),
  };
}
