import { cached } from "../../../../cached.ts";
import { AssetPath } from "../../../../sdf/value.ts";
import type { Gltf } from "../source/gltf.ts";
import type { Json } from "../source/json.ts";
import { assetPathOf, decodeDataUri, isDataUri } from "../source/uris.ts";

/** The extensions that give a texture an image in a newer format. */
const NEWER_FORMATS = ["EXT_texture_webp", "KHR_texture_basisu", "EXT_texture_avif"];

/** By content, since the stated media type is often missing or wrong. */
const SIGNATURES = Object.entries({
  png: /^.PNG/s,
  jpg: /^\xff\xd8/,
  webp: /^RIFF.{4}WEBP/s,
  ktx2: /^.KTX/s,
  avif: /^.{4}ftyp/s,
});

function extensionOf(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0] ?? "bin";
}

export class Images {
  private readonly paths = new Map<Json, AssetPath | undefined>();

  constructor(private readonly gltf: Gltf) {}

  /** A texture's PNG or JPEG is preferred, because every USD tool reads those. */
  of(texture: Json): AssetPath | undefined {
    const holder = [texture, ...NEWER_FORMATS.map((name) => texture.extension(name))].find((each) =>
      each?.has("source"),
    );
    const image = holder?.item("source", this.gltf.root.list("images"));
    const path = image && cached(this.paths, image, () => this.locate(image));
    if (!path)
      this.gltf.file.warn("model-part-omitted", `has no image for ${texture.where}, which is left out.`);
    return path;
  }

  private locate(image: Json): AssetPath | undefined {
    const { file, views } = this.gltf;
    const embed = (bytes: Uint8Array) => file.embed(`image${image.index}.${extensionOf(bytes)}`, bytes);
    if (image.has("bufferView")) return embed(views.of(image).bytes);
    const uri = image.text("uri");
    if (!uri) return undefined;
    return isDataUri(uri) ? embed(decodeDataUri(image, uri)) : new AssetPath(assetPathOf(uri));
  }
}
