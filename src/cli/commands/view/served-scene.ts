import { lookup } from "mrmime";
import { isDeclaredLayer, isRealLayer } from "../../../authoring/saving/file-kinds.ts";
import { extensionsOfMedia } from "../../../authoring/saving/media-kinds.ts";
import {
  type AssetReader,
  AssetStore,
  asProblem,
  collectDependencies,
  type Diagnostic,
  fileNameOf,
  type Limits,
  type Stage,
  splitPackagePath,
  UsdError,
} from "../../../usd/index.ts";
import { checkNeighbourOnDisk } from "../../input/links.ts";
import { findRoute, sceneRoutes } from "../../site/routes.ts";

export interface Content {
  readonly bytes: Uint8Array;
  readonly type: string;
}

export interface ServedScene {
  /** The root layer's address, relative to the page. */
  readonly src: string;
  /** The files that the scene names and can't have. */
  readonly diagnostics: readonly Diagnostic[];
  contentAt(path: string): Promise<Content | undefined>;
}

const DATA = "application/octet-stream";

/** Packages, MaterialX and text without its header are known for layers only by opening them. */
async function opensAsLayer(
  file: string,
  bytes: Uint8Array,
  reader: AssetReader,
  limits: Limits,
): Promise<boolean> {
  const store = new AssetStore(
    { ...reader, read: async (other) => (other === file ? bytes : reader.read(other)) },
    limits,
  );
  const layer = await store.openLayer(file).catch(asProblem);
  return !(layer instanceof UsdError) && isRealLayer(await store.read(layer.identifier), layer);
}

/** A scene can name any file on the disk, but only its layers, images, audio and models' neighbours are its own. */
export async function serveScene({ identifier, limits }: Stage, reader: AssetReader): Promise<ServedScene> {
  const [root] = splitPackagePath(identifier);

  async function contentOf(file: string): Promise<Content> {
    const bytes = await reader.read(file);
    const [extension] = extensionsOfMedia(bytes);
    if (extension) return { bytes, type: lookup(extension) ?? DATA };
    if (neighbourFiles.has(file)) {
      await checkNeighbourOnDisk(file, "not-served");
      return { bytes, type: DATA };
    }
    if (file === root || isDeclaredLayer(bytes) || (await opensAsLayer(file, bytes, reader, limits))) {
      return { bytes, type: DATA };
    }
    const message = `${fileNameOf(file)} is not served, because its content is not that of a layer, an image or a sound.`;
    throw new UsdError({ code: "not-served", message, layer: file });
  }

  const refusals = new Map<string, Diagnostic>();
  function noteRefusal(file: string, error: unknown): void {
    const { diagnostic } = asProblem(error);
    if (diagnostic.code !== "file-missing") refusals.set(file, { ...diagnostic, severity: "warning" });
  }
  const read = (file: string) =>
    reader.read(file).catch((error: unknown) => {
      noteRefusal(file, error);
      throw error;
    });
  const { layers, assets, neighbours } = await collectDependencies(identifier, { ...reader, read }, limits);
  const layerFiles = new Set(layers.values());
  // One inside a package goes by the package's name.
  const neighbourFiles = new Set([...neighbours.values()].filter((file) => !layerFiles.has(file)));
  const named = [...layers, ...assets, ...neighbours];
  for (const file of new Set(named.map(([, found]) => found))) {
    if (file !== root) await contentOf(file).catch((error: unknown) => noteRefusal(file, error));
  }

  const { src, routes } = sceneRoutes(identifier, new Map(named));
  return {
    src,
    diagnostics: [...refusals.values()],
    // Each request is judged afresh, because a file may have been replaced since the start.
    async contentAt(path) {
      const file = findRoute(routes, path);
      const content = file === undefined ? undefined : await contentOf(file).catch(asProblem);
      return content instanceof UsdError ? undefined : content;
    },
  };
}
