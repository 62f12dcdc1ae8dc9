import type { Scheduler } from "../../../scene/index.ts";
import type { Stage } from "../../../usd/index.ts";
import type { Timeline } from "../../types.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import type { ObjectIndex } from "../objects/types.ts";

export type Units = "metric" | "imperial";

/** What each aspect of a generated description works from. */
export interface Context {
  readonly stage: Stage;
  readonly objectIndex: ObjectIndex;
  readonly phrases: Phrases;
  readonly units: Units;
  readonly timeline: Timeline;
  readonly scheduler?: Scheduler | undefined;
}
