import { unreadable } from "../../../decoding/unreadable.ts";
import type { ModelFile } from "../../model-file.ts";
import type { Json } from "./json.ts";

const names = (list: string) => new Set(list.split(/\s+/));

const READ = names(`KHR_draco_mesh_compression EXT_meshopt_compression KHR_meshopt_compression
  KHR_mesh_quantization EXT_mesh_gpu_instancing KHR_lights_punctual KHR_node_visibility KHR_animation_pointer
  KHR_texture_transform KHR_texture_basisu EXT_texture_webp EXT_texture_avif KHR_xmp_json_ld KHR_xmp
  KHR_materials_variants KHR_materials_unlit KHR_materials_pbrSpecularGlossiness KHR_materials_clearcoat
  KHR_materials_emissive_strength KHR_materials_ior KHR_materials_specular KHR_materials_transmission
  KHR_materials_sheen KHR_materials_iridescence KHR_materials_anisotropy`);

/** These only refine a look, so a model that requires them is still worth opening. */
const DISPENSABLE = names("KHR_materials_volume KHR_materials_dispersion KHR_materials_diffuse_transmission");

const MAX_NAMED = 10;
const listed = (found: readonly string[]) =>
  found
    .slice(0, MAX_NAMED)
    .map((name) => name.slice(0, 80))
    .join(", ");

/** Refuses a model that can't be read without an extension that we lack, and names the others that we lack. */
export function checkExtensions(file: ModelFile, root: Json): void {
  const unread = (key: string) => root.texts(key).filter((name) => !READ.has(name));
  const needed = unread("extensionsRequired").filter((name) => !DISPENSABLE.has(name));
  if (needed.length > 0) {
    const kind = needed.length === 1 ? "extension" : "extensions";
    const predicate = `requires the glTF ${kind} ${listed(needed)}, which can’t be read. Export it without.`;
    throw unreadable("layer-unsupported", file.identifier, predicate);
  }
  for (const name of [...unread("extensionsUsed"), ...unread("extensionsRequired")])
    file.warn("model-part-omitted", `uses the glTF extension ${listed([name])}, which is left out.`);
}
