import { asBoolean, asNumbers, type Prim, type Report, type TimeCode } from "../usd/index.ts";
import { Catalogue } from "./catalogue.ts";
import { buildGeometry } from "./geometry/build-geometry.ts";
import { type Polygons, polygonsProblem, primvarProblem, readMesh } from "./geometry/polygons.ts";
import type { Primvar } from "./geometry/primvars.ts";
import { readShape } from "./geometry/shapes.ts";
import { dataKey } from "./inherited.ts";
import { boundMaterial } from "./shading/binding.ts";
import { type Look, lookOf } from "./shading/look.ts";
import { DISPLAY_SURFACE, readSurface } from "./shading/surface.ts";
import { definedChildren } from "./space/occurrences.ts";
import type { Geometry, Item, Surface } from "./types.ts";

type Part = Pick<Item, "geometry" | "part" | "surface" | "tint" | "isDoubleSided">;

const NO_POLYGONS: Polygons = { points: [], counts: [], indices: [] };

function materialSubsets(mesh: Prim): Prim[] {
  return definedChildren(mesh).filter(
    (child) =>
      child.typeName === "GeomSubset" &&
      (child.get("elementType") ?? "face") === "face" &&
      (child.get("familyName") === "materialBind" || boundMaterial(child) !== boundMaterial(mesh)),
  );
}

/** Turns gprims into geometries and surfaces, reading only once what several of them share. */
export class GprimReader {
  readonly geometries = new Catalogue<Geometry>();
  readonly surfaces = new Catalogue<Surface>();
  private readonly materials = new Map<string, Surface>();
  /** For each geometry, whether each part has triangles. */
  private readonly filledParts: boolean[][] = [];

  constructor(
    private readonly time: TimeCode,
    private readonly report: Report,
  ) {}

  read(prim: Prim): Part[] {
    const isMesh = prim.typeName === "Mesh";
    const shape = isMesh
      ? { key: dataKey(prim), build: () => readMesh(prim, this.time) }
      : readShape(prim, this.time);
    if (!shape) {
      const message = `Prims of the type ${prim.typeName} are not drawn.`;
      this.report({ code: "gprim-unsupported", severity: "warning", message, path: prim.path });
      return [];
    }
    const subsets = isMesh ? materialSubsets(prim) : [];
    const looks = [...subsets, prim].map((bearer) => this.lookFor(prim, boundMaterial(bearer)));
    const wanted = new Map(looks.flatMap(({ primvars }) => [...primvars]));
    const owner = [...wanted.values()].some(Boolean) ? dataKey(prim) : "";
    const key = JSON.stringify([shape.key, owner, subsets.map(({ name }) => name), ...wanted.keys()]);
    const geometry = this.geometries.numberOf(key, () => this.build(prim, shape.build(), wanted, subsets));
    const isDoubleSided = asBoolean(prim.get("doubleSided")) ?? false;
    return looks.flatMap(({ surface, tint }, part) =>
      this.filledParts[geometry]?.[part] ? [{ geometry, part, surface, tint, isDoubleSided }] : [],
    );
  }

  private lookFor(prim: Prim, material: Prim | undefined) {
    const key = material ? dataKey(material) : "";
    const base =
      this.materials.get(key) ?? (material ? readSurface(material, this.time, this.report) : DISPLAY_SURFACE);
    this.materials.set(key, base);
    const { settled, tint, primvars } = lookOf(base, prim, this.time);
    const variation = (base === DISPLAY_SURFACE ? "" : key) + JSON.stringify(settled);
    return { surface: this.surfaces.numberOf(variation, () => ({ ...base, ...settled })), tint, primvars };
  }

  private build(
    prim: Prim,
    authored: Polygons,
    wanted: Look["primvars"],
    subsets: readonly Prim[],
  ): Geometry {
    const { path } = prim;
    const warn = (code: string, message: string) => this.report({ code, severity: "warning", message, path });
    const problem = polygonsProblem(authored);
    if (problem) warn("mesh-invalid", `${path} is not drawn: ${problem}.`);
    const polygons = problem ? NO_POLYGONS : authored;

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
    const faces = subsets.map((subset) => asNumbers(subset.get("indices", this.time)) ?? []);
    const geometry = buildGeometry({ ...polygons, normals }, primvars, faces);
    this.filledParts.push(geometry.parts.map((part) => part.length > 0));
    return geometry;
  }
}
