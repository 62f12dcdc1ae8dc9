import { COSTS, type MemoryBudget } from "../../decoding/memory-budget.ts";
import type { ModelFile } from "../model-file.ts";
import { NumberList } from "../plain-mesh/number-list.ts";
import { originNear } from "../plain-mesh/scene.ts";
import { TextScanner } from "../plain-mesh/text-scanner.ts";

const SLASH = 47;
/** In the place of an index or a colour that the file doesn't give. */
export const ABSENT = -1;

/** The faces, lines or points of a group. Indices count from 0, through the whole file. */
export class Elements {
  readonly counts: NumberList<Int32Array>;
  readonly materials: NumberList<Int32Array>;
  readonly points: NumberList<Int32Array>;
  /** These three end at the last element that has one. */
  readonly smoothingGroups: NumberList<Int32Array>;
  readonly texcoords: NumberList<Int32Array>;
  readonly normals: NumberList<Int32Array>;

  constructor(budget: MemoryBudget) {
    budget.spend(4 * COSTS.spec);
    const list = () => new NumberList(budget, Int32Array);
    [this.counts, this.materials, this.points] = [list(), list(), list()];
    [this.smoothingGroups, this.texcoords, this.normals] = [list(), list(), list()];
  }
}

export type Kind = "faces" | "lines" | "points";
export type Group = Partial<Record<Kind, Elements>>;

export interface ObjObject {
  /** Empty for what comes before the first `o`. So is the name of the group before the first `g`. */
  readonly name: string;
  readonly groups: Map<string, Group>;
}

/** The statements of an OBJ file, as lists. */
export class ObjParser {
  readonly positions: NumberList<Float32Array>;
  /** As written. It ends at the last vertex that has one. */
  readonly colors: NumberList<Float32Array>;
  readonly texcoords: NumberList<Float32Array>;
  readonly normals: NumberList<Float32Array>;
  readonly origin = [0, 0, 0];
  readonly objects: ObjObject[] = [];
  /** The number that `Elements` has for each name. */
  readonly materials = new Map<string, number>();
  readonly libraries = new Set<string>();

  private readonly scanner: TextScanner;
  private object: ObjObject = { name: "", groups: new Map() };
  private groupName = "";
  private group: Group | undefined;
  private material = ABSENT;
  private smoothingGroup = 0;
  /** A face may come before its vertices, so the highest index is checked at the end. */
  private highest = { index: -1, at: 0 };

  constructor(private readonly file: ModelFile) {
    const list = (size: number) => new NumberList(file.budget, Float32Array, size);
    [this.positions, this.colors, this.texcoords, this.normals] = [list(3), list(3), list(2), list(3)];
    this.scanner = new TextScanner(file.bytes, file.identifier, file.budget);
  }

  parse(): this {
    const { scanner, highest, positions } = this;
    for (; scanner.seekWord(); scanner.skipLine()) {
      if (scanner.accept("v")) this.readVertex();
      else if (scanner.accept("f") || scanner.accept("fo")) this.readElement("faces");
      else if (scanner.accept("vt")) {
        this.texcoords.push(scanner.number() || 0);
        this.texcoords.push((scanner.hasMore() && scanner.number()) || 0);
      } else if (scanner.accept("vn"))
        for (let axis = 0; axis < 3; axis++) this.normals.push(scanner.number() || 0);
      else if (scanner.accept("l")) this.readElement("lines");
      else if (scanner.accept("p")) this.readElement("points");
      else this.readState(scanner.word().toLowerCase(), scanner.rest());
    }
    if (highest.index >= positions.count)
      scanner.fail(`vertex ${highest.index + 1} is used, but there are only ${positions.count}`, highest.at);
    return this;
  }

  private readState(keyword: string, text: string): void {
    if (keyword === "o" || keyword === "g") {
      if (keyword === "o") this.object = { name: text, groups: new Map() };
      this.groupName = keyword === "g" && !/^(default|off|\(null\))$/.test(text) ? text : "";
      this.group = undefined;
    } else if (keyword === "s") this.smoothingGroup = text === "on" ? 1 : Number.parseInt(text, 10) | 0;
    else if (keyword === "usemtl") {
      const isNone = text === "" || text === "(null)";
      if (!isNone && !this.materials.has(text)) {
        this.file.budget.spend(COSTS.item + 2 * text.length);
        this.materials.set(text, this.materials.size);
      }
      this.material = this.materials.get(text) ?? ABSENT;
    } else if (keyword === "mtllib" && text) this.file.budget.check("layers", this.libraries.add(text).size);
    else if (keyword === "curv" || keyword === "surf")
      this.file.warn(
        "model-part-omitted",
        "has free-form curves or surfaces, which are not read. Export them as polygons.",
      );
  }

  /** Three more numbers are a colour. One more is a weight, which only free-form geometry uses. */
  private readVertex(): void {
    const { scanner, positions, colors, origin } = this;
    for (let axis = 0; axis < 3; axis++) {
      const coordinate = scanner.number();
      if (positions.length < 3) origin[axis] = originNear(coordinate);
      positions.push(coordinate - (origin[axis] ?? 0));
    }
    if (!scanner.hasMore()) return;
    const red = scanner.number();
    const green = scanner.hasMore() ? scanner.number() : 0;
    if (!scanner.hasMore()) return;
    colors.padTo(positions.length - 3, ABSENT);
    colors.push(red);
    colors.push(green);
    colors.push(scanner.number());
  }

  private readElement(kind: Kind): void {
    const { scanner, highest } = this;
    if (!scanner.hasMore()) return;
    this.group ??= this.openGroup();
    this.group[kind] ??= new Elements(this.file.budget);
    const { counts, materials, smoothingGroups, points, texcoords, normals } = this.group[kind];
    const first = points.length;
    while (scanner.hasMore()) {
      const { at } = scanner;
      const written = scanner.integer();
      if (Number.isNaN(written)) scanner.expected("a vertex’s number");
      const index = written < 0 ? this.positions.count + written : written - 1;
      if (index < 0) scanner.fail(`there is no vertex ${written}`, at);
      if (index > highest.index) {
        highest.index = index;
        highest.at = at;
      }
      if (scanner.acceptByte(SLASH)) this.readIndex(texcoords, points.length, this.texcoords.count);
      if (scanner.acceptByte(SLASH)) this.readIndex(normals, points.length, this.normals.count);
      points.push(index);
    }
    if (this.smoothingGroup !== 0) {
      smoothingGroups.padTo(counts.length, 0);
      smoothingGroups.push(this.smoothingGroup);
    }
    counts.push(points.length - first);
    materials.push(this.material);
  }

  /** A negative index counts back from the last value so far. */
  private readIndex(indices: NumberList<Int32Array>, corner: number, count: number): void {
    const written = this.scanner.integer();
    if (!written) return;
    indices.padTo(corner, ABSENT);
    indices.push(Math.min(Math.max(written < 0 ? count + written : written - 1, ABSENT), 2 ** 31 - 1));
  }

  /** Objects and groups are made only when they get an element, because exporters write many empty ones. */
  private openGroup(): Group {
    const { groups } = this.object;
    if (groups.size === 0) this.objects.push(this.object);
    const group = groups.get(this.groupName) ?? {};
    groups.set(this.groupName, group);
    return group;
  }
}
