import { denormalize, sizeOf } from "../source/accessors.ts";
import type { DracoMesh } from "../source/draco.ts";
import { DRACO, type Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";
import { lazy } from "../source/lazy.ts";

const MODES = ["points", "lines", "loop", "strip", "triangles", "triangleStrip", "fan"] as const;
const FLOAT = 5126;

export interface VertexValues {
  readonly values: Float32Array;
  readonly size: number;
}

/** One of a mesh's primitives. Its data is decoded on first use. */
export class Primitive {
  readonly mode: (typeof MODES)[number];
  readonly material: Json | undefined;
  readonly attributes: Json;
  /** Equal for primitives that have the same material in every variant. */
  readonly lookKey: string;
  /** Equal for primitives that can share their points. Vertex colours take on the material's colour. */
  readonly vertexKey: string;
  private readonly draco: () => DracoMesh | undefined;

  constructor(
    private readonly gltf: Gltf,
    readonly json: Json,
  ) {
    const compressed = json.extension(DRACO);
    const mode = MODES[json.count("mode", 4)];
    if (!mode) throw json.fault("is not one of glTF’s", "mode");
    // Draco gives separate triangles, even for a strip.
    this.mode = compressed ? "triangles" : mode;
    this.material = unlessFaulty(gltf.file, "a material", () =>
      json.optionalItem("material", gltf.root.list("materials")),
    );
    this.attributes = json.child("attributes");
    const hasColors = this.attributes.has("COLOR_0");
    this.lookKey = JSON.stringify([
      this.material?.index,
      hasColors,
      json.extension("KHR_materials_variants")?.members,
    ]);
    this.vertexKey = compressed
      ? json.where
      : JSON.stringify([this.attributes.members, json.raw("targets"), hasColors && this.lookKey]);
    this.draco = lazy(() => compressed && this.decompress(compressed));
  }

  get vertexCount(): number {
    return (this.values("POSITION", [3])?.values.length ?? 0) / 3;
  }

  /** An attribute of the vertices, or of a morph target. `sizes` are the numbers of components allowed. */
  values(name: string, sizes: readonly number[], target?: number): VertexValues | undefined {
    const owner = target === undefined ? this.attributes : this.json.list("targets")[target];
    const accessor = owner?.optionalItem(name, this.gltf.root.list("accessors"));
    if (!accessor) return undefined;
    const size = sizeOf(accessor, ...sizes);
    const compressed = target === undefined ? this.draco()?.attributes.get(name) : undefined;
    const values = compressed ?? this.gltf.accessors.floats(accessor, size);
    const isCounted = name === "POSITION" && target === undefined;
    if (isCounted ? values.length % 3 !== 0 : values.length < this.vertexCount * size)
      throw accessor.fault("has too few values for its vertices");
    return { values, size };
  }

  /** The vertices in the order of drawing. */
  indices(): Int32Array {
    const { accessors, root } = this.gltf;
    const { vertexCount } = this;
    const accessor = this.json.optionalItem("indices", root.list("accessors"));
    const indices = this.draco()?.indices ?? (accessor && accessors.indices(accessor));
    if (!indices) return accessors.allocate(Int32Array, vertexCount).map((_, i) => i);
    for (let i = 0; i < indices.length; i++) {
      const index = indices[i] ?? 0;
      if (index < 0 || index >= vertexCount)
        throw this.json.fault(`uses vertex ${index >>> 0}, but has ${vertexCount} vertices`);
    }
    return indices;
  }

  private decompress(extension: Json): DracoMesh | undefined {
    const { root, views, file, decodeDraco } = this.gltf;
    const accessorOf = (name: string) => this.attributes.optionalItem(name, root.list("accessors"));
    const isFloat = (name: string) => (accessorOf(name)?.count("componentType") ?? FLOAT) === FLOAT;
    const mesh = decodeDraco?.(extension, views.of(extension).bytes, file.budget, isFloat);
    for (const [name, values] of mesh?.attributes ?? []) {
      const accessor = accessorOf(name);
      if (accessor) denormalize(accessor, values);
    }
    return mesh;
  }
}
