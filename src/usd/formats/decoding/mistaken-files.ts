import { FILE_FORMATS } from "../../../file-formats/file-formats.ts";

export const READ_FORMATS = "USD, glTF, OBJ, STL or PLY";

/** The rest of a sentence about a file of no known kind. */
export const NOT_A_SCENE = `is not a ${READ_FORMATS} file.`;

/** Models that are not read, by the ends of their names and, where that tells, by how they start. */
const OTHER_MODELS: readonly (readonly [format: string, extensions: string, signature?: RegExp])[] = [
  ["an FBX", "fbx", /^(Kaydara FBX|; FBX|FBXHeaderExtension:)/m],
  ["an Alembic", "abc", /^Ogawa/],
  ["a Blender", "blend", /^BLENDER/],
  ["a COLLADA", "dae", /^\s*<[\s\S]*\bCOLLADA\b/],
  ["a STEP", "step stp"],
  // A 3MF file is a zip, which keeps its geometry in a `.model`.
  ["a 3MF", "3mf model"],
  ["a 3DS", "3ds"],
  ["a SketchUp", "skp"],
  ["a Rhino", "3dm"],
  ["a Maya", "ma mb"],
  ["a VRML", "wrl"],
  ["an X3D", "x3d"],
  ["a splat", "splat spz ksplat"],
];

const modelStarting = (start: string) => OTHER_MODELS.find(([, , signature]) => signature?.test(start));

/** What the file is and what to do, as the rest of a sentence about it, if it is a model that is not read. */
export function otherModel(name: string, start = ""): string | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? "";
  const [format] =
    modelStarting(start) ??
    OTHER_MODELS.find(([, extensions]) => extensions.split(" ").includes(extension)) ??
    [];
  return format && `is ${format} model, which can't be read here. Export it as ${READ_FORMATS}.`;
}

/** What people get in the place of the file that they meant, by how it starts. The first match wins. */
const MISTAKES: readonly (readonly [signature: RegExp, cause: (wanted: string) => string])[] = [
  [
    /^\s*(<[\s\S]*)?<(!doctype html|html|head|body)\b|^\s*<(meta|script|title|div|h1)\b/i,
    (wanted) =>
      `is a web page, not ${wanted}. Use the address of the file itself, such as its raw or download link.`,
  ],
  [
    /^version https:\/\/git-lfs/,
    () => "is a Git LFS pointer, not the file itself. Run “git lfs pull” to fetch the file.",
  ],
  // Only where a caption file is wanted: as a scene, it is read.
  [new RegExp(`^glTF|${FILE_FORMATS.gltf.signature.source}`), (wanted) => `is a glTF model, not ${wanted}.`],
  [/^(‰PNG|ÿØÿ|GIF8)/, (wanted) => `is an image, not ${wanted}.`],
];

/** Why a file that starts so is not the `wanted` kind, as the rest of a sentence about it. */
export function mistakenFile(start: string, wanted: string): string | undefined {
  const [model] = modelStarting(start) ?? [];
  if (model) return `is ${model} model, not ${wanted}.`;
  return MISTAKES.find(([signature]) => signature.test(start))?.[1](wanted);
}
