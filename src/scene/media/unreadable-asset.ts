import { type Diagnostic, UsdError } from "../../usd/index.ts";

/** The warning for a file that could not be read. Any error but a `UsdError` is thrown on. */
export function unreadableAsset(kind: "texture" | "sound", asset: string, error: unknown): Diagnostic {
  if (!(error instanceof UsdError)) throw error;
  const { limit, origin } = error.diagnostic;
  return {
    code: kind === "texture" ? "texture-missing" : "sound-missing",
    severity: "warning",
    message: `The ${kind} ${asset} is left out. ${error.message}`,
    asset,
    ...(limit && { limit }),
    ...(origin && { origin }),
  };
}
