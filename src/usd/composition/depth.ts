import { fileNameOf } from "../asset-path.ts";
import { UsdError } from "../diagnostic.ts";
import { checkLimit, type Limits } from "../limits.ts";

/** Those who walk a stage or a graph do so recursively, so no limit can allow more than this. */
const MAX_DEPTH = 1000;

export function checkDepth(depth: number, limits: Limits, file: string): void {
  checkLimit("depth", depth, limits, file);
  if (depth > MAX_DEPTH) throw tooDeep(file);
}

/** Depths of different kinds add up on the call stack, whose size is the engine's choice. */
export function withinCallStack<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isOverflow = error instanceof Error && /call stack size|too much recursion/i.test(error.message);
    throw isOverflow && !(error instanceof UsdError) ? tooDeep(file) : error;
  }
}

function tooDeep(file: string): UsdError {
  const message = `${fileNameOf(file)} is nested too deeply to be composed, however high the limit “depth” is.`;
  return new UsdError({ code: "limit-exceeded", message, layer: file });
}
