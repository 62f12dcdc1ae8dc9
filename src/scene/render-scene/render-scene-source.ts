import type { Stage, TimeCode } from "../../usd/index.ts";
import { readImage } from "../images/read-image.ts";
import { unreadableAsset } from "../media/unreadable-asset.ts";
import { createRenderSetupSource } from "../render-setup/index.ts";
import { surfaceReaderFor } from "./needed-shading.ts";
import { RenderSceneReader } from "./render-scene-reader.ts";
import type { Pose, Purposes, RenderSceneSource } from "./types.ts";

/** How long a batch may keep other work on this thread waiting. */
const BATCH_MILLISECONDS = 25;

export interface LocalRenderSceneSource extends RenderSceneSource {
  /** `poseAt`, for a caller on the stage's own thread, who need not wait. */
  poseNow(time: TimeCode): Pose;
}

export function createRenderSceneSource(stage: Stage, now: () => number = Date.now): LocalRenderSceneSource {
  let latest: Promise<RenderSceneReader> | undefined;
  let ready: RenderSceneReader | undefined;
  function startReading(time: TimeCode, purposes?: Purposes): Promise<RenderSceneReader> {
    const started = surfaceReaderFor(stage).then((readSurface) => {
      const reader = new RenderSceneReader(stage, time, readSurface, purposes);
      if (latest === started) ready = reader;
      return reader;
    });
    latest = started;
    return started;
  }
  const current = () => latest ?? startReading(stage.startTimeCode ?? 0);
  return {
    ...createRenderSetupSource(stage),
    async begin(time, purposes) {
      await startReading(time, purposes);
      const { startTimeCode: start = 0, endTimeCode: end } = stage;
      return {
        upAxis: stage.metadata("upAxis") === "Z" ? "Z" : "Y",
        timeline: end === undefined ? undefined : { start, end },
      };
    },
    async nextBatch() {
      const reader = await current();
      const deadline = now() + BATCH_MILLISECONDS;
      return reader.readBatch(() => now() >= deadline);
    },
    poseAt: async (time) => (await current()).poseAt(time),
    poseNow(time) {
      if (!ready) throw new Error("The scene has not been read yet.");
      return ready.poseAt(time);
    },
    async readTexture(identifier) {
      try {
        const { bytes, dimensions } = await readImage(stage, identifier);
        // No browser decodes KTX2, and no other format starts with this byte.
        const png =
          dimensions &&
          bytes[0] === 0xab &&
          (await (await import("../images/web-textures.ts")).webTextureAsPng(bytes, false));
        // A copy, because the bytes may be a view of a package that the stage still needs.
        return { bytes: new Uint8Array(png || bytes), dimensions };
      } catch (error) {
        return { problem: unreadableAsset("texture", identifier, error) };
      }
    },
  };
}

/** The buffers in a render scene source's result. Nothing else holds them, so they can be transferred. */
export function transferablesOf(result: unknown): ArrayBuffer[] {
  const buffers = new Set<ArrayBuffer>();
  const search = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if (ArrayBuffer.isView(value)) {
      if (value.buffer instanceof ArrayBuffer) buffers.add(value.buffer);
    } else for (const member of value instanceof Map ? value.values() : Object.values(value)) search(member);
  };
  search(result);
  return [...buffers];
}
