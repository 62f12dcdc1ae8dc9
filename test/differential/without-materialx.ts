import { openStage, UsdError } from "../../src/usd/index.ts";
import { diskReader } from "../conformance/disk-reader.ts";

const reader = {
  async read(identifier) {
    if (!identifier.endsWith(".mtlx")) return diskReader.read(identifier);
    throw new UsdError({ code: "file-missing", message: `${identifier} is left out.`, layer: identifier });
  },
};

/** The usd-core on PyPI has no MaterialX plug-in, so to it a .mtlx layer is as good as missing. */
export function openWithoutMaterialX(file, options = {}) {
  return openStage(file, { reader, ...options });
}
