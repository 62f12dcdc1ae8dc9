import audit from "./en/audit.ts";
import details from "./en/details.ts";
import editing from "./en/editing.ts";
import explore from "./en/explore.ts";
import graph from "./en/graph.ts";
import help from "./en/help.ts";
import opening from "./en/opening.ts";
import page from "./en/page.ts";
import playback from "./en/playback.ts";
import problems from "./en/problems.ts";
import search from "./en/search.ts";
import tree from "./en/tree.ts";
import viewport from "./en/viewport.ts";

/** The interface in English, in ICU message format. */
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
} as const;
