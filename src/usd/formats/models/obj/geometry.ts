import type { ModelFile } from "../model-file.ts";
import { fullScaleOf, toLinearColors } from "../plain-mesh/colors.ts";
import { type MeshData, type PointData, type Primvar, primvarOf } from "../plain-mesh/gprims.ts";
import type { NumberList } from "../plain-mesh/number-list.ts";
import {
  dropBrokenFaces,
  gather,
  isFinitePoint,
  Renumbering,
  selectPoints,
  withFinitePoints,
  withUsedPoints,
} from "../plain-mesh/select.ts";
import { completeNormals } from "./normals.ts";
import { ABSENT, type Elements, type ObjParser } from "./parse-obj.ts";

/** The file's texture coordinates or normals, with one more at the end for the corners that have none. */
class CornerValues {
  private readonly count: number;
  private readonly renumbering: Renumbering;

  constructor(
    private readonly file: ModelFile,
    private readonly list: NumberList<Float32Array>,
    private readonly size: number,
  ) {
    this.count = list.count;
    this.renumbering = new Renumbering(file.budget, this.count + 1);
  }

  /** Those that `indices` use, which are renumbered in place. `blank` is the number of the one that stands for none. */
  select(indices: Int32Array): { values: Float32Array; blank: number | undefined } | undefined {
    const { file, count } = this;
    let [blanks, blankCorner, isBroken] = [0, ABSENT, false];
    for (let corner = 0; corner < indices.length; corner++) {
      const index = indices[corner] ?? ABSENT;
      if (index !== ABSENT && index < count) continue;
      isBroken ||= index !== ABSENT;
      indices[corner] = count;
      blankCorner = corner;
      blanks++;
    }
    if (isBroken && count > 0)
      file.warn(
        "primvar-invalid",
        "uses normals or texture coordinates that it does not have. Those are left out.",
      );
    if (blanks === indices.length) return undefined;
    const used = this.renumbering.apply(indices) ?? Int32Array.from({ length: count + 1 }, (_, i) => i);
    return { values: gather(file.budget, this.list.array, this.size, used), blank: indices[blankCorner] };
  }
}

/** Cuts each group's own geometry out of the lists that the whole file shares. */
export class ObjGeometry {
  private readonly vertices: PointData;
  private readonly colorScale: number;
  private readonly renumbering: Renumbering;
  private readonly texcoords: CornerValues;
  private readonly normals: CornerValues;

  constructor(
    private readonly file: ModelFile,
    private readonly obj: ObjParser,
  ) {
    const { positions, colors } = obj;
    if (colors.length > 0) colors.padTo(positions.length, ABSENT);
    const displayColor = colors.length > 0 ? primvarOf("vertex", colors.array) : undefined;
    this.vertices = { points: positions.array, displayColor };
    this.colorScale = fullScaleOf(colors.array);
    this.renumbering = new Renumbering(file.budget, positions.count);
    this.texcoords = new CornerValues(file, obj.texcoords, 2);
    this.normals = new CornerValues(file, obj.normals, 3);
  }

  /** Every vertex, for a file that has nothing else. */
  cloud(): PointData {
    const { normals, positions } = this.obj;
    const own = normals.length === positions.length ? primvarOf("vertex", normals.array) : undefined;
    return this.colored(withFinitePoints(this.file.budget, { ...this.vertices, normals: own }));
  }

  /** The points of lines or of points, each as often as it is used. */
  pointsOf({ points }: Elements): PointData | undefined {
    if (points.array.every((point) => isFinitePoint(this.vertices.points, point)))
      return this.colored(selectPoints(this.file.budget, this.vertices, points.array));
    this.file.warn("mesh-invalid", "has lines or points at a place that is not a number. They are left out.");
    return undefined;
  }

  meshOf(faces: Elements): (MeshData & { readonly materials: Int32Array }) | undefined {
    const { file } = this;
    const { counts, points, materials, smoothingGroups, texcoords, normals } = faces;
    const isSmoothed = smoothingGroups.length > 0;
    if (isSmoothed) smoothingGroups.padTo(counts.length, 0);
    if (isSmoothed || normals.length > 0) normals.padTo(points.length, ABSENT);
    if (texcoords.length > 0) texcoords.padTo(points.length, ABSENT);
    const [byFace, byCorner] = [
      [materials, smoothingGroups],
      [texcoords, normals],
    ];
    const kept = dropBrokenFaces(
      file,
      { ...this.vertices, counts: counts.array, indices: points.array },
      [...byFace, ...byCorner].map((list) => ({
        isByCorner: byCorner.includes(list),
        size: 1,
        values: list.array,
      })),
    );
    if (kept.faces === 0) return undefined;
    for (const list of [counts, ...byFace]) list.length = Math.min(list.length, kept.faces);
    for (const list of [points, ...byCorner]) list.length = Math.min(list.length, kept.corners);

    const shared = { ...this.vertices, counts: counts.array, indices: points.array };
    const mesh = this.colored(withUsedPoints(file.budget, shared, this.renumbering));
    const values = this.texcoords.select(texcoords.array)?.values;
    const st = values && ({ interpolation: "faceVarying", values, indices: texcoords.array } as const);
    return { ...mesh, st, normals: this.normalsOf(mesh, faces), materials: materials.array };
  }

  private normalsOf(mesh: MeshData, { normals, smoothingGroups }: Elements): Primvar | undefined {
    const indices = normals.array;
    const authored = this.normals.select(indices);
    if (!authored && smoothingGroups.length === 0) return undefined;
    if (authored && authored.blank === undefined)
      return { interpolation: "faceVarying", values: authored.values, indices };
    for (let corner = 0; corner < indices.length; corner++)
      if (!authored || indices[corner] === authored.blank) indices[corner] = ABSENT;
    return completeNormals(
      this.file.budget,
      mesh,
      smoothingGroups.array,
      authored?.values ?? new Float32Array(),
      indices,
    );
  }

  /** Exporters write white for the vertices of a mesh that has no colours, where another mesh has. */
  private colored<T extends PointData>(data: T): T {
    const { colorScale } = this;
    const written = data.displayColor?.values;
    const isBlank = (value: number) =>
      value === ABSENT || (value === colorScale && this.obj.materials.size > 0);
    if (!written || written.every(isBlank)) return { ...data, displayColor: undefined };
    this.file.budget.spend(written.byteLength);
    const colors = written.map((value) => (value === ABSENT ? colorScale : value));
    return { ...data, displayColor: primvarOf("vertex", toLinearColors(colors, colorScale)) };
  }
}
