import { folderOf, splitPackagePath } from "../asset-path.ts";
import type { AssetStore } from "../assets/asset-store.ts";
import type { Diagnostic, UsdError } from "../diagnostic.ts";
import { onlyMatchAmong } from "../letter-case.ts";
import type { Layer } from "../sdf/layer.ts";
import { assetUsesOf } from "./asset-uses.ts";
import { type AssetLink, linksOf } from "./walk-layers.ts";

const IMAGE_NAME = /\.(png|jpe?g|webp|avif|gif|bmp|tga|tiff?|exr|hdr|ktx2)$/i;

const pathOf = (identifier: string) => splitPackagePath(identifier).at(-1) ?? "";
const nameOf = (path: string) => path.split(/[/\\]/).pop() ?? "";

export interface MisplacedTexture {
  /** Where it really is. */
  readonly identifier: string;
  readonly warning: Diagnostic;
}

/** Finds a file by its name alone, if it is the only one of that name. */
function finderAmong(identifiers: readonly string[]): (name: string) => string | undefined {
  const names = identifiers.map((identifier) => nameOf(pathOf(identifier)));
  const [onlyMatch, byName] = [
    onlyMatchAmong(names),
    new Map(names.map((name, i) => [name, identifiers[i]])),
  ];
  return (name) => byName.get(onlyMatch(name) ?? "");
}

/**
 * Exporters often write a texture's path on the author's own disk, and then package the file elsewhere. This finds
 * the textures that a layer names by a wrong path, among the files that came with it.
 */
export class MisplacedTextures {
  private readonly known = new WeakMap<Layer, ReadonlyMap<string, MisplacedTexture>>();
  private readonly finders = new Map<string, ReturnType<typeof finderAmong>>();

  constructor(private readonly store: AssetStore) {}

  /** `failure` is why `identifier` could not be read. A file that is there, but is refused, is not replaced. */
  find(identifier: string, { diagnostic }: UsdError, layers: Iterable<Layer>): MisplacedTexture | undefined {
    if (diagnostic.limit || diagnostic.origin || diagnostic.code === "file-damaged") return undefined;
    for (const layer of layers) {
      const textures = this.known.get(layer) ?? this.texturesOf(layer);
      this.known.set(layer, textures);
      if (textures.has(identifier)) return textures.get(identifier);
    }
    return undefined;
  }

  private texturesOf(layer: Layer): Map<string, MisplacedTexture> {
    const container = splitPackagePath(layer.identifier).slice(0, -1).join("\n");
    const findNamed = this.finders.get(container) ?? finderAmong(this.store.filesWith(layer.identifier));
    this.finders.set(container, findNamed);
    const uses = new Map(
      assetUsesOf(layer).flatMap((use) => (use.role === "attribute" ? [[use.authored, use]] : [])),
    );
    const textures = new Map<string, MisplacedTexture>();
    for (const use of uses.values()) {
      const matches = linksOf(use, layer, new Map()).flatMap((link) => {
        const identifier = IMAGE_NAME.test(link.path) ? findNamed(nameOf(link.path)) : undefined;
        return identifier === undefined ? [] : { link, identifier };
      });
      // Where one tile is in its place, the path is right, and the other tiles are gaps.
      if (matches.some(({ link, identifier }) => link.identifier === identifier)) continue;
      for (const { link, identifier } of matches)
        textures.set(link.identifier, { identifier, warning: warningOf(link, identifier, layer) });
    }
    return textures;
  }
}

function warningOf({ path, pattern = path }: AssetLink, found: string, layer: Layer): Diagnostic {
  const instead = folderOf(pathOf(found)) + (pattern === path ? nameOf(pathOf(found)) : nameOf(pattern));
  return {
    code: "texture-misplaced",
    severity: "warning",
    message: `The texture ${pattern} was not found, so ${instead}, the only one of that name, is used. Other tools may not find it.`,
    layer: layer.identifier,
  };
}
