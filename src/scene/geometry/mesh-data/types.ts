/** A primvar with one value for each of a geometry's vertices. */
export interface VertexValues {
  readonly size: number;
  readonly values: Float32Array;
}

/** Right-handed triangles in the prim's own space. */
export interface Geometry {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  /** Only those that its materials read. */
  readonly primvars: ReadonlyMap<string, VertexValues>;
  /** Vertex indices for each material subset, then for the faces that are in none. */
  readonly parts: readonly Uint32Array[];
}
