import { NodeIO } from "@gltf-transform/core";
import { ALL_EXTENSIONS, EXTMeshoptCompression, KHRDracoMeshCompression } from "@gltf-transform/extensions";
import draco from "draco3dgltf";
import { MeshoptEncoder } from "meshoptimizer/encoder";
import { glb } from "./build.ts";

await MeshoptEncoder.ready;
const io = new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies({
  "draco3d.encoder": await draco.createEncoderModule(),
  "meshopt.encoder": MeshoptEncoder,
});

async function compressed(model, Extension, options) {
  const document = await io.readBinary(glb(model));
  document.createExtension(Extension).setRequired(true).setEncoderOptions(options);
  const { json, resources } = await io.writeJSON(document, { format: "GLB" });
  return { json, binary: Object.values(resources)[0] };
}

export const withDraco = (model, method = "EDGEBREAKER") =>
  compressed(model, KHRDracoMeshCompression, { method: KHRDracoMeshCompression.EncoderMethod[method] });

export const withMeshopt = (model) =>
  compressed(model, EXTMeshoptCompression, { method: EXTMeshoptCompression.EncoderMethod.FILTER });
