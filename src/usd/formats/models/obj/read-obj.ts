import type { PrimSpec } from "../../../sdf/spec.ts";
import type { ModelFile } from "../model-file.ts";
import {
  bindFaces,
  type NamedMaterial,
  type PointData,
  setLines,
  setMesh,
  setPoints,
} from "../plain-mesh/gprims.ts";
import { MaterialWriter, type Surface } from "../plain-mesh/materials.ts";
import { defineScene, noGeometry } from "../plain-mesh/scene.ts";
import { bindMaterial, definePrim } from "../prims.ts";
import { ObjGeometry } from "./geometry.ts";
import { readLibraries } from "./libraries.ts";
import { ABSENT, type Elements, type Group, type ObjObject, ObjParser } from "./parse-obj.ts";

/** Writes an OBJ file's objects and groups as prims. */
class ObjWriter {
  private readonly geometry: ObjGeometry;
  private readonly materialWriter: MaterialWriter;
  /** A file that names no material, and whose library has only one, means that one. */
  private readonly isImplied: boolean;
  private readonly materialNames: readonly string[];
  private readonly materials = new Map<string, NamedMaterial>();

  constructor(
    private readonly file: ModelFile,
    private readonly root: PrimSpec,
    obj: ObjParser,
    private readonly surfaces: ReadonlyMap<string, Surface>,
  ) {
    this.geometry = new ObjGeometry(file, obj);
    this.materialWriter = new MaterialWriter(file, root);
    this.isImplied = obj.materials.size === 0 && surfaces.size === 1;
    this.materialNames = [...(this.isImplied ? surfaces : obj.materials).keys()];
  }

  writeCloud(): void {
    setPoints(definePrim(this.file, this.root, "Points", undefined), this.geometry.cloud());
  }

  /** An object with one group is a single prim. */
  writeObject({ name, groups }: ObjObject): void {
    const isParent = name !== "" && groups.size > 1;
    const parent = isParent ? definePrim(this.file, this.root, "Xform", name) : this.root;
    for (const [groupName, group] of groups)
      this.writeGroup(parent, isParent ? groupName : name || groupName, group);
  }

  private writeGroup(above: PrimSpec, name: string, { faces, lines, points }: Group): void {
    const { file, geometry } = this;
    const isMixed = name !== "" && [faces, lines, points].filter(Boolean).length > 1;
    const parent = isMixed ? definePrim(file, above, "Xform", name) : above;
    const define = (type: string, fallback = type) =>
      definePrim(file, parent, type, isMixed ? undefined : name, fallback);

    const mesh = faces && geometry.meshOf(faces);
    if (mesh) {
      const prim = define("Mesh");
      setMesh(prim, mesh);
      bindFaces(file, prim, mesh.materials, (number) => this.materialOn(mesh, number));
    }
    const linePoints = lines && geometry.pointsOf(lines);
    if (linePoints) {
      const prim = define("BasisCurves", "Curves");
      setLines(prim, linePoints, lines.counts.array);
      this.bindWhole(prim, linePoints, lines);
    }
    const cloud = points && geometry.pointsOf(points);
    if (cloud) {
      const prim = define("Points");
      setPoints(prim, cloud);
      this.bindWhole(prim, cloud, points);
    }
  }

  /** Lines and points have no subsets, so they take the first of their materials. */
  private bindWhole(prim: PrimSpec, data: PointData, { materials }: Elements): void {
    const material = this.materialOn(data, materials.array[0] ?? ABSENT);
    if (material) bindMaterial(prim, material.path);
  }

  /** Vertex colours take the place of a material's plain colour, and a texture needs coordinates. */
  private materialOn({ displayColor, st }: PointData, number: number): NamedMaterial | undefined {
    const name = this.materialNames[this.isImplied ? 0 : number];
    if (name === undefined) return undefined;
    const written = this.surfaces.get(name);
    const isUnmapped = !st && Object.keys(written?.textures ?? {}).length > 0;
    const surface = written && isUnmapped ? { ...written, textures: {} } : written;
    const isPainted = Boolean(surface && displayColor && !surface.textures.diffuseColor);
    const key = `${isUnmapped} ${isPainted} ${name}`;
    const material = this.materials.get(key) ?? {
      name,
      path: this.materialWriter.define(name, surface, isPainted),
    };
    this.materials.set(key, material);
    return material;
  }
}

/** Y is up, as most programs write OBJ. A file with vertices alone is a cloud of points. */
export async function readModel(file: ModelFile): Promise<void> {
  const obj = new ObjParser(file).parse();
  if (obj.positions.length === 0) throw noGeometry(file, "OBJ");
  const root = defineScene(file, "Y", obj.origin);
  const writer = new ObjWriter(file, root, obj, await readLibraries(file, obj.libraries));
  for (const object of obj.objects) writer.writeObject(object);
  if (obj.objects.length === 0) writer.writeCloud();
}
