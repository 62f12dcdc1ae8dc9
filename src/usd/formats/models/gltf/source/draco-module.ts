// The part of Draco's decoder that we use. The package has no types.

interface Mesh {
  num_faces(): number;
  num_points(): number;
}
interface Attribute {
  /** Zero where there is no such attribute. */
  readonly ptr: number;
  num_components(): number;
}
interface Decoder {
  DecodeArrayToMesh(bytes: Uint8Array, length: number, mesh: Mesh): { ok(): boolean };
  GetAttributeByUniqueId(mesh: Mesh, id: number): Attribute;
  GetTrianglesUInt32Array(mesh: Mesh, bytes: number, pointer: number): boolean;
  GetAttributeDataArrayForAllPoints(
    mesh: Mesh,
    attribute: Attribute,
    type: number,
    bytes: number,
    pointer: number,
  ): boolean;
}
export interface DracoModule {
  readonly Decoder: new () => Decoder;
  readonly Mesh: new () => Mesh;
  readonly HEAPU8: Uint8Array;
  readonly DT_FLOAT32: number;
  readonly DT_INT32: number;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  destroy(object: object): void;
}
