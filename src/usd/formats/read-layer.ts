import type { Layer } from "../sdf/layer.ts";
import { decodeText } from "./decode-text.ts";
import { readMtlx } from "./mtlx/read-mtlx.ts";
import { unreadable } from "./unreadable.ts";
import { readUsda } from "./usda/read-usda.ts";
import { readUsdc } from "./usdc/read-usdc.ts";

type Read = (bytes: Uint8Array, identifier: string) => Layer;

const SIGNATURE_BYTES = 1024;

function refuse(predicate: string, code = "layer-unsupported"): Read {
  return (_, identifier) => {
    throw unreadable(code, identifier, predicate);
  };
}

const otherModel = (format: string) =>
  refuse(`is ${format} model, not USD. Export it as USD, from Blender for example.`);

/** The first signature that matches the start of the file decides. Anything else is tried as text. */
const FORMATS: readonly (readonly [signature: RegExp, read: Read])[] = [
  [/^PXR-USDC/, readUsdc],
  [/^\s*#(usda|sdf)\b/, readUsda],
  [/^\s*(<[\s\S]*)?<materialx\b/i, readMtlx],
  [
    /^\s*(<[\s\S]*)?<(!doctype html|html|head|body)\b/i,
    refuse(
      "is a web page, not a USD file. Use the address of the file itself, such as its raw or download link.",
    ),
  ],
  [
    /^version https:\/\/git-lfs/,
    refuse("is a Git LFS pointer, not the file itself. Run “git lfs pull” to fetch the file."),
  ],
  [/^glTF|^\s*\{[\s\S]*"(asset|accessors|scenes)"/, otherModel("a glTF")],
  [/^Kaydara FBX|^; FBX/, otherModel("an FBX")],
  [/^Ogawa/, otherModel("an Alembic")],
  [/^BLENDER/, otherModel("a Blender")],
  [/^(v -?\d|mtllib )/m, otherModel("an OBJ")],
  [/^(‰PNG|ÿØÿ|GIF8)/, refuse("is an image, not a USD file.")],
  // A long comment, such as a licence, can push the root element out of sight.
  [/^\s*(<\?xml[^>]*>\s*)?<!--/, readMtlx],
  [/^\s*[<{]|\0/, refuse("is not a USD file.")],
];

/** Reads a layer in whichever format its content shows. */
export function readLayer(bytes: Uint8Array, identifier: string): Layer {
  const { text: start } = decodeText(bytes.subarray(0, SIGNATURE_BYTES));
  if (bytes.length <= SIGNATURE_BYTES && start.trim() === "")
    throw unreadable("file-empty", identifier, "is empty.");
  const read = FORMATS.find(([signature]) => signature.test(start))?.[1] ?? readUsda;
  return read(bytes, identifier);
}
