import type { Pace } from "../../scene/index.ts";
import type { Stage } from "../../usd/index.ts";
import type { Timeline } from "../types.ts";
import type { Phrases } from "./phrases.ts";
import type { Survey } from "./things/types.ts";

export type Units = "metric" | "imperial";

/** What each aspect of a generated description works from. */
export interface Context {
  readonly stage: Stage;
  readonly survey: Survey;
  readonly phrases: Phrases;
  readonly units: Units;
  readonly timeline: Timeline;
  readonly pace?: Pace | undefined;
}
