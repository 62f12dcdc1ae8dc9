import { WIDGET_COMMANDS } from "../core/commands/list-commands.ts";
import type { Feature } from "../core/state/feature.ts";
import { Viewer, type ViewerOptions } from "../core/state/viewer.ts";
import { details } from "../features/details/index.ts";
import { editing } from "../features/editing/index.ts";
import { explore } from "../features/explore/index.ts";
import { opening } from "../features/opening/index.ts";
import { playback } from "../features/playback/index.ts";
import { search } from "../features/search/index.ts";
import { transcript } from "../features/transcript/index.ts";
import { tree } from "../features/tree/index.ts";
import { viewport } from "../features/viewport/index.ts";
import { dialogPrefetch } from "./deferred.tsx";

/** Every feature, in the order of the keyboard help. Nothing else depends on the order. */
const FEATURES: readonly Feature[] = [
  opening,
  tree,
  playback,
  transcript,
  viewport,
  explore,
  search,
  details,
  editing,
  { commands: WIDGET_COMMANDS },
  dialogPrefetch,
];

export function createViewer(options: ViewerOptions): Viewer {
  return new Viewer(
    options,
    FEATURES.filter((feature) => feature !== editing || options.canEdit !== false),
  );
}
