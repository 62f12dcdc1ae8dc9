import {
  FILE_FORMATS,
  FORMAT_NAMES,
  type FormatName,
  fitsLayout,
  hasMagic,
  hasSignature,
  isNamedAs,
} from "../../file-formats/file-formats.ts";
import { fileNameOf } from "../asset-path.ts";
import type { Limits } from "../limits.ts";
import type { Layer } from "../sdf/layer.ts";
import { decodeText } from "./decoding/decode-text.ts";
import type { MemoryBudget } from "./decoding/memory-budget.ts";
import { mistakenFile, NOT_A_SCENE, otherModel } from "./decoding/mistaken-files.ts";
import { damaged, isExhaustion, unreadable } from "./decoding/unreadable.ts";
import type { ModelFile, Neighbours } from "./models/model-file.ts";
import { readUsda } from "./usda/read-usda.ts";

type Read = (
  bytes: Uint8Array,
  identifier: string,
  limits: Limits,
  outer?: MemoryBudget,
  neighbours?: Neighbours,
) => Layer | Promise<Layer>;
/** A package is not read as a layer: the asset store opens it, and reads the layers inside. */
type Format = Exclude<FormatName, "usdz">;

const FORMATS = FORMAT_NAMES.filter((format) => format !== "usdz");

/** The reader of a format that is not USD's, from a function that fills the model's layer. */
async function modelReader(
  loading: Promise<{ readModel(file: ModelFile): void | Promise<void> }>,
): Promise<Read> {
  const [{ readModel }, { ModelFile }] = await Promise.all([loading, import("./models/model-file.ts")]);
  return async (bytes, identifier, limits, outer, neighbours) => {
    const file = new ModelFile(bytes, identifier, limits, outer, neighbours);
    await readModel(file);
    return file.layer;
  };
}

/** A page downloads only the readers that its scene needs. */
const READERS: Readonly<Record<Format, () => Promise<Read>>> = {
  usda: async () => readUsda,
  usdc: async () => (await import("./usdc/read-usdc.ts")).readUsdc,
  mtlx: async () => (await import("./mtlx/read-mtlx.ts")).readMtlx,
  gltf: () => modelReader(import("./models/gltf/read-gltf.ts")),
  ply: () => modelReader(import("./models/ply/read-ply.ts")),
  stl: () => modelReader(import("./models/stl/read-stl.ts")),
  obj: () => modelReader(import("./models/obj/read-obj.ts")),
};

/** Even for a module that has come, `import()` waits for a turn of the event loop. */
const downloaded = new Map<Format, Read>();

const SIGNATURE_BYTES = 1024;

const FIRST_WORDS = [...FILE_FORMATS.usda.magic, ...FILE_FORMATS.usdc.magic].map((word) => word.trim());

/** A file with no signature is tried as text, unless it is plainly something else. */
function formatOfUnsigned(start: string, identifier: string): Format {
  if (start !== "" && FIRST_WORDS.some((word) => word.startsWith(start)))
    throw damaged(identifier, "it ends within its first word");
  const name = fileNameOf(identifier).replace(/\]+$/, "");
  const mistake = otherModel("", start) ?? mistakenFile(start, "a 3D file") ?? otherModel(name);
  if (mistake) throw unreadable("layer-unsupported", identifier, mistake);
  // Models' formats may have nothing to be known by but their names.
  const named = FORMATS.find(
    (format) => !FILE_FORMATS[format].isUsd && FILE_FORMATS[format].isScene && isNamedAs(format, name),
  );
  if (named) return named;
  // A long comment, such as a licence, can push the root element out of sight.
  if (/^\s*(<\?xml[^>]*>\s*)?<!--/.test(start)) return "mtlx";
  if (/^\s*[<{]|\0/.test(start)) throw unreadable("layer-unsupported", identifier, NOT_A_SCENE);
  return "usda";
}

/** The format that a file's content shows. Throws a `UsdError` if it is none of ours. */
export function formatOf(bytes: Uint8Array, identifier: string): Format {
  // Before any decoding, which is slow for bytes that are not text.
  const marked = FORMATS.find((format) => hasMagic(format, bytes) || fitsLayout(format, bytes));
  if (marked) return marked;
  const { text: start } = decodeText(bytes.subarray(0, SIGNATURE_BYTES));
  if (bytes.length <= SIGNATURE_BYTES && start.trim() === "")
    throw unreadable("file-empty", identifier, "is empty.");
  return FORMATS.find((format) => hasSignature(format, start)) ?? formatOfUnsigned(start, identifier);
}

/** The reader of a format. Its `outer` is the memory budget of the package that holds the layer. */
export async function readerOf(format: Format): Promise<Read> {
  const read = downloaded.get(format) ?? (await READERS[format]());
  downloaded.set(format, read);
  return (bytes, identifier, ...others) => {
    const refuse = (error: unknown): never => {
      if (!isExhaustion(error)) throw error;
      throw unreadable(
        "layer-unsupported",
        identifier,
        "is nested too deeply, or has too long a value, to be read.",
      );
    };
    try {
      const layer = read(bytes, identifier, ...others);
      return layer instanceof Promise ? layer.catch(refuse) : layer;
    } catch (error) {
      return refuse(error);
    }
  };
}
