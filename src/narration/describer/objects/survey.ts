import {
  type Period,
  runToEnd,
  type SpatialIndex,
  spatialIndexTaskOf,
  type Task,
} from "../../../scene/index.ts";
import { Rasterizer, sceneCameraView, type View } from "../../../scene/raster/index.ts";
import type { Prim, Stage, TimeCode } from "../../../usd/index.ts";
import { measureProminence } from "./prominence.ts";
import { findSetting, type Setting } from "./setting/setting.ts";

/** What looking at a scene tells, at the start of its timeline. */
export interface Findings {
  readonly spatialIndex: SpatialIndex;
  readonly setting: Setting;
  readonly camera: View | undefined;
  prominenceOf(prim: Prim): number;
}

/** A stage's geometry, indexed once for all who describe it. Nothing is read until it is needed. */
export class Survey {
  readonly spatialIndexAt: (time: TimeCode) => Task<SpatialIndex>;
  private rasterizer: Rasterizer | undefined;
  private known: Findings | undefined;
  /** The work in progress. A second caller advances it too, and so doesn't start it again. */
  private pending: Task<Findings> | undefined;

  constructor(
    private readonly stage: Stage,
    private readonly timelineOf: () => Period,
  ) {
    this.spatialIndexAt = spatialIndexTaskOf(stage);
  }

  *rasterizerAt(time: TimeCode): Task<Rasterizer> {
    const spatialIndex = yield* this.spatialIndexAt(time);
    if (this.rasterizer?.spatialIndex !== spatialIndex) this.rasterizer = new Rasterizer(spatialIndex, time);
    return this.rasterizer;
  }

  /** Without `prepare`, the first call does all the work at once. */
  get findings(): Findings {
    return this.known ?? runToEnd(this.prepare());
  }

  *prepare(): Task<Findings> {
    while (!this.known) {
      const task = this.pending ?? this.find();
      // Cleared first, so that work that throws is not resumed by the next caller.
      this.pending = undefined;
      const step = task.next();
      if (step.done) this.known = step.value;
      else {
        this.pending = task;
        yield;
      }
    }
    return this.known;
  }

  private *find(): Task<Findings> {
    const { stage } = this;
    const timeline = this.timelineOf();
    const rasterizer = yield* this.rasterizerAt(timeline.start);
    const { spatialIndex } = rasterizer;
    const camera = yield* sceneCameraView(stage, timeline.start);
    const setting = yield* findSetting(stage, rasterizer, camera?.position);
    const prominenceOf = yield* measureProminence({ stage, rasterizer, setting, camera, timeline });
    return { spatialIndex, setting, camera, prominenceOf };
  }
}
