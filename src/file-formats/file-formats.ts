interface FileFormat {
  /** In lower case. The first is the one that a new file gets. */
  readonly extensions: readonly [string, ...string[]];
  /** For a format that the page saves. */
  readonly mediaType?: string;
  /** The bytes that its files may start with, as Latin-1 text. */
  readonly magic?: readonly string[];
  /** For a binary format with no such bytes: whether a file is laid out as one. */
  readonly layout?: (bytes: Uint8Array) => boolean;
  /** For text: what its first kilobyte matches. */
  readonly signature?: RegExp;
  /** Whether it is one of USD's own, which any USD tool opens and a package may have as its root layer. */
  readonly isUsd: boolean;
  /** Whether a file of it can be the scene, and not only a part that a scene uses. */
  readonly isScene: boolean;
}

/** A header of 80 bytes, which may say anything, a count, and then 50 bytes for each triangle. */
const isBinaryStl = (bytes: Uint8Array) =>
  bytes.length > 84 &&
  bytes.length === 84 + 50 * new DataView(bytes.buffer, bytes.byteOffset).getUint32(80, true);

/** The formats that a scene's layers can be in. Content tells a file's format, and the first match wins. */
export const FILE_FORMATS = {
  usda: {
    extensions: [".usda", ".usd"],
    mediaType: "model/vnd.usda",
    magic: ["#usda "],
    signature: /^\s*#(usda|sdf)\b/,
    isUsd: true,
    isScene: true,
  },
  usdc: {
    extensions: [".usdc", ".usd"],
    magic: ["PXR-USDC"],
    isUsd: true,
    isScene: true,
  },
  usdz: {
    extensions: [".usdz"],
    mediaType: "model/vnd.usdz+zip",
    magic: ["PK\x03", "PK\x05"],
    isUsd: true,
    isScene: true,
  },
  mtlx: {
    extensions: [".mtlx"],
    signature: /^\s*(<[\s\S]*)?<materialx\b/i,
    isUsd: false,
    isScene: false,
  },
  gltf: {
    extensions: [".glb", ".gltf"],
    magic: ["glTF"],
    signature: /^\s*\{[\s\S]*"(asset|accessors|bufferViews|buffers|extensionsUsed|meshes|scenes)"\s*:/,
    isUsd: false,
    isScene: true,
  },
  ply: {
    extensions: [".ply"],
    magic: ["ply\n", "ply\r"],
    signature: /^\s*ply\s+(format|comment)\b/i,
    isUsd: false,
    isScene: true,
  },
  stl: {
    extensions: [".stl"],
    layout: isBinaryStl,
    signature: /^\s*solid\b[\s\S]*\bfacet\b/i,
    isUsd: false,
    isScene: true,
  },
  obj: {
    extensions: [".obj"],
    signature: /^(?!\s*[<{])([\s\S]*\n)?[ \t]*(v[ \t]+[-+.\d]|mtllib[ \t])/,
    isUsd: false,
    isScene: true,
  },
} as const satisfies Record<string, FileFormat>;

export type FormatName = keyof typeof FILE_FORMATS;

const TABLE: Readonly<Record<FormatName, FileFormat>> = FILE_FORMATS;

export const FORMAT_NAMES = Object.keys(TABLE) as readonly FormatName[];

function extensionsWhere(isWanted: (format: FileFormat) => boolean): readonly string[] {
  const formats = Object.values(TABLE).filter(isWanted);
  return [...new Set(formats.flatMap(({ extensions }) => extensions))].sort();
}

const USD_EXTENSIONS = extensionsWhere(({ isUsd }) => isUsd);
export const SCENE_EXTENSIONS = extensionsWhere(({ isScene }) => isScene);

function endsInOneOf(name: string, extensions: readonly string[]): boolean {
  const lower = name.toLowerCase();
  return extensions.some((extension) => lower.endsWith(extension));
}

export const isUsdName = (name: string) => endsInOneOf(name, USD_EXTENSIONS);
export const isSceneName = (name: string) => endsInOneOf(name, SCENE_EXTENSIONS);
/** glTF's buffers and OBJ's material libraries. A buffer can be any bytes, so only its name can tell. */
export const isNeighbourName = (name: string) => endsInOneOf(name, [".bin", ".glbin", ".glbuf", ".mtl"]);
export const isNamedAs = (format: FormatName, name: string) => endsInOneOf(name, TABLE[format].extensions);

function startsWith(bytes: Uint8Array, magic: string): boolean {
  for (let at = 0; at < magic.length; at++) if (bytes[at] !== magic.charCodeAt(at)) return false;
  return true;
}

export const hasMagic = (format: FormatName, bytes: Uint8Array): boolean =>
  TABLE[format].magic?.some((magic) => startsWith(bytes, magic)) ?? false;

export const fitsLayout = (format: FormatName, bytes: Uint8Array): boolean =>
  TABLE[format].layout?.(bytes) ?? false;

export const hasSignature = (format: FormatName, start: string): boolean =>
  TABLE[format].signature?.test(start) ?? false;
