import type { Feature } from "../../core/state/feature.ts";
import { detailsStoreOf } from "./details-state.ts";
import { GRAPH_COMMANDS } from "./graph/commands.ts";

export const details: Feature = { commands: GRAPH_COMMANDS, openScene: detailsStoreOf };
