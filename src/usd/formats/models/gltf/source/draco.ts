import startModule from "#decoders/draco";
import { UsdError } from "../../../../diagnostic.ts";
import type { MemoryBudget } from "../../../decoding/memory-budget.ts";
import { claimedCounts } from "./draco-header.ts";
import type { DracoModule } from "./draco-module.ts";
import type { Json } from "./json.ts";

/** About what the decoder's own tables take, and more than what it gives back for a usual mesh. */
const BYTES_PER_FACE = 100;

export interface DracoMesh {
  readonly indices: Int32Array;
  /** By glTF's name for each. Normalised integers are still integers. */
  readonly attributes: ReadonlyMap<string, Float32Array>;
}

/** `isFloat` tells whether an attribute's accessor holds floats. */
export type DecodeDraco = (
  extension: Json,
  bytes: Uint8Array,
  budget: MemoryBudget,
  isFloat: (name: string) => boolean,
) => DracoMesh;

/** Models share one decoder, because a browser allows few WebAssembly memories. */
let started: Promise<DracoModule> | undefined;

function decode(
  draco: DracoModule,
  ...[extension, bytes, budget, isFloat]: Parameters<DecodeDraco>
): DracoMesh {
  const failure = () => extension.fault("can’t be decompressed");
  const claimed = claimedCounts(bytes);
  if (!claimed) throw extension.fault("is not a Draco 2.2 mesh");
  budget.check("arrayLength", Math.max(claimed.faces * 3, claimed.points));
  budget.spend(Math.max(claimed.faces, claimed.points) * BYTES_PER_FACE);

  function copied(count: number, fill: (length: number, pointer: number) => boolean): ArrayBuffer {
    const length = count * 4;
    budget.spend(length);
    const pointer = draco._malloc(length);
    try {
      if (!pointer || !fill(length, pointer)) throw failure();
      return draco.HEAPU8.slice(pointer, pointer + length).buffer;
    } finally {
      draco._free(pointer);
    }
  }

  const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];
  try {
    if (!decoder.DecodeArrayToMesh(bytes, bytes.length, mesh).ok()) throw failure();
    const ids = extension.child("attributes");
    const attributes = Object.keys(ids.members).map((name) => {
      const attribute = decoder.GetAttributeByUniqueId(mesh, ids.count(name));
      if (!attribute.ptr) throw ids.fault("is not in the compressed data", name);
      // Asked for floats, Draco would scale the integers that it, but not the accessor, takes as normalised.
      const type = isFloat(name) ? draco.DT_FLOAT32 : draco.DT_INT32;
      const data = copied(mesh.num_points() * attribute.num_components(), (length, pointer) =>
        decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, type, length, pointer),
      );
      return [name, isFloat(name) ? new Float32Array(data) : new Float32Array(new Int32Array(data))] as const;
    });
    const triangles = copied(mesh.num_faces() * 3, (length, pointer) =>
      decoder.GetTrianglesUInt32Array(mesh, length, pointer),
    );
    return { indices: new Int32Array(triangles), attributes: new Map(attributes) };
  } finally {
    draco.destroy(mesh);
    draco.destroy(decoder);
  }
}

export async function startDraco(): Promise<DecodeDraco> {
  started ??= startModule<DracoModule>();
  const draco = await started;
  return (extension, ...others) => {
    try {
      return decode(draco, extension, ...others);
    } catch (error) {
      if (error instanceof UsdError) throw error;
      // The decoder aborted, and may have left its memory in any state. The next model gets a new one.
      started = undefined;
      throw extension.fault("can’t be decompressed");
    }
  };
}
