import { cached } from "../../../../cached.ts";
import type { Gltf } from "../source/gltf.ts";
import type { Json } from "../source/json.ts";
import { lazy } from "../source/lazy.ts";
import { Primitive, type VertexValues } from "./primitive.ts";
import { meshTopology, type Topology, unindexedTopology } from "./topology.ts";

type GprimType = "Mesh" | "BasisCurves" | "Points";

/** Those of a mesh's primitives that one gprim can hold. For most meshes, that is all of them. */
export class Part {
  readonly topology: () => Topology;
  private readonly made = new Map<string, () => unknown>();

  constructor(
    private readonly gltf: Gltf,
    readonly typeName: GprimType,
    readonly primitives: readonly Primitive[],
  ) {
    this.topology = lazy(() =>
      (typeName === "Mesh" ? meshTopology : unindexedTopology)(primitives, gltf.accessors),
    );
  }

  has(attribute: string): boolean {
    return this.primitives.some(({ attributes }) => attributes.has(attribute));
  }

  /** A value that is made on first use, and once for all the gprims that hold this part. */
  shared<Value>(key: string, create: () => Value): () => Value {
    return cached(this.made, key, () => lazy(create)) as () => Value;
  }

  /** An attribute of the vertices, or of a morph target, for each point. It must not be changed. */
  values(name: string, size: number, target?: number): Float32Array {
    const read = (primitive: Primitive) => primitive.values(name, [size], target);
    const { runs, pointCount } = this.topology();
    const [only] = this.typeName === "Mesh" && runs.length === 1 ? runs : [];
    // A mesh that uses every vertex has them in their own order, and needs no copy.
    const whole = only && read(only.primitive)?.values;
    return whole?.length === pointCount * size ? whole : this.gather(size, read);
  }

  /** A new array with `size` components for each point. `missing` stands in where `read` gives too few. */
  gather(size: number, read: (primitive: Primitive) => VertexValues | undefined, missing = 0): Float32Array {
    const { runs, pointCount } = this.topology();
    const gathered = this.gltf.accessors.allocate(Float32Array, pointCount, size).fill(missing);
    let first = 0;
    for (const { primitive, vertices } of runs) {
      const { values, size: stride } = read(primitive) ?? { values: [], size: 0 };
      const taken = Math.min(size, stride);
      for (let i = 0; i < vertices.length; i++) {
        const [from, to] = [(vertices[i] ?? 0) * stride, (first + i) * size];
        for (let part = 0; part < taken; part++) gathered[to + part] = values[from + part] ?? 0;
      }
      first += vertices.length;
    }
    return gathered;
  }
}

function typeOf({ mode }: Primitive): GprimType {
  if (mode === "points") return "Points";
  return mode === "lines" || mode === "loop" || mode === "strip" ? "BasisCurves" : "Mesh";
}

export const isDoubleSided = ({ material }: Primitive) => material?.raw("doubleSided") === true;

/** A gprim has normals or none, and one side or two. Only a mesh has subsets, to hold several materials. */
function partKey(primitive: Primitive): string {
  const type = typeOf(primitive);
  const look = type === "Mesh" ? isDoubleSided(primitive) : primitive.lookKey;
  return `${type} ${primitive.attributes.has("NORMAL")} ${look}`;
}

export function partsOf(gltf: Gltf, mesh: Json): Part[] {
  const groups = new Map<string, { type: GprimType; primitives: Primitive[] }>();
  for (const json of mesh.list("primitives")) {
    const primitive = new Primitive(gltf, json);
    if (!primitive.attributes.has("POSITION")) {
      gltf.file.warn("model-part-omitted", `has no positions in ${json.where}, which is left out.`);
      continue;
    }
    const group = cached(groups, partKey(primitive), () => ({ type: typeOf(primitive), primitives: [] }));
    group.primitives.push(primitive);
  }
  return [...groups.values()].map(({ type, primitives }) => new Part(gltf, type, primitives));
}
