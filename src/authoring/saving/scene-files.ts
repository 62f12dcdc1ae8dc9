import { isUsdName } from "../../file-formats/file-formats.ts";
import {
  type AssetLink,
  type AssetReader,
  AssetStore,
  asProblem,
  type Diagnostic,
  folderOf,
  isComposed,
  isUrl,
  type Layer,
  type Limits,
  MisplacedTextures,
  splitPackagePath,
  UsdError,
  walkLayers,
} from "../../usd/index.ts";

export interface SceneFile {
  readonly identifier: string;
  bytes: Uint8Array;
  /** The parsed layer, if it is one. It is not shared with the stage, so it may be changed. */
  readonly layer: Layer | undefined;
  /** Whether a model is read with it, as with a buffer or a material library. */
  readonly isNeighbour: boolean;
  /** Files that reach each other by relative paths share a group. The root layer's is empty. */
  group: string;
  /** The name that a tile or a frame must have, for its pattern to find it. */
  name: string | undefined;
  /** By authored path, the files that it stands for. */
  readonly targets: Map<string, Target[]>;
  readonly missingFiles: MissingFile[];
}

/** What decides whether a file may be passed on. */
export type FileContent = Pick<SceneFile, "identifier" | "bytes" | "layer" | "isNeighbour">;

/** A file that a layer names, and that could not be taken. */
export interface MissingFile {
  readonly link: AssetLink;
  /** One path stands for all of a set of missing tiles or frames. */
  readonly path: string;
  readonly problem: Diagnostic;
}

export interface Target {
  readonly link: AssetLink;
  readonly file: SceneFile;
}

const READS_AT_ONCE = 16;

const leadsToLayer = (link: AssetLink) =>
  isComposed(link) || (link.use.role !== "mention" && link.use.role !== "neighbour" && isUsdName(link.path));

const isAbsolute = (path: string) => isUrl(path) || /^([a-z]:)?[/\\]/i.test(path);

export function readingOnce(reader: AssetReader): AssetReader {
  const reads = new Map<string, Promise<Uint8Array>>();
  return {
    read(identifier) {
      const read = reads.get(identifier) ?? reader.read(identifier);
      reads.set(identifier, read);
      return read;
    },
    list: async (folder) => (await reader.list?.(folder)) ?? [],
    listAll: () => reader.listAll?.() ?? [],
    redirectOf: (identifier) => reader.redirectOf?.(identifier),
  };
}

/**
 * Every file that a scene can use in any variant, root layer first. Throws only if that one can't be read.
 * `checkAllowed` turns a file away by rejecting with a `UsdError`.
 */
export async function gatherFiles(
  root: string,
  reader: AssetReader,
  limits: Limits,
  checkAllowed: (file: FileContent) => Promise<void>,
): Promise<[root: SceneFile, ...others: SceneFile[]]> {
  const store = new AssetStore(readingOnce(reader), limits);
  const files = new Map<string, SceneFile>();
  const origins = new Map<string, Pick<SceneFile, "group" | "name">>();
  const neighbours = new Set<string>();
  const layers = new Map<string, SceneFile | UsdError>();
  const uses: { user: SceneFile; link: AssetLink }[] = [];

  async function add(anchored: string, layer?: Layer): Promise<SceneFile> {
    const { identifier, bytes } = await store.find(layer?.identifier ?? anchored);
    const key = `${layer ? "layer" : "asset"} ${identifier}`;
    const { group = "", name } = origins.get(anchored) ?? {};
    const file = files.get(key) ?? {
      // A layer that has moved belongs among the files that it names.
      identifier: (!identifier.endsWith("]") && layer?.redirectedTo) || identifier,
      bytes,
      layer,
      isNeighbour: !layer && neighbours.has(anchored),
      group,
      name,
      targets: new Map(),
      missingFiles: [],
    };
    if (!files.has(key)) await checkAllowed(file);
    files.set(key, file);
    return file;
  }

  /** A model holds the content of its neighbours, so it is turned away with any one of them. */
  async function addLayer(anchored: string, layer: Layer, links: readonly AssetLink[]): Promise<SceneFile> {
    for (const { identifier } of links.filter(({ use }) => use.role === "neighbour")) {
      neighbours.add(identifier);
      const found = await store.find(identifier).catch(asProblem);
      if (!(found instanceof UsdError)) await checkAllowed({ ...found, layer: undefined, isNeighbour: true });
    }
    return add(anchored, layer);
  }

  for await (const { identifier, layer, links } of walkLayers(root, store, leadsToLayer)) {
    const user =
      layer instanceof UsdError ? layer : await addLayer(identifier, layer, links).catch(asProblem);
    layers.set(identifier, user);
    if (user instanceof UsdError) {
      if (identifier === root) throw user;
      continue;
    }
    for (const link of links) {
      uses.push({ user, link });
      if (origins.has(link.identifier) || link.use.role === "mention") continue;
      const group = isAbsolute(link.path) ? folderOf(splitPackagePath(link.identifier)[0]) : user.group;
      origins.set(link.identifier, { group, name: link.pattern && link.path.split(/[/\\]/).pop() });
    }
  }

  const assets = uses.flatMap(({ link }) =>
    leadsToLayer(link) || link.use.role === "mention" ? [] : link.identifier,
  );
  const found = new Map<string, SceneFile | UsdError>();
  const waiting = [...new Set(assets)];
  while (waiting.length > 0) {
    const batch = waiting.splice(0, READS_AT_ONCE);
    // Fetched together, and added in order, so that a scene always gives the same package.
    await Promise.allSettled(batch.map((identifier) => store.find(identifier)));
    for (const identifier of batch) found.set(identifier, await add(identifier).catch(asProblem));
  }

  const misplaced = new MisplacedTextures(store);
  for (const { user, link } of uses) {
    const failure = found.get(link.identifier);
    const texture =
      failure instanceof UsdError && user.layer && misplaced.find(link.identifier, failure, [user.layer]);
    if (!texture) continue;
    origins.set(texture.identifier, { group: user.group, name: origins.get(link.identifier)?.name });
    found.set(link.identifier, await add(texture.identifier).catch(asProblem));
  }

  const outcomeOf = (link: AssetLink) =>
    (leadsToLayer(link) || link.use.role === "mention" ? layers : found).get(link.identifier);
  for (const { user, link } of uses) {
    const file = outcomeOf(link);
    if (!file || file instanceof UsdError) continue;
    const targets = user.targets.get(link.use.authored) ?? [];
    if (!targets.some((target) => target.link.path === link.path)) targets.push({ link, file });
    user.targets.set(link.use.authored, targets);
  }
  for (const { user, link } of uses) {
    const problem = outcomeOf(link);
    if (!(problem instanceof UsdError) || link.use.role === "mention") continue;
    const { code } = problem.diagnostic;
    // Some servers refuse a file that they lack, and most tiles are lacking.
    const isGap = link.pattern !== undefined && (code === "file-missing" || code === "http-error");
    if (isGap && user.targets.has(link.use.authored)) continue;
    user.missingFiles.push({ link, path: (isGap && link.pattern) || link.path, problem: problem.diagnostic });
  }
  return [...files.values()] as [SceneFile, ...SceneFile[]];
}
