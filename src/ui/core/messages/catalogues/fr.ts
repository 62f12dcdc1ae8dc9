import type { Catalogue } from "../messages.ts";
import audit from "./fr/audit.ts";
import details from "./fr/details.ts";
import editing from "./fr/editing.ts";
import explore from "./fr/explore.ts";
import graph from "./fr/graph.ts";
import help from "./fr/help.ts";
import opening from "./fr/opening.ts";
import page from "./fr/page.ts";
import playback from "./fr/playback.ts";
import problems from "./fr/problems.ts";
import search from "./fr/search.ts";
import tree from "./fr/tree.ts";
import viewport from "./fr/viewport.ts";

/** The interface in French. The spaces before : ; ? ! and inside « » are no-break spaces. */
export default {
  ...audit,
  ...details,
  ...editing,
  ...explore,
  ...graph,
  ...help,
  ...opening,
  ...page,
  ...playback,
  ...problems,
  ...search,
  ...tree,
  ...viewport,
} satisfies Catalogue;
