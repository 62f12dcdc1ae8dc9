import { FILE_FORMATS } from "../../file-formats/file-formats.ts";

const model = (format: string) => (wanted: string) => `is ${format} model, not ${wanted}.`;

/** What people get in the place of the file that they meant, by how it starts. The first match wins. */
const MISTAKES: readonly (readonly [signature: RegExp, cause: (wanted: string) => string, isModel?: true])[] =
  [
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
    [new RegExp(`^glTF|${FILE_FORMATS.gltf.signature.source}`), model("a glTF")],
    [/^(Kaydara FBX|; FBX|FBXHeaderExtension:)/m, model("an FBX"), true],
    [/^Ogawa/, model("an Alembic"), true],
    [/^BLENDER/, model("a Blender"), true],
    [/^(‰PNG|ÿØÿ|GIF8)/, (wanted) => `is an image, not ${wanted}.`],
  ];

/** Why a file that starts so is not the `wanted` kind, as the rest of a sentence about it. */
export function mistakenFile(start: string, wanted: string): { cause: string; isModel: boolean } | undefined {
  const [, cause, isModel = false] = MISTAKES.find(([signature]) => signature.test(start)) ?? [];
  return cause && { cause: cause(wanted), isModel };
}
