import { asNumbers, type Prim, type Report, type TimeCode } from "../../usd/index.ts";
import { buildGeometry } from "../geometry/build-geometry.ts";
import { readGprim } from "../geometry/gprim.ts";
import { type Polygons, polygonsProblem, primvarProblem } from "../geometry/mesh-data/polygons.ts";
import type { Primvar } from "../geometry/mesh-data/primvars.ts";
import type { SurfacePrimvars } from "../shading/surface-primvars.ts";
import type { Skin } from "../skeleton/index.ts";
import type { Geometry } from "./types.ts";

const NO_POLYGONS: Polygons = { points: [], counts: [], indices: [] };

/** What a gprim's geometry is made from, at any time. */
export interface GeometrySource {
  readonly prim: Prim;
  readonly subsets: readonly Prim[];
  readonly skin: Skin | undefined;
  readonly isOnlyMeasured?: boolean;
}

/** The gprim, posed. Bad data is reported and left out: a bad primvar alone, bad polygons altogether. */
export function checkedGeometry(
  { prim, subsets, skin, isOnlyMeasured = false }: GeometrySource,
  wanted: SurfacePrimvars["primvars"],
  time: TimeCode,
  report: Report,
): Geometry {
  const { path } = prim;
  const warn = (code: string, message: string) => report({ code, severity: "warning", message, path });
  let polygons = readGprim(prim, time)?.build() ?? NO_POLYGONS;
  let problem = polygonsProblem(polygons);
  if (skin && !problem) {
    polygons = skin.deform(polygons, time);
    problem = polygonsProblem(polygons);
  }
  if (problem) {
    warn("mesh-invalid", `${path} is not drawn: ${problem}.`);
    polygons = NO_POLYGONS;
  }

  const fitting = (name: string, primvar: Primvar | undefined) => {
    const misfit = primvar && primvarProblem(polygons, primvar);
    if (misfit) warn("primvar-invalid", `${path} is drawn without its ${name}: ${misfit}.`);
    return misfit ? undefined : primvar;
  };
  const primvars = new Map<string, Primvar>();
  for (const [name, found] of problem ? [] : wanted) {
    const primvar = fitting(name, found ?? polygons.st);
    if (primvar) primvars.set(name, primvar);
  }
  const normals = polygons.normals?.size === 3 ? fitting("normals", polygons.normals) : undefined;
  const faces = subsets.map((subset) => asNumbers(subset.get("indices", time)) ?? []);
  return buildGeometry({ ...polygons, normals, isOnlyMeasured }, primvars, faces);
}
