import { readFile } from "node:fs/promises";
import { UsdError } from "../../src/usd/index.ts";

/** Without `list`, so that a path in the wrong letter case is missing, as it is for Pixar's library. */
export const diskReader = {
  read: (identifier) =>
    readFile(identifier).catch((error) => {
      throw new UsdError({ code: "file-missing", message: error.message, layer: identifier });
    }),
};
