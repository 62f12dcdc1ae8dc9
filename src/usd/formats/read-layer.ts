import { DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Layer } from "../sdf/layer.ts";
import type { Allowance } from "./allowance.ts";
import { decodeText } from "./decode-text.ts";
import { mistakenFile } from "./mistaken-files.ts";
import { readMtlx } from "./mtlx/read-mtlx.ts";
import { damaged, isExhaustion, unreadable } from "./unreadable.ts";
import { readUsda } from "./usda/read-usda.ts";
import { readUsdc } from "./usdc/read-usdc.ts";

type Read = (bytes: Uint8Array, identifier: string, limits: Limits, outer?: Allowance) => Layer;

const SIGNATURE_BYTES = 1024;

const SIGNATURES: readonly (readonly [signature: RegExp, read: Read])[] = [
  [/^PXR-USDC/, readUsdc],
  [/^\s*#(usda|sdf)\b/, readUsda],
  [/^\s*(<[\s\S]*)?<materialx\b/i, readMtlx],
];

/** A file with no signature is tried as text, unless it is plainly something else. */
function readerOfUnsigned(start: string, identifier: string): Read {
  if (["#usda", "PXR-USDC"].some((signature) => start !== "" && signature.startsWith(start)))
    throw damaged(identifier, "it ends within its first word");
  const mistake = mistakenFile(start, "a USD file");
  if (mistake) {
    const advice = mistake.isModel ? " Export it as USD, from Blender for example." : "";
    throw unreadable("layer-unsupported", identifier, mistake.cause + advice);
  }
  // A long comment, such as a licence, can push the root element out of sight.
  if (/^\s*(<\?xml[^>]*>\s*)?<!--/.test(start)) return readMtlx;
  if (/^\s*[<{]|\0/.test(start)) throw unreadable("layer-unsupported", identifier, "is not a USD file.");
  return readUsda;
}

/** Reads a layer in whichever format its content shows. `outer` is the allowance of the package that holds it. */
export function readLayer(
  bytes: Uint8Array,
  identifier: string,
  limits: Limits = DEFAULT_LIMITS,
  outer?: Allowance,
): Layer {
  const { text: start } = decodeText(bytes.subarray(0, SIGNATURE_BYTES));
  if (bytes.length <= SIGNATURE_BYTES && start.trim() === "")
    throw unreadable("file-empty", identifier, "is empty.");
  const read =
    SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? readerOfUnsigned(start, identifier);
  try {
    return read(bytes, identifier, limits, outer);
  } catch (error) {
    if (!isExhaustion(error)) throw error;
    throw unreadable(
      "layer-unsupported",
      identifier,
      "is nested too deeply, or has too long a value, to be read.",
    );
  }
}
