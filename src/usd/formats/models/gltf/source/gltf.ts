import type { ModelFile } from "../../model-file.ts";
import { Accessors } from "./accessors.ts";
import { BufferViews, startDecoder } from "./buffer-views.ts";
import { readContainer } from "./container.ts";
import type { DecodeDraco } from "./draco.ts";
import { checkExtensions } from "./extensions.ts";
import type { Json } from "./json.ts";

export const DRACO = "KHR_draco_mesh_compression";

/**
 * A glTF file whose buffers and decoders have arrived, so that any of its data can be read synchronously.
 * glTF-Transform would decode all of it at once, and allocate before a limit could be checked.
 */
export interface Gltf {
  readonly file: ModelFile;
  readonly root: Json;
  readonly views: BufferViews;
  readonly accessors: Accessors;
  readonly decodeDraco: DecodeDraco | undefined;
}

export async function openGltf(file: ModelFile): Promise<Gltf> {
  const { root, binary } = readContainer(file);
  checkExtensions(file, root);
  const usesDraco = root
    .list("meshes")
    .some((mesh) => mesh.list("primitives").some((primitive) => primitive.extension(DRACO)));
  const [views, decodeDraco] = await Promise.all([
    BufferViews.open(file, root, binary),
    usesDraco
      ? startDecoder(file, "Draco", async () => (await import("./draco.ts")).startDraco())
      : undefined,
  ]);
  return { file, root, views, accessors: new Accessors(views, file.budget), decodeDraco };
}
