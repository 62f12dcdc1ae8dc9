import type { Attribute, Prim, TimeCode } from "../../usd/index.ts";
import { dataKey } from "../traversal/inherited.ts";
import { readBasisCurves, readHermiteCurves, readNurbsCurves } from "./curves/read-curves.ts";
import { readMesh, readTetMesh } from "./mesh.ts";
import type { Polygons } from "./mesh-data/polygons.ts";
import { firstValue, primvarAttribute, readAsPrimvar } from "./mesh-data/primvars.ts";
import { isFacelessMesh, readPoints } from "./points.ts";
import { readShape } from "./shapes.ts";
import { readSplats } from "./splats.ts";

export interface Gprim {
  /** Equal for equal geometry. */
  readonly key: string;
  /** Whether its form, its topology, its subsets or a primvar that is not constant is animated. */
  readonly mightVary: boolean;
  build(): Polygons;
}

const POINT_BASED = new Map<string, (prim: Prim, time: TimeCode) => Polygons>([
  ["Mesh", (prim, time) => (isFacelessMesh(prim, time) ? readPoints : readMesh)(prim, time)],
  ["TetMesh", readTetMesh],
  ["Points", readPoints],
  ["ParticleField3DGaussianSplat", readSplats],
  ["BasisCurves", readBasisCurves],
  ["NurbsCurves", readNurbsCurves],
  ["HermiteCurves", readHermiteCurves],
]);

const FORM_ATTRIBUTES = new Set(
  `points normals widths primvars:normals primvars:widths faceVertexCounts faceVertexIndices holeIndices
  cornerIndices cornerSharpnesses creaseIndices creaseLengths creaseSharpnesses interpolateBoundary
  faceVaryingLinearInterpolation triangleSubdivisionRule tetVertexIndices surfaceFaceVertexIndices
  curveVertexCounts tangents order knots ranges pointWeights
  positions positionsh scales scalesh opacities opacitiesh
  radiance:sphericalHarmonicsCoefficients radiance:sphericalHarmonicsCoefficientsh
  size radius radiusBottom radiusTop height width length`.split(/\s+/),
);

function changesGeometry({ prim, name, mightVary }: Attribute): boolean {
  if (!mightVary) return false;
  if (FORM_ATTRIBUTES.has(name)) return true;
  const primvar = name.startsWith("primvars:") ? prim.attribute(name.replace(/:indices$/, "")) : undefined;
  return (primvar?.metadata("interpolation") ?? "constant") !== "constant";
}

const hasAnimatedFaces = (child: Prim) =>
  child.typeName === "GeomSubset" && child.attribute("indices")?.mightVary === true;

/** Instances of one prototype can differ in the widths that they inherit. */
function widthsFromAbove(prim: Prim): Attribute | undefined {
  const widths = prim.isA("Points") || prim.isA("Curves") ? primvarAttribute(prim, "widths") : undefined;
  return widths?.prim === prim ? undefined : widths;
}

/** Undefined for a type that is not drawn. */
export function readGprim(prim: Prim, time: TimeCode): Gprim | undefined {
  const read = POINT_BASED.get(prim.typeName);
  const still = read ? { key: dataKey(prim), build: () => read(prim, time) } : readShape(prim, time);
  if (!still) return undefined;
  const widths = widthsFromAbove(prim);
  const mightVary =
    widths?.mightVary ||
    prim.animatedAttributes.some(changesGeometry) ||
    prim.children.some(hasAnimatedFaces);
  const width = widths && readAsPrimvar(widths, time);
  const key = mightVary ? `${dataKey(prim)} at ${time}` : still.key;
  return { key: width ? `${key} ${firstValue(width)}` : key, mightVary, build: still.build };
}
