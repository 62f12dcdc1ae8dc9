import { UsdError } from "../../usd/index.ts";
import { notDownloaded } from "./not-downloaded.ts";
import type { Failure } from "./types.ts";

export function failure(error: unknown): Failure {
  if (error instanceof UsdError) return { status: "failed", problem: error.diagnostic };
  const message = `The scene could not be read: ${error instanceof Error ? error.message : String(error)}`;
  return {
    status: "failed",
    problem: notDownloaded(error) ?? { code: "unexpected", severity: "error", message },
  };
}
