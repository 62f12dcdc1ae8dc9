import type { Diagnostic, Purposes, RenderSceneSource, TimeCode } from "../../scene/index.ts";
import { type DecodeImage, Textures } from "../materials/textures.ts";
import { Picture } from "./render-scene.ts";

export interface LoadOptions {
  readonly time: TimeCode;
  readonly purposes?: Purposes | undefined;
  readonly report: (diagnostic: Diagnostic) => void;
  readonly signal?: AbortSignal;
  readonly decodeImage?: DecodeImage;
}

/** Resolves when all the geometry is built, or with nothing once aborted. Textures may still be coming. */
export async function loadPicture(
  source: RenderSceneSource,
  options: LoadOptions,
): Promise<Picture | undefined> {
  const { time, purposes, report, signal, decodeImage } = options;
  let picture: Picture | undefined;
  try {
    picture = new Picture(
      await source.begin(time, purposes),
      new Textures(source, report, decodeImage),
      report,
    );
    while (!signal?.aborted) {
      const batch = await source.nextBatch();
      if (signal?.aborted) break;
      picture.add(batch);
      if (batch.isLast) return picture;
    }
  } catch (error) {
    // A source that nobody wants any more may have been closed.
    if (!signal?.aborted) {
      picture?.dispose();
      throw error;
    }
  }
  picture?.dispose();
  return undefined;
}
